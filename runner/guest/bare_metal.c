#include "guest/bare_metal.h"

#include <string.h>

#include "guest/guest.h"
#include "guest/protocol.h"

extern const uint8_t bare_metal_start[], bare_metal_end[];

/* An emulator that cannot be watched gets the timeout once, and once more for each of this many cases. */
enum { CASES_PER_TIMEOUT = 2000 };

static const Extent swept_areas[] = {
    {0, WRAP_AREA_END, NULL},
    {LOW_AREA_START, DRIVER_CODE - LOW_AREA_START, NULL},
    {DRIVER_END, SWEPT_END - DRIVER_END, NULL},
    {HIGH_AREA_START, STORAGE_END - HIGH_AREA_START, NULL},
};

typedef struct {
    Guest guest;
    System *system;
    double timeout;
} BareMetal;

/* A stray store into the driver makes all that it has reported doubtful. */
static bool driver_is_intact(const uint8_t *low_storage)
{
    return memcmp(low_storage + DRIVER_CODE, bare_metal_start + DRIVER_CODE,
                  (size_t)(bare_metal_end - bare_metal_start) - DRIVER_CODE) == 0;
}

/* Returns whether the driver reached the end of its script. */
static bool read_results(System *system, GuestRun *run)
{
    const uint8_t *low = system->read(system, 0, DRIVER_END);
    const uint8_t *started = low ? NULL : system->read(system, DRIVER_STATUS + STATUS_STARTED, 8);
    if (started)
        run->culprit = load_doubleword(started);
    run->suspect = low ? load_doubleword(low + DRIVER_STATUS + STATUS_STARTED) : 0;
    if (!low || !driver_is_intact(low))
        return false;
    const uint8_t *status = low + DRIVER_STATUS;
    uint64_t end = load_doubleword(status + STATUS_RESULTS);
    if (end < RESULTS_START || end > RESULTS_END)
        return false;
    run->culprit = load_doubleword(status + STATUS_STARTED);
    const uint8_t *results = end > RESULTS_START ? system->read(system, RESULTS_START, end - RESULTS_START) : NULL;
    if (results)
        run->results = (Results){results, results + (end - RESULTS_START)};
    return results && load_doubleword(status + STATUS_FINISHED);
}

static GuestRun run_script(Guest *guest, const Script *script)
{
    size_t case_count = script->collects->len;
    BareMetal *self = (BareMetal *)guest;
    System *system = self->system;
    Extent segments[] = {{0, (size_t)(bare_metal_end - bare_metal_start), bare_metal_start},
                         {SCRIPT_START, script->bytes->len, script->bytes->data}};
    system->start(system, &(Image){{segments, G_N_ELEMENTS(segments)}, DRIVER_CODE, script->cpus});
    double timeout = patience_for(script->cpus, self->timeout);
    double blind_seconds = timeout * (1 + (double)case_count / CASES_PER_TIMEOUT);
    bool halted = system_await_halt(system, DRIVER_STATUS + STATUS_STARTED, case_count, timeout, blind_seconds);

    GuestRun run = {0};
    bool finished = read_results(system, &run);
    g_autofree char *ending = system->stop(system);
    if (!finished)
        run.trouble = halted ? g_steal_pointer(&ending) : describe_hang(timeout);
    return run;
}

static char *version(Guest *guest)
{
    System *system = ((BareMetal *)guest)->system;
    return system->version(system);
}

static void free_guest(Guest *guest)
{
    BareMetal *self = (BareMetal *)guest;
    self->system->free(self->system);
    g_free(self);
}

Target *bare_metal_open(const TargetOptions *options)
{
    BareMetal *self = g_new0(BareMetal, 1);
    self->guest = (Guest){{swept_areas, G_N_ELEMENTS(swept_areas)}, run_script, version, free_guest};
    self->system = options->type->open_system(options);
    self->timeout = options->timeout;
    return guest_target_new(&self->guest);
}

const char *bare_metal_obstacle(const Case *test)
{
    return test->needs & NEED_RESERVED_STORAGE ? "the case uses storage that is the guest driver's" : NULL;
}
