/* Whether a run keeps to what the architecture settles and the hunt can judge. */
#ifndef SOUND_H
#define SOUND_H

#include "suite/trace.h"

/* `subject` is the one delicate instruction that may run: its operands are a recipe's. It may be null. */
bool trace_is_sound(const Trace *trace, const InstructionInfo *subject);

/* An instruction, left-aligned in 48 bits. */
uint64_t step_text(const Step *step);

/* Whether a field holds a value that cases may give it. */
bool field_admits(const FieldInfo *field, uint64_t value);

static inline const Step *trace_step(const Trace *trace, size_t index)
{
    return &g_array_index(trace->steps, Step, index);
}

#endif
