/* Shrinking a failing case. */
#ifndef REDUCE_H
#define REDUCE_H

#include "hunt/trial.h"

typedef struct {
    Case test;
    const char *fault; /* null if the case does not fail when it runs alone */
    bool is_least;     /* otherwise the time or the restarts ran out first */
} Reduction;

/* The smallest case that it finds with the same fault. Each crash or hang of the target takes one of `restarts`. */
Reduction reduce_case(Trials *trials, const Case *test, unsigned restarts, Arena *arena);

#endif
