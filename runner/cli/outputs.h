/* What the commands that judge a run, run and merge, leave behind. */
#ifndef OUTPUTS_H
#define OUTPUTS_H

#include "run/workers.h"

enum { RESULTS, JUNIT, NEW_BASELINE, SAVED_FILE_COUNT };

typedef struct {
    char *paths[SAVED_FILE_COUNT];
} OutputFlags;

void options_add_outputs(GOptionContext *context, OutputFlags *flags);
void output_flags_free(OutputFlags *flags);

/* Dies if one could not be saved, or would take the place of an input. `baseline` may be null. */
void check_output_paths(const OutputFlags *flags, char *const *inputs, const char *baseline);

/* Prints the TAP as the verdicts come, saves the files, frees the verdicts, and returns the exit status.
 * `workers` is null if the verdicts are there already. */
int report_run(Run *run, Workers *workers, const OutputFlags *flags, GTimer *timer);

#endif
