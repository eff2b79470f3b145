#include "suite/selection.h"

#include <string.h>

#include "base/errors.h"
#include "base/text.h"
#include "suite/catalog.h"

/* An alias stands for its mnemonic. */
static char *canonical(const char *name)
{
    const InstructionInfo *info = catalog_find(name);
    return info ? g_strconcat(info->mnemonic, name + strcspn(name, "/"), NULL) : g_strdup(name);
}

Selection *selection_new(char *const *lists, char *const *names, const char *facility_list)
{
    Selection *selection = g_new0(Selection, 1);
    selection->prefixes = g_ptr_array_new_with_free_func(g_free);
    for (char *const *list = lists; list && *list; list++) {
        g_auto(GStrv) items = g_strsplit(*list, ",", -1);
        for (char **item = items; *item; item++)
            if (*g_strstrip(*item))
                g_ptr_array_add(selection->prefixes, canonical(*item));
    }
    if (lists && selection->prefixes->len == 0)
        die("--only names nothing");
    for (char *const *name = names; name && *name; name++)
        g_ptr_array_add(selection->prefixes, canonical(*name));
    selection->was_met = g_array_set_size(g_array_new(false, true, sizeof(bool)), selection->prefixes->len);

    g_autoptr(GError) error = NULL;
    selection->by_facility = facility_list != NULL;
    if (facility_list && !facilities_parse(facility_list, &selection->facilities, &error))
        die("--facility: %s", error->message);
    return selection;
}

void selection_free(Selection *selection)
{
    g_ptr_array_unref(selection->prefixes);
    g_array_unref(selection->was_met);
    g_free(selection);
}

static bool lies_under(const char *name, const char *prefix)
{
    /* Most names differ in their first letter, whatever its case. */
    if ((*name ^ *prefix) & ~0x20)
        return *prefix == '\0' && *name == '/';
    size_t length = strlen(prefix);
    return g_ascii_strncasecmp(name, prefix, length) == 0 && (name[length] == '\0' || name[length] == '/');
}

static bool has_chosen_facility(const Selection *selection, const char *name)
{
    const FacilityInfo *facility = catalog_facility_of(name);
    return facility && facility->bit >= 0 && selection->facilities.has[facility->bit];
}

Share selection_covers(Selection *selection, const char *name)
{
    Share share = selection->prefixes->len ? SELECTS_NONE : SELECTS_ALL;
    g_autofree char *spelled = selection->prefixes->len ? canonical(name) : NULL;
    for (size_t i = 0; i < selection->prefixes->len; i++) {
        const char *prefix = selection->prefixes->pdata[i];
        if (lies_under(spelled, prefix)) {
            g_array_index(selection->was_met, bool, i) = true;
            share = SELECTS_ALL;
        } else if (lies_under(prefix, spelled)) {
            share = MAX(share, SELECTS_SOME);
        }
    }
    if (!selection->by_facility || has_chosen_facility(selection, name))
        return share;
    /* One of an instruction's checks may count for another facility than its own. */
    return strchr(name, '/') ? SELECTS_NONE : MIN(share, SELECTS_SOME);
}

bool selection_looks_within(const Selection *selection, const char *name)
{
    for (size_t i = 0; i < selection->prefixes->len; i++)
        if (lies_under(selection->prefixes->pdata[i], name) && !lies_under(name, selection->prefixes->pdata[i]))
            return true;
    return false;
}

void selection_require_met(const Selection *selection, const GPtrArray *names_seen)
{
    for (size_t i = 0; i < selection->prefixes->len; i++) {
        if (g_array_index(selection->was_met, bool, i))
            continue;
        const char *prefix = selection->prefixes->pdata[i];
        Suggestion suggestion = {.word = prefix};
        for (size_t seen = 0; seen < names_seen->len; seen++)
            suggestion_offer(&suggestion, names_seen->pdata[seen]);
        die("no case has the %s \"%s\"%s", strchr(prefix, '/') ? "name" : "mnemonic", prefix,
            suggestion_text(&suggestion));
    }
}
