#include "interface/target.h"

#include <string.h>

#include "base/child.h"

/* Turns positions among the cases that are run back into positions among all. */
typedef struct {
    Sink sink;
    const size_t *positions;
} Relay;

static void relay_outcome(void *context, size_t index, const Outcome *outcome)
{
    const Relay *relay = context;
    relay->sink.accept(relay->sink.context, relay->positions[index], outcome);
}

static bool relay_is_given_up(void *context, size_t index)
{
    const Relay *relay = context;
    return relay->sink.is_given_up && relay->sink.is_given_up(relay->sink.context, relay->positions[index]);
}

bool sink_gives_up(Sink sink, size_t index)
{
    if (!sink.is_given_up || !sink.is_given_up(sink.context, index))
        return false;
    sink.accept(sink.context, index,
                &(Outcome){.kind = OUTCOME_SKIPPED,
                           .reason = "too many cases of this check have crashed or hung: see --restarts"});
    return true;
}

void target_run(Target *target, const TargetOptions *options, const Case *const *cases, size_t count, Sink sink)
{
    g_autofree const Case **possible = g_new(const Case *, count);
    g_autofree size_t *positions = g_new(size_t, count);
    size_t possible_count = 0;
    for (size_t i = 0; i < count; i++) {
        const char *obstacle = options->type->obstacle ? options->type->obstacle(cases[i]) : NULL;
        if (obstacle) {
            sink.accept(sink.context, i, &(Outcome){.kind = OUTCOME_SKIPPED, .reason = obstacle});
        } else if (case_cpus(cases[i]) > 1) {
            /* Alone, so that no other case finds a second CPU in the machine. */
            target->run(target, &cases[i], 1, (Sink){relay_outcome, &(Relay){sink, &i}, relay_is_given_up});
        } else {
            possible[possible_count] = cases[i];
            positions[possible_count++] = i;
        }
    }
    target->run(target, possible, possible_count, (Sink){relay_outcome, &(Relay){sink, positions}, relay_is_given_up});
}

char *program_version(const char *program)
{
    char *output = child_output_of((const char *const[]){program, "--version", NULL});
    output[strcspn(output, "\n")] = '\0';
    return output;
}
