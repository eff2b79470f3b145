/* Random changes to a number, of the kinds that tend to reach an edge. */
#ifndef VALUES_H
#define VALUES_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

static inline uint64_t low_bits(unsigned count)
{
    return count >= 64 ? UINT64_MAX : (UINT64_C(1) << count) - 1;
}

/* From 0 to one less than `count`. */
static inline unsigned roll(GRand *dice, size_t count)
{
    return (unsigned)g_rand_int_range(dice, 0, (gint32)count);
}

static inline bool one_in(GRand *dice, unsigned count)
{
    return roll(dice, count) == 0;
}

/* From -`most` to `most`, and never zero. */
int64_t small_step(GRand *dice, unsigned most);

/* `other` is a value from elsewhere in the case, or from a case like it. */
uint64_t changed_value(GRand *dice, uint64_t value, unsigned bits, uint64_t other);

#endif
