/* The kinds of target, by name. */
#ifndef REGISTRY_H
#define REGISTRY_H

#include "interface/target.h"

extern const TargetType *const target_types[]; /* null-terminated */

/* Fills in the type, the command and the program. Dies, saying what to install, if the emulator is missing. */
void target_resolve(TargetOptions *options, const char *name, const char *emulator);

#endif
