/* Sparse storage contents. */
#ifndef MEMORY_H
#define MEMORY_H

#include <stdbool.h>
#include <stdint.h>

#include "base/arena.h"

typedef struct {
    uint64_t address;
    size_t length;
    const uint8_t *bytes;
} Extent;

/* The extents are in order of address, and do not overlap. */
typedef struct {
    const Extent *extents;
    size_t count;
} Memory;

typedef struct {
    uint64_t address;
    uint8_t byte;
} Cell;

/* The byte at an address, or `otherwise` if the memory does not have it. */
int memory_byte(Memory memory, uint64_t address, int otherwise);

/* Collects bytes, which must come in order of address. */
typedef struct {
    GArray *extents;
    GByteArray *bytes;
} MemoryBuilder;

void memory_builder_init(MemoryBuilder *builder);
void memory_builder_free(MemoryBuilder *builder);
void memory_builder_reset(MemoryBuilder *builder);
void memory_builder_add(MemoryBuilder *builder, uint64_t address, uint8_t byte);
/* Adds those bytes of `now` that differ from `before`, where what `before` lacks is zero. */
void memory_builder_add_changes(MemoryBuilder *builder, Memory before, Extent now);
/* Valid until the builder is next changed. */
Memory memory_builder_view(MemoryBuilder *builder);

Memory memory_copy(Arena *arena, Memory memory);

/* The cells must be in order of address. */
Memory memory_of_cells(Arena *arena, const GArray *cells);
/* Sorts the cells, and joins the bits of those at one address. */
Memory memory_of_masks(Arena *arena, GArray *cells);

void extents_sort(GArray *extents);

/* Sorts and joins extents. False, with the address, if two give one byte different values. */
bool memory_join(Arena *arena, GArray *extents, Memory *joined, uint64_t *conflict);

#endif
