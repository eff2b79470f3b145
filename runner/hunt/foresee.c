#include "hunt/foresee.h"

#include <string.h>

#include "case/judge.h"
#include "case/machine.h"
#include "hunt/sound.h"

enum { MOST_OUTCOMES = 32, FPC_FLAGS = 0xFC0000 };

static const int fillers[] = {0x00, 0xFF, 0x7F, 0x80, MIXED_FILLER};

typedef struct {
    Tracer *tracer;
    Arena *arena;
    Case *test;
    GArray *alternatives, *facilities;
} Foresight;

/* One legal outcome, while it is worked out. */
typedef struct {
    Patch expect;
    State state, open_keys;
    GArray *open_bytes;
    GPtrArray *under;
} Legal;

static const Trace *follow(Foresight *self, const Course *course)
{
    const Trace *trace = trace_case(self->tracer, self->test, course);
    self->test->needs |= trace->needs;
    for (size_t i = 0; i < trace->facilities->len; i++)
        facility_list_add(self->facilities, g_array_index(trace->facilities, uint16_t, i));
    return trace_is_sound(trace, catalog_find(self->test->name)) ? trace : NULL;
}

static const char *const *name_list(Arena *arena, const GPtrArray *names)
{
    const char **list = ARENA_ARRAY(arena, const char *, names->len + 1);
    for (size_t i = 0; i < names->len; i++)
        list[i] = names->pdata[i];
    return list;
}

static void admit(Foresight *self, Alternative alternative)
{
    g_array_append_val(self->alternatives, alternative);
    self->test->alternatives = (const Alternative *)(void *)self->alternatives->data;
    self->test->alternative_count = self->alternatives->len;
}

/* A half of a register that a terminated instruction may change at all may hold anything. */
static void open_what_differs(Legal *legal, const Trace *trace)
{
    for (Key key = 0; key <= KEY_CC; key++) {
        uint64_t bits = key == KEY_IA ? 0 : legal->state.value[key] ^ trace->outcome->state.value[key];
        uint64_t halves = (bits >> 32 ? ~(uint64_t)UINT32_MAX : 0) | ((uint32_t)bits ? UINT32_MAX : 0);
        legal->open_keys.value[key] |= key == KEY_CC ? (bits ? 3 : 0) : key == KEY_PSW ? bits : halves;
    }
    for (size_t i = 0; i < trace->accesses->len; i++) {
        const Access *access = &g_array_index(trace->accesses, Access, i);
        bool is_result = (access->kind & ZC_STORE) && access->steps == trace->steps->len;
        for (uint32_t n = 0; is_result && access->address < STORAGE_END && n < access->length; n++)
            g_array_append_vals(legal->open_bytes, &(Cell){access->address + n, 0xFF}, 1);
    }
    if (trace_step(trace, trace->steps->len - 1)->info->uses_fpc)
        legal->open_keys.value[KEY_FPC] |= FPC_FLAGS;
}

/* Tries the instruction with something in place of the missing page. That shows what it was due to change, and
 * whether it needs the page at all. */
static bool open_terminated(Foresight *self, Course course, size_t steps, Legal *legal)
{
    zc_cpu *cpu = reference_cpu(tracer_reference(self->tracer));
    zc_set_choice(cpu, ALLOWANCE_TERMINATION, 1);
    open_what_differs(legal, trace_case(self->tracer, self->test, &course));
    zc_set_choice(cpu, ALLOWANCE_TERMINATION, 0);
    g_ptr_array_add(legal->under, ALLOWANCE_TERMINATION);

    Case unneeded = *self->test;
    unneeded.alternative_count = 0;
    bool is_unneeded = true;
    bool has_other_exception = true;
    for (size_t i = 0; i < G_N_ELEMENTS(fillers); i++) {
        course.filler = fillers[i];
        const Trace *trace = follow(self, &course);
        if (!trace || trace->steps->len != steps || trace->asked->len > course.choice_count || trace->open_under->len)
            return false;
        open_what_differs(legal, trace);
        has_other_exception &=
            state_has(&trace->outcome->state, KEY_PIC) && trace->outcome->state.value[KEY_PIC] != PIC_SPECIFICATION;
        if (i == 0)
            unneeded.expect = outcome_kept_as_patch(self->test, trace->outcome, self->arena);
        is_unneeded &= !(trace->missed & ZC_STORE) && outcome_passes(&unneeded, trace->outcome);
    }
    static const char *const under[] = {ALLOWANCE_UNNEEDED, NULL};
    if (is_unneeded)
        admit(self, (Alternative){under, true, unneeded.expect, {0}});
    /* What is wrong with an operand's value has no fixed order with another's being missing. */
    return is_unneeded || !has_other_exception;
}

