/* A share of a plan, for one of several machines. */
#ifndef SHARD_H
#define SHARD_H

#include "suite/plan.h"

enum { MOST_SHARDS = 100000 };

typedef struct {
    unsigned index, count; /* the index is from 1; both are 0 for a whole run */
    char suite[17];        /* a digest of all that the shards share out */
} Shard;

/* From "I/N". Dies on anything else. */
Shard shard_from(const char *text);

/* Leaves only the shard's points, each with its position among all. */
void shard_plan(Shard *shard, Plan *plan);

#endif
