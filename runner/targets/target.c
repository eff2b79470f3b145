#include "targets/target.h"

#include <string.h>

#include "base/child.h"
#include "base/errors.h"
#include "base/text.h"

extern const TargetType ref_target, ref_guest_target, qemu_system_target, qemu_user_target, hercules_target,
    unicorn_target, linux_target, image_target, pipe_target;

const TargetType *const target_types[] = {
    &ref_target,     &ref_guest_target, &qemu_system_target, &qemu_user_target, &hercules_target,
    &unicorn_target, &linux_target,     &image_target,       &pipe_target,      NULL,
};

static const TargetType *type_named(const char *name)
{
    Suggestion suggestion = {.word = name};
    for (const TargetType *const *type = target_types; *type; type++) {
        if (g_ascii_strcasecmp((*type)->name, name) == 0)
            return *type;
        suggestion_offer(&suggestion, (*type)->name);
    }
    die("unknown target \"%s\"%s (`zconform targets` lists them)", name, suggestion_text(&suggestion));
}

static char *find_program(const TargetType *type, const char *emulator)
{
    g_autofree char *found = g_find_program_in_path(emulator ? emulator : type->program);
    if (!found && !type->package)
        die("cannot find the program %s", emulator);
    if (!found)
        die("cannot find the program %s: install the package %s, or give its path with --emulator",
            emulator ? emulator : type->program, type->package);
    return g_canonicalize_filename(found, NULL);
}

void target_resolve(TargetOptions *options, const char *name, const char *emulator)
{
    const char *colon = strchr(name, ':');
    g_autofree char *type_name = g_strndup(name, strcspn(name, ":"));
    const TargetType *type = options->type = type_named(type_name);
    options->name = name;
    options->command = colon && colon[1] ? colon + 1 : NULL;
    if (colon && type->command == COMMAND_NEVER)
        die("the target %s takes no command", type->name);
    if (!options->command && type->command == COMMAND_REQUIRED)
        die("the target %s needs a command, as in --target '%s:./my-emulator'", type->name, type->name);
    if (type->is_built && !type->is_built())
        die("this zconform was built without the target %s: install the package %s and build it again", type->name,
            type->package);
    if (emulator && !type->program && (!type->linux_command || options->command))
        die("--emulator does not apply to the target %s", type->name);
    options->program = type->program || emulator ? find_program(type, emulator) : NULL;
}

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
