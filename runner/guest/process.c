#include "guest/process.h"

#include "base/child.h"
#include "guest/protocol.h"

enum { MOMENT_MILLISECONDS = 100, MOST_RESULTS = RESULTS_END - RESULTS_START };

typedef struct {
    Guest guest;
    GStrv argv;
    char *version_program;
    double timeout;
    GString *results;
} Process;

static bool has_greeted(const GString *output)
{
    return output->len >= 8 && load_doubleword((const uint8_t *)output->str) == GREETING;
}

/* Returns what went wrong, or null once the process has ended by itself. */
static char *follow(Child *child, double timeout)
{
    g_autoptr(GTimer) still = g_timer_new();
    for (size_t seen = 0; child_exchange(child, MOMENT_MILLISECONDS); seen = child->output->len) {
        if (child->output->len >= 8 && !has_greeted(child->output))
            return g_strdup("garbage: what it prints is not from this release's driver");
        if (child->output->len > MOST_RESULTS)
            return g_strdup("garbage: it prints without end");
        if (child->output->len > seen)
            g_timer_start(still);
        else if (g_timer_elapsed(still, NULL) > (seen ? timeout : start_up_seconds(timeout)))
            return describe_hang(timeout);
    }
    return NULL;
}

static GuestRun run_script(Guest *guest, const Script *script)
{
    Process *self = (Process *)guest;
    Child *child = child_start(&(ChildSpec){.argv = (const char *const *)self->argv, .separate_errors = true});
    child_send(child, script->bytes->data, script->bytes->len);
    GuestRun run = {.trouble = follow(child, patience_for(script->cpus, self->timeout))};

    g_string_truncate(self->results, 0);
    if (has_greeted(child->output)) {
        g_string_append_len(self->results, child->output->str + 8, (gssize)child->output->len - 8);
        g_string_truncate(child->output, 0);
        run.culprit = FIRST_WITHOUT_A_RECORD;
    }
    run.results = (Results){(uint8_t *)self->results->str, (uint8_t *)self->results->str + self->results->len};
    g_autofree char *description = child_stop(child);
    if (!run.trouble)
        run.trouble = g_strconcat("crash: the emulator ", description, NULL);
    return run;
}

static char *version(Guest *guest)
{
    const Process *self = (Process *)guest;
    return self->version_program ? program_version(self->version_program) : NULL;
}

static void free_guest(Guest *guest)
{
    Process *self = (Process *)guest;
    g_strfreev(self->argv);
    g_free(self->version_program);
    g_string_free(self->results, true);
    g_free(self);
}

Target *process_target_new(GStrv argv, const char *version_program, Memory swept, double timeout)
{
    Process *self = g_new0(Process, 1);
    *self = (Process){
        {swept, run_script, version, free_guest, NULL}, argv, g_strdup(version_program), timeout, g_string_new(NULL)};
    return guest_target_new(&self->guest);
}
