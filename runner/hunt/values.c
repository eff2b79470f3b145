#include "hunt/values.h"

int64_t small_step(GRand *dice, unsigned most)
{
    int64_t size = 1 + (one_in(dice, 2) ? roll(dice, most) : 0);
    return one_in(dice, 2) ? size : -size;
}

static uint64_t any_bits(GRand *dice)
{
    uint64_t high = g_rand_int(dice);
    return high << 32 | g_rand_int(dice);
}

/* Carries and roundings go wrong where such a run ends. */
static uint64_t run_of_bits(GRand *dice, unsigned bits)
{
    unsigned first = roll(dice, bits + 1);
    return low_bits(first) ^ low_bits(one_in(dice, 2) ? roll(dice, bits + 1) : 0);
}

static uint64_t near_a_power(GRand *dice, unsigned bits)
{
    uint64_t radix = one_in(dice, 4) ? 10 : 2;
    uint64_t power = 1;
    for (unsigned n = radix == 2 ? roll(dice, bits + 1) : roll(dice, bits * 3 / 10 + 1); n > 0; n--)
        power *= radix;
    power += one_in(dice, 3) ? 0 : (uint64_t)small_step(dice, 2);
    return one_in(dice, 3) ? -power : power;
}

static uint64_t with_part(uint64_t value, uint64_t part, uint64_t mask)
{
    return (value & ~mask) | (part & mask);
}

static uint64_t changed(GRand *dice, uint64_t value, unsigned bits, uint64_t other)
{
    enum { FLIP, STEP, EXPONENT, CLEAR, FILL, RANDOM, POWER, DIGITS, SHIFT, NEGATE, NEAR_OTHER, CROSS, KINDS };
    unsigned kind = roll(dice, KINDS);
    uint64_t run = run_of_bits(dice, bits);
    unsigned position = roll(dice, bits);
    switch (kind) {
    case FLIP:
        return value ^ UINT64_C(1) << position;
    case STEP:
        return value + ((uint64_t)small_step(dice, 16) << (position % 2 ? 0 : position));
    case EXPONENT:
        /* Where that of each floating-point format ends. */
        position = (const unsigned[]){8, 9, 12, 14, 16, 18}[position % 6];
        return value + ((uint64_t)small_step(dice, 64) << (bits > position ? bits - position : 0));
    case CLEAR:
        return value & ~run;
    case FILL:
        return value | run;
    case RANDOM:
        return with_part(value, any_bits(dice), run);
    case POWER:
        return near_a_power(dice, bits);
    case DIGITS:
        return with_part(value, UINT64_MAX / 15 * roll(dice, 10), low_bits(position / 4 * 4 + 4) ^ 0xF * (run % 2));
    case SHIFT:
        return position % 2 ? value << position / 2 : value >> position / 2;
    case NEGATE:
        return position % 2 ? -value : value ^ UINT64_C(1) << (bits - 1);
    case NEAR_OTHER:
        return (position % 4 ? other : -other) + (position % 3 ? 0 : (uint64_t)small_step(dice, 2));
    default:
        return with_part(value, other, run);
    }
}

uint64_t changed_value(GRand *dice, uint64_t value, unsigned bits, uint64_t other)
{
    return changed(dice, value & low_bits(bits), bits, other) & low_bits(bits);
}
