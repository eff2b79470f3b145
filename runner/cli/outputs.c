#include "cli/outputs.h"

#include "base/errors.h"
#include "base/files.h"
#include "output/saved.h"
#include "output/tap.h"
#include "output/terminal.h"

void options_add_outputs(GOptionContext *context, OutputFlags *flags)
{
    const GOptionEntry entries[] = {
        {"write-baseline", 0, 0, G_OPTION_ARG_FILENAME, &flags->paths[NEW_BASELINE],
         "Save this run's failures as a baseline", "FILE"},
        {"results", 0, 0, G_OPTION_ARG_FILENAME, &flags->paths[RESULTS], "Save the results as JSON lines", "FILE"},
        {"junit", 0, 0, G_OPTION_ARG_FILENAME, &flags->paths[JUNIT], "Save the results as JUnit XML", "FILE"},
        G_OPTION_ENTRY_NULL,
    };
    g_option_context_add_main_entries(context, entries, NULL);
}

void output_flags_free(OutputFlags *flags)
{
    for (size_t i = 0; i < SAVED_FILE_COUNT; i++)
        g_free(flags->paths[i]);
}

void check_output_paths(const OutputFlags *flags, char *const *inputs, const char *baseline)
{
    for (size_t i = 0; i < SAVED_FILE_COUNT; i++) {
        const char *path = flags->paths[i];
        if (!path)
            continue;
        require_replaceable(path);
        bool clashes = i != NEW_BASELINE && is_same_file(path, baseline);
        for (size_t other = 0; other < i; other++)
            clashes |= is_same_file(path, flags->paths[other]);
        for (char *const *input = inputs; *input; input++)
            clashes |= is_same_file(path, *input);
        if (clashes)
            die("%s is named twice, and saving to it would lose what it holds", path);
    }
}

static Totals print_points(const Run *run, Workers *workers)
{
    Totals totals = {0};
    tap_begin(run);
    for (size_t i = 0; i < run->plan->points->len; i++) {
        while (workers && !workers_await(workers, i)) {
            flush_output();
            terminal_progress(run, workers_cases_done(workers), &totals);
        }
        terminal_clear();
        tap_point(i + 1, plan_point(run->plan, i), &run->verdicts[i]);
        totals_add(&totals, &run->verdicts[i]);
    }
    if (workers)
        workers_finish(workers);
    tap_end(&totals);
    return totals;
}

static void save_file(const OutputFlags *flags, size_t which, const Run *run, const Totals *totals)
{
    static GString *(*const texts[SAVED_FILE_COUNT])(const Run *, const Totals *) = {results_text, junit_text,
                                                                                     baseline_text};
    if (flags->paths[which]) {
        g_autoptr(GString) text = texts[which](run, totals);
        replace_file(flags->paths[which], text->str, text->len);
    }
}

int report_run(Run *run, Workers *workers, const OutputFlags *flags, GTimer *timer)
{
    Totals totals = print_points(run, workers);
    terminal_summary(run, &totals, g_timer_elapsed(timer, NULL));
    if (totals.cases.passed + totals.cases.failed == 0) {
        /* The other shards cannot be merged without it. */
        if (run->shard.count)
            save_file(flags, RESULTS, run, &totals);
        die("nothing was tested: %s",
            run->plan->points->len ? "every case was skipped or is disputed" : "there are more shards than checks");
    }
    for (size_t i = 0; i < SAVED_FILE_COUNT; i++)
        save_file(flags, i, run, &totals);
    for (size_t i = 0; i < run->plan->points->len; i++)
        verdict_clear(&run->verdicts[i]);
    g_free(run->verdicts);
    return totals.points[POINT_FAILS] ? EXIT_NONCONFORMING : EXIT_CONFORMS;
}
