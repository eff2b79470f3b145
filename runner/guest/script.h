/* Writing a driver's script: see protocol.h. */
#ifndef SCRIPT_H
#define SCRIPT_H

#include "case/case.h"

typedef struct {
    GByteArray *bytes;
    GArray *collects; /* for each case, a Collects */
    unsigned cpus;
    GArray *pages, *previous_pages;
} Script;

/* How many COLLECT commands stand before and after a case's RUN. */
typedef struct {
    unsigned before, after;
} Collects;

void script_init(Script *script);
void script_free(Script *script);
void script_reset(Script *script);

/* Checks that the case's pages are clean, fills them, runs it, and collects them. */
void script_add_case(Script *script, const Case *test);
/* Collects from each of the areas, whose bytes are not used. */
void script_add_sweep(Script *script, Memory areas);
void script_end(Script *script);

#endif
