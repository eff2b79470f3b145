#include "hunt/sound.h"

#include <string.h>

uint64_t step_text(const Step *step)
{
    uint64_t text = 0;
    for (size_t i = 0; i < ZC_MAX_INSTRUCTION; i++)
        text = text << 8 | step->bytes[i];
    return text;
}

bool field_admits(const FieldInfo *field, uint64_t value)
{
    return !(value & field->reserved) && !(value < 16 && field->unused >> value & 1);
}

static bool keeps_to_spec(const Step *step, const InstructionInfo *subject)
{
    const InstructionInfo *info = step->info;
    if (!info || info->is_system || (info->is_delicate && info != subject))
        return false;
    uint64_t text = step_text(step);
    for (const FieldInfo *field = info->fields; field->role; field++)
        if (!field_admits(field, text >> field->shift & ((UINT64_C(1) << field->bits) - 1)))
            return false;
    return !(text & info->unassigned);
}

/* Any other name is a dispute, or says that the result is unpredictable. */
static bool are_enumerable(const GPtrArray *names)
{
    for (size_t i = 0; i < names->len; i++) {
        const AllowanceInfo *allowance = catalog_find_allowance(names->pdata[i]);
        if (!allowance || allowance->opens_whole_results || strcmp(allowance->name, ALLOWANCE_TRANSIENT) == 0)
            return false;
    }
    return true;
}

/* Only the instruction that left bits open, and the loop that runs it to its end, may follow them. */
static bool keeps_open_bits_apart(const Trace *trace)
{
    for (size_t i = trace->steps_until_open; i && i < trace->steps->len; i++) {
        const Step *step = trace_step(trace, i);
        bool is_loop = strcmp(step->info->mnemonic, "BRC") == 0 && !trace->open_keys.value[KEY_CC];
        if (!is_loop && step->address != trace_step(trace, trace->steps_until_open - 1)->address)
            return false;
    }
    return true;
}

static bool runs_open_bytes(const Trace *trace)
{
    for (size_t i = 0; trace->open_bytes->len && i < trace->accesses->len; i++) {
        const Access *access = &g_array_index(trace->accesses, Access, i);
        for (size_t n = 0; access->kind == ZC_EXECUTE && n < trace->open_bytes->len; n++)
            if (g_array_index(trace->open_bytes, Cell, n).address - access->address < access->length)
                return true;
    }
    return false;
}

/* Such an instruction may be fetched again halfway. */
static bool has_delicate_store_on_code(const Trace *trace)
{
    for (size_t i = 0; i < trace->accesses->len; i++) {
        const Access *access = &g_array_index(trace->accesses, Access, i);
        const Step *step = access->steps ? trace_step(trace, access->steps - 1) : NULL;
        if ((access->kind & ZC_STORE) && step && step->info->is_delicate &&
            access->address < step->address + 2 * (uint64_t)ZC_MAX_INSTRUCTION &&
            step->address < access->address + access->length)
            return true;
    }
    return false;
}

/* How far such an instruction gets before it notices is not known. */
static bool meets_bad_data_on_the_way(const Trace *trace)
{
    return trace->outcome->state.value[KEY_PIC] == PIC_DATA && names_have(trace->asked, ALLOWANCE_AMOUNT);
}

/* No case can have storage there, but a Linux process has its stack. */
static bool may_meet_a_stack(const Trace *trace)
{
    for (size_t i = 0; i < trace->accesses->len; i++) {
        uint64_t address = g_array_index(trace->accesses, Access, i).address;
        if (address >> 36 && !(address >> 48))
            return true;
    }
    return false;
}

bool trace_is_sound(const Trace *trace, const InstructionInfo *subject)
{
    if (trace->outcome->kind != OUTCOME_RAN || !trace->steps->len || (trace->needs & NEED_RESERVED_STORAGE) ||
        (trace->outcome->state.value[KEY_PSW] & PSW_DAT))
        return false;
    for (size_t i = 0; i < trace->steps->len; i++)
        if (!keeps_to_spec(trace_step(trace, i), subject))
            return false;
    return are_enumerable(trace->asked) && are_enumerable(trace->open_under) && keeps_open_bits_apart(trace) &&
           !runs_open_bytes(trace) && !meets_bad_data_on_the_way(trace) && !has_delicate_store_on_code(trace) &&
           !may_meet_a_stack(trace);
}
