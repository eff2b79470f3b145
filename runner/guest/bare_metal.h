/* The guest that is drivers/bare_metal.S on a whole system. */
#ifndef BARE_METAL_H
#define BARE_METAL_H

#include "guest/system.h"
#include "interface/target.h"

/* The `open` and `obstacle` of any target type that has `open_system`. */
Target *bare_metal_open(const TargetOptions *options);
const char *bare_metal_obstacle(const Case *test);

#endif
