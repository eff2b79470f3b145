/* The Linux driver, for a type of target that has a `linux_command`. */
#ifndef LINUX_H
#define LINUX_H

#include "interface/target.h"

Target *linux_open(const TargetOptions *options);
const char *linux_obstacle(const Case *test);

#endif
