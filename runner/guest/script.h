/* Writing a driver's script, and reading its results: see protocol.h. */
#ifndef SCRIPT_H
#define SCRIPT_H

#include "case/case.h"

uint64_t load_doubleword(const uint8_t *bytes);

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

typedef struct {
    const uint8_t *next, *end;
} Results;

/* Both are false if the results end first. Lines are added to `lines`, as Extents. */
bool results_take_lines(Results *results, unsigned collect_count, GArray *lines);
bool results_take_record(Results *results, const uint8_t **record);

/* `lines` must hold every line that was not zero after the case. The outcome's changes live in `changes`. */
void outcome_from_results(const Case *test, const uint8_t *record, GArray *lines, MemoryBuilder *changes,
                          Outcome *outcome);

#endif
