#include "suite/shard.h"

#include <string.h>

#include "base/errors.h"
#include "formats/case_json.h"

Shard shard_from(const char *text)
{
    g_auto(GStrv) parts = g_strsplit(text, "/", -1);
    guint64 index = 0;
    guint64 count = 0;
    if (g_strv_length(parts) != 2 || !g_ascii_string_to_unsigned(parts[1], 10, 1, MOST_SHARDS, &count, NULL) ||
        !g_ascii_string_to_unsigned(parts[0], 10, 1, count, &index, NULL))
        die("--shard: \"%s\" is not I/N, with I from 1 to N and N up to %d", text, MOST_SHARDS);
    return (Shard){.index = (unsigned)index, .count = (unsigned)count};
}

static void digest_plan(const Plan *plan, Shard *shard)
{
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t p = 0; p < plan->points->len; p++) {
        const Point *point = plan_point(plan, p);
        g_string_printf(text, "%s %s\n", point->name, point->digest ? point->digest : "");
        g_autoptr(Arena) arena = arena_new();
        const Case *cases = point->offsets ? point_cases(point, arena) : NULL;
        for (size_t i = 0; cases && i < point->count; i++)
            case_to_json(&cases[i], text);
        if (cases)
            plan_release(plan);
        g_checksum_update(checksum, (const guchar *)text->str, (gssize)text->len);
    }
    g_strlcpy(shard->suite, g_checksum_get_string(checksum), sizeof shard->suite);
}

static int largest_first(const void *a, const void *b)
{
    size_t first = ((const Point *)a)->count;
    size_t second = ((const Point *)b)->count;
    return first == second ? point_order(a, b) : first > second ? -1 : 1;
}

/* Dealt to and fro in order of size, so that the shards are even in points and nearly so in cases. */
void shard_plan(Shard *shard, Plan *plan)
{
    digest_plan(plan, shard);
    Point *points = &g_array_index(plan->points, Point, 0);
    for (size_t p = 0; p < plan->points->len; p++)
        points[p].position = p;
    g_array_sort(plan->points, largest_first);
    guint kept = 0;
    plan->case_count = 0;
    for (size_t p = 0; p < plan->points->len; p++) {
        size_t seat = p / shard->count % 2 ? shard->count - p % shard->count : p % shard->count + 1;
        if (seat != shard->index)
            continue;
        Point own = points[p];
        points[p] = points[kept];
        points[kept++] = own;
        plan->case_count += own.count;
    }
    g_array_set_size(plan->points, kept);
    g_array_sort(plan->points, point_order);
}
