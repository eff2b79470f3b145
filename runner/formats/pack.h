/* The binary form in which the suite is built into the command. It is private to one build.
 * A pack is a row of sections, one for each instruction, each holding a row of sections, one for each check. */
#ifndef PACK_H
#define PACK_H

#include "case/case.h"

typedef struct {
    const uint8_t *next, *end;
} PackCursor;

typedef struct {
    const char *name;
    const char *digest; /* of the cases as `zconform cases` prints them */
    size_t count;       /* of cases */
    PackCursor contents;
} PackSection;

void pack_append_section(GByteArray *pack, const PackSection *section);
void pack_append_case(GByteArray *pack, const Case *test);

bool pack_next_section(PackCursor *cursor, PackSection *section);
/* The case points into the pack. */
void pack_next_case(PackCursor *cursor, Arena *arena, Case *test);

/* An index has the same sections, but a check holds only where its cases are. Reading it touches no case. */
void pack_append_index(GByteArray *index, PackCursor pack);
PackCursor pack_follow_index(const PackSection *check, const uint8_t *pack_start, const uint8_t *pack_end);

#endif
