#include "suite/survey.h"

static bool expects_operation_exception(const Case *test)
{
    State expected = {0};
    patch_apply(&test->expect, &expected);
    return expected.value[KEY_PIC] == PIC_OPERATION;
}

void survey_case(Tracer *tracer, Arena *arena, Case *test)
{
    const Trace *trace = trace_case(tracer, test, &USUAL_COURSE);
    test->needs |= trace->needs;
    if (!test->has_expect && trace->outcome->kind == OUTCOME_RAN)
        test->likely = outcome_kept_as_patch(test, trace->outcome, arena);
    /* A case about a missing facility must not be skipped for the lack of it. */
    if (test->facility_count == 0 && !expects_operation_exception(test)) {
        test->facility_count = trace->facilities->len;
        test->facilities = arena_copy(arena, trace->facilities->data, test->facility_count * sizeof(uint16_t));
    }
}
