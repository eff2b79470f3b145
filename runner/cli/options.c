#include "cli/options.h"

#include <errno.h>
#include <string.h>

#include "base/errors.h"
#include "base/janitor.h"
#include "base/text.h"
#include "targets/registry.h"

enum { DEFAULT_TIMEOUT = 3, LONGEST_TIMEOUT = 1000000 };

GOptionContext *options_new(const char *usage, const char *summary)
{
    GOptionContext *context = g_option_context_new(usage);
    g_option_context_set_summary(context, summary);
    return context;
}

/* All values are taken as file names, which is how GLib leaves bytes alone in any locale. */
void options_add_target(GOptionContext *context, TargetFlags *flags)
{
    const GOptionEntry entries[] = {
        {"target", 0, 0, G_OPTION_ARG_FILENAME, &flags->target, "What to test (default ref): see zconform targets",
         "T"},
        {"emulator", 0, 0, G_OPTION_ARG_FILENAME, &flags->emulator, "The target's program, if not on PATH", "PATH"},
        {"timeout", 0, 0, G_OPTION_ARG_FILENAME, &flags->timeout, "When a case counts as hung (default 3)", "SECONDS"},
        {"assume", 0, 0, G_OPTION_ARG_FILENAME, &flags->assume,
         "The target's facilities, as in z196,49,-37, in place of asking it", "LIST"},
        G_OPTION_ENTRY_NULL,
    };
    g_option_context_add_main_entries(context, entries, NULL);
}

void options_add_selection(GOptionContext *context, SelectionFlags *flags)
{
    const GOptionEntry entries[] = {
        {"only", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &flags->only, "Only these mnemonics or MNEMONIC/checks", "M,..."},
        {"case", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &flags->cases, "Only this case; may be repeated", "NAME"},
        {"facility", 0, 0, G_OPTION_ARG_FILENAME, &flags->facility, "Only the checks of these facility bits",
         "BIT,..."},
        G_OPTION_ENTRY_NULL,
    };
    g_option_context_add_main_entries(context, entries, NULL);
}

GStrv options_parse(GOptionContext *context, char **arguments)
{
    g_autofree char *name = g_strconcat("zconform ", arguments[0], NULL);
    g_set_prgname(name);
    g_auto(GStrv) rest = g_strdupv(arguments);
    g_autoptr(GError) error = NULL;
    if (!g_option_context_parse_strv(context, &rest, &error))
        die("%s (see %s --help)", error->message, name);
    g_option_context_free(context);

    g_autoptr(GStrvBuilder) operands = g_strv_builder_new();
    for (char **word = rest + 1; *word; word++)
        if (strcmp(*word, "--") != 0)
            g_strv_builder_add(operands, *word);
    return g_strv_builder_end(operands);
}

void target_options_from(const TargetFlags *flags, TargetOptions *options)
{
    *options = (TargetOptions){.timeout = DEFAULT_TIMEOUT, .states_facilities = flags->assume != NULL};
    char *end = NULL;
    if (flags->timeout)
        options->timeout = g_ascii_strtod(flags->timeout, &end);
    if ((end && *end) || !(options->timeout > 0 && options->timeout <= LONGEST_TIMEOUT))
        die("--timeout: \"%s\" is not a number of seconds above 0", flags->timeout);
    g_autoptr(GError) error = NULL;
    if (flags->assume && !facilities_parse(flags->assume, &options->facilities, &error))
        die("--assume: %s", error->message);
    target_resolve(options, flags->target ? flags->target : "ref", flags->emulator);
    janitor_start();
}

void target_flags_free(TargetFlags *flags)
{
    g_free(flags->target);
    g_free(flags->emulator);
    g_free(flags->timeout);
    g_free(flags->assume);
}

char *run_command(const TargetFlags *flags, uint64_t rounds, char *const *files)
{
    const char *const pairs[][2] = {{"--target", flags->target},
                                    {"--emulator", flags->emulator},
                                    {"--assume", flags->assume},
                                    {"--timeout", flags->timeout}};
    g_autoptr(GString) command = g_string_new(NULL);
    append_shell_word(command, program_invocation_name);
    append_shell_word(command, "run");
    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++)
        for (size_t word = 0; pairs[i][1] && word < 2; word++)
            append_shell_word(command, pairs[i][word]);
    if (rounds)
        g_string_append_printf(command, " --rounds %d", (int)rounds);
    for (char *const *file = files; *file; file++)
        append_shell_word(command, *file);
    return g_utf8_make_valid(command->str, -1);
}

Selection *selection_from(SelectionFlags *flags)
{
    Selection *selection = selection_new(flags->only, flags->cases, flags->facility);
    g_strfreev(flags->only);
    g_strfreev(flags->cases);
    g_free(flags->facility);
    return selection;
}
