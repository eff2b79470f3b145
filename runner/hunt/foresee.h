/* Every outcome that a legal machine may give for a case that no generator has made. */
#ifndef FORESEE_H
#define FORESEE_H

#include "suite/trace.h"

/* Enough for any case of the suite that has one CPU. */
enum { MOST_TRACED_EVENTS = 100000 };

/* Gives the case its expectation, alternatives, needs and functions, and adds to its facilities. False if it cannot
 * be sure of them all. It knows less of the operands than the generators do, and where it is in doubt it allows more.
 */
bool foresee(Tracer *tracer, Arena *arena, Case *test);

#endif
