/* Comparing what a target did with what the case allows. */
#ifndef JUDGE_H
#define JUDGE_H

#include "case/case.h"

typedef struct {
    Key key;                    /* KEY_COUNT for a byte of storage */
    uint64_t address;           /* of that byte */
    bool is_expected, is_found; /* false for a key of an interruption that is absent */
    uint64_t expected, found;
} Difference;

bool outcome_passes(const Case *test, const Outcome *outcome);

/* How the outcome differs from the nearest one that passes: keys in order, then bytes in order. */
GArray *outcome_differences(const Case *test, const Outcome *outcome);

/* Each try of the case's transaction was aborted. A machine may do that, so nothing has been tested. */
bool outcome_never_commits(const Case *test, const Outcome *outcome);

#endif