static bool stops_early(const Course *course)
{
    for (size_t i = 0; i < course->choice_count; i++)
        if (course->choices[i].choice && strcmp(course->choices[i].allowance, ALLOWANCE_AMOUNT) == 0)
            return true;
    return false;
}

/* `course` has a choice for everything that the trace asked. */
static bool admit_outcome(Foresight *self, const Course *course, const Trace *trace)
{
    Case *test = self->test;
    /* No list could have each amount, so the case must go on until the amount no longer shows. */
    if (stops_early(course))
        return outcome_passes(test, trace->outcome);
    g_autoptr(GArray) open_bytes = g_array_copy(trace->open_bytes);
    g_autoptr(GPtrArray) under = g_ptr_array_copy(trace->open_under, NULL, NULL);
    Legal legal = {outcome_kept_as_patch(test, trace->outcome, self->arena), trace->outcome->state, trace->open_keys,
                   open_bytes, under};
    bool is_first = !test->has_expect;
    if (is_first) {
        test->has_expect = true;
        test->expect = test->likely = legal.expect;
        test->functions = trace->functions->len ? name_list(self->arena, trace->functions) : NULL;
    }
    bool is_new = !outcome_passes(test, trace->outcome);
    bool is_delicate = trace_step(trace, trace->steps->len - 1)->info->is_delicate;
    if (trace->missed && (is_delicate || !open_terminated(self, *course, trace->steps->len, &legal)))
        return false;
    is_new |= under->len > 0;
    for (size_t i = 0; i < course->choice_count; i++)
        if (course->choices[i].choice && !names_have(under, course->choices[i].allowance))
            g_ptr_array_add(under, (char *)course->choices[i].allowance);
    Patch ignore = patch_between(&(State){0}, &legal.open_keys, self->arena);
    ignore.memory = memory_of_masks(self->arena, open_bytes);
    if (is_new)
        admit(self, (Alternative){name_list(self->arena, under), !is_first, legal.expect, ignore});
    return self->alternatives->len <= MOST_OUTCOMES;
}

static bool is_chosen(const Course *course, const char *allowance)
{
    for (size_t i = 0; i < course->choice_count; i++)
        if (strcmp(course->choices[i].allowance, allowance) == 0)
            return true;
    return false;
}

/* Follows one course, and queues those that part from it at a choice that it had not made yet. */
static bool explore(Foresight *self, Course course, GArray *queue)
{
    const Trace *trace = follow(self, &course);
    for (size_t i = 0; trace && i < trace->asked->len; i++) {
        const AllowanceInfo *allowance = catalog_find_allowance(trace->asked->pdata[i]);
        if (is_chosen(&course, allowance->name))
            continue;
        if (course.choice_count == MOST_CHOICES)
            return false;
        Choice *choice = &course.choices[course.choice_count++];
        for (*choice = (Choice){allowance->name, allowance->choices - 1}; choice->choice > 0; choice->choice--)
            g_array_append_val(queue, course);
    }
    return trace && admit_outcome(self, &course, trace);
}

bool foresee(Tracer *tracer, Arena *arena, Case *test)
{
    g_autoptr(GArray) alternatives = g_array_new(false, false, sizeof(Alternative));
    g_autoptr(GArray) facilities = g_array_new(false, false, sizeof(uint16_t));
    g_autoptr(GArray) queue = g_array_new(false, false, sizeof(Course));
    g_array_append_vals(facilities, test->facilities, (guint)test->facility_count);
    g_array_append_vals(queue, &USUAL_COURSE, 1);
    Foresight self = {tracer, arena, test, alternatives, facilities};
    test->has_expect = false;
    test->alternative_count = 0;
    bool is_sure = true;
    for (size_t i = 0; is_sure && i < queue->len; i++)
        is_sure = explore(&self, g_array_index(queue, Course, i), queue);
    test->alternatives = arena_copy(arena, alternatives->data, alternatives->len * sizeof(Alternative));
    test->facilities = arena_copy(arena, facilities->data, facilities->len * sizeof(uint16_t));
    test->facility_count = facilities->len;
    return is_sure;
}
