/* The fuzzer's loop: breed, run, tell new failures from old ones, and reduce them. */
#ifndef HUNT_H
#define HUNT_H

#include "hunt/breeder.h"

typedef struct {
    const Case *test;
    const char *culprit; /* the mnemonics of its instructions, as in "AGR" or "LCR+IPM" */
    const char *fault;
} Catch;

typedef struct {
    Trials *trials;
    Standing *standings;
    GHashTable *seen; /* each culprit with each of its faults */
    void (*caught)(void *context, const Catch *found);
    void *context;
    size_t tried, failed, unrepeatable;
} Hunt;

void hunt_init(Hunt *hunt, Trials *trials);
void hunt_clear(Hunt *hunt);

/* Says that a check of the suite fails with this symptom, so that it is not found again. */
void hunt_knows(Hunt *hunt, const char *check, const char *symptom);

/* Until so many cases have been bred, the deadline of the trials has passed, or nothing is left to breed from. */
void hunt_run(Hunt *hunt, Breeder *breeder, uint64_t most_cases);

#endif
