/* Options that several commands share. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "interface/target.h"
#include "suite/selection.h"

typedef struct {
    char *target, *emulator, *timeout, *assume;
} TargetFlags;

typedef struct {
    char **only, **cases, *facility;
} SelectionFlags;

GOptionContext *options_new(const char *usage, const char *summary);
void options_add_target(GOptionContext *context, TargetFlags *flags);
void options_add_selection(GOptionContext *context, SelectionFlags *flags);

/* Frees the context, and returns the arguments that are not options. Dies on a bad one. */
GStrv options_parse(GOptionContext *context, char **arguments);

/* Starts the janitor too. */
void target_options_from(const TargetFlags *flags, TargetOptions *options);
void target_flags_free(TargetFlags *flags);

/* A new string: the command that runs these files on that target. `rounds` may be 0. */
char *run_command(const TargetFlags *flags, uint64_t rounds, char *const *files);

/* Frees what the flags hold. */
Selection *selection_from(SelectionFlags *flags);

#endif
