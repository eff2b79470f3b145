#include "guest/system.h"

#include "base/child.h"
#include "guest/results.h"
#include "interface/target.h"

bool system_await_halt(System *system, uint64_t finished, uint64_t progress, uint64_t most, double seconds,
                       double blind_seconds)
{
    g_autoptr(GTimer) still = g_timer_new();
    uint64_t last_seen = 0;
    while (system->wait(system)) {
        if (finished && load_doubleword(system->read(system, finished, 8)))
            break;
        const uint8_t *now = system->read(system, progress, 8);
        if (now && load_doubleword(now) > most)
            return false;
        if (now && load_doubleword(now) != last_seen) {
            last_seen = load_doubleword(now);
            g_timer_start(still);
        }
        double patience = last_seen ? seconds : now ? start_up_seconds(seconds) : blind_seconds;
        if (g_timer_elapsed(still, NULL) > patience)
            return false;
    }
    return true;
}

char *system_ending(const char *description)
{
    if (g_str_has_prefix(description, CHILD_SUCCEEDED) || g_str_has_prefix(description, CHILD_WAS_RUNNING))
        return g_strdup("stop: the CPU halted");
    return g_strconcat("crash: the emulator ", description, NULL);
}
