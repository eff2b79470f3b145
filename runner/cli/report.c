/* zconform report */
#include "base/errors.h"
#include "base/janitor.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "suite/python_tools.h"

int command_report(char **arguments)
{
    g_autofree char *directory = NULL;
    const GOptionEntry entries[] = {
        {"output", 0, 0, G_OPTION_ARG_FILENAME, &directory, "Where index.html, coverage.json and summary.md go", "DIR"},
        G_OPTION_ENTRY_NULL,
    };
    GOptionContext *context =
        options_new("RESULTS...", "Reports on the files of `zconform run --results`, by facility and side by side.");
    g_option_context_add_main_entries(context, entries, NULL);
    g_auto(GStrv) files = options_parse(context, arguments);
    if (!directory || !*directory || !*files)
        die("report needs --output DIR and at least one file of results");

    g_autoptr(GStrvBuilder) words = g_strv_builder_new();
    g_strv_builder_add(words, directory);
    g_strv_builder_addv(words, (const char **)files);
    g_auto(GStrv) tool_arguments = g_strv_builder_end(words);
    janitor_start();
    run_python_tool("report", (const char *const *)tool_arguments);
    return EXIT_CONFORMS;
}
