/* Linux programs: on QEMU's user-mode emulator, or on anything else that runs one. */
#include "base/errors.h"
#include "base/files.h"
#include "guest/process.h"
#include "guest/protocol.h"

extern const uint8_t linux_driver_start[], linux_driver_end[];

#define FPC_RESERVED_BITS 0x03030088

static const Extent swept_areas[] = {
    {CASE_AREA_START, CASE_AREA_END - CASE_AREA_START, NULL},
    {HIGH_AREA_START, STORAGE_END - HIGH_AREA_START, NULL},
};

static GStrv qemu_command(const TargetOptions *options, const char *program)
{
    return g_strdupv((char *[]){options->program, "-cpu", "max", (char *)program, NULL});
}

/* The path goes last, so that a command which names its own copy on another machine can ignore it. */
static GStrv prefixed_command(const TargetOptions *options, const char *program)
{
    if (!options->command)
        return g_strdupv((char *[]){options->program ? options->program : (char *)program,
                                    options->program ? (char *)program : NULL, NULL});
    g_autofree char *script = g_strconcat(options->command, " \"$0\"", NULL);
    return g_strdupv((char *[]){"/bin/sh", "-c", script, (char *)program, NULL});
}

static Target *open_target(const TargetOptions *options)
{
#ifndef __s390x__
    if (!options->command && !options->program &&
        !g_file_test("/proc/sys/fs/binfmt_misc/qemu-s390x", G_FILE_TEST_EXISTS))
        die("this machine does not run s390x programs: give a command that does, as in --target linux:qemu-s390x");
#endif
    g_autofree char *driver = temporary_program("zconform-driver", linux_driver_start, linux_driver_end);
    return process_target_new(options->type->linux_command(options, driver), options->program,
                              (Memory){swept_areas, G_N_ELEMENTS(swept_areas)}, options->timeout);
}

static const char *set_up_obstacle(const Case *test)
{
    State state;
    State usual;
    case_initial_state(test, &state);
    state_set_defaults(&usual);
    uint64_t psw = state.value[KEY_PSW];
    if (test->needs & NEED_SYSTEM_STATE)
        return "a Linux program cannot set up the system";
    if (!(psw & PSW_PROBLEM_STATE))
        return "a Linux program cannot enter the supervisor state";
    bool is_invalid = (psw >> 31 & 3) == 2 || state.value[KEY_IA] > address_mask(psw);
    if ((psw ^ DEFAULT_PSW) & ~PROGRAMS_PSW_BITS || is_invalid || (test->needs & NEED_EXACT_PSW))
        return "a Linux program cannot choose its whole PSW";
    /* Linux allows transactions wherever there are any. */
    usual.value[KEY_C0] |= state.value[KEY_C0] & C0_TRANSACTIONS;
    for (Key key = KEY_C0; key < KEY_FPC; key++)
        if (state.value[key] != usual.value[key])
            return "a Linux program cannot set control registers";
    uint64_t rounding = state.value[KEY_FPC] & 7;
    if ((state.value[KEY_FPC] & FPC_RESERVED_BITS) || (rounding > 3 && rounding < 7))
        return "a Linux program cannot set reserved bits of the FPC";
    return test->needs & (NEED_LOW_STORAGE | NEED_RESERVED_STORAGE) ? "a Linux program cannot have storage there"
                                                                    : NULL;
}

/* Signals tell these interruptions apart, and no others. */
static const char *observation_obstacle(const Case *test)
{
    State likely = {0};
    patch_apply(&test->likely, &likely);
    uint64_t pic = likely.value[KEY_PIC];
    if (state_has(&likely, KEY_SVC))
        return "on Linux, SVC is a system call";
    bool is_shown = pic <= PIC_OPERATION || (pic >= PIC_ADDRESSING && pic <= 9);
    return is_shown && (pic != PIC_DATA || likely.value[KEY_DXC]) ? NULL : "no signal identifies the interruption";
}

static const char *obstacle(const Case *test)
{
    const char *reason = set_up_obstacle(test);
    return reason ? reason : observation_obstacle(test);
}

const TargetType qemu_user_target = {
    .name = "qemu-user",
    .summary = "QEMU's emulator of Linux programs",
    .program = "qemu-s390x",
    .package = "qemu-user",
    .open = open_target,
    .linux_command = qemu_command,
    .obstacle = obstacle,
};

const TargetType linux_target = {
    .name = "linux",
    .summary = "Linux on IBM Z: this machine, or behind a command such as ssh",
    .command = COMMAND_OPTIONAL,
    .open = open_target,
    .linux_command = prefixed_command,
    .obstacle = obstacle,
};
