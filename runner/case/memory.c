#include "case/memory.h"

int memory_byte(Memory memory, uint64_t address, int otherwise)
{
    size_t low = 0;
    size_t high = memory.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        const Extent *extent = &memory.extents[middle];
        if (address < extent->address)
            high = middle;
        else if (address - extent->address >= extent->length)
            low = middle + 1;
        else
            return extent->bytes[address - extent->address];
    }
    return otherwise;
}

void memory_builder_init(MemoryBuilder *builder)
{
    builder->extents = g_array_new(false, false, sizeof(Extent));
    builder->bytes = g_byte_array_new();
}

void memory_builder_free(MemoryBuilder *builder)
{
    g_array_unref(builder->extents);
    g_byte_array_unref(builder->bytes);
}

void memory_builder_reset(MemoryBuilder *builder)
{
    g_array_set_size(builder->extents, 0);
    g_byte_array_set_size(builder->bytes, 0);
}

void memory_builder_add(MemoryBuilder *builder, uint64_t address, uint8_t byte)
{
    GArray *extents = builder->extents;
    Extent *last = extents->len ? &g_array_index(extents, Extent, extents->len - 1) : NULL;
    if (last && last->address + last->length == address)
        last->length++;
    else
        g_array_append_vals(extents, &(Extent){.address = address, .length = 1}, 1);
    g_byte_array_append(builder->bytes, &byte, 1);
}

void memory_builder_add_changes(MemoryBuilder *builder, Memory before, Extent now)
{
    for (size_t i = 0; i < now.length; i++)
        if (now.bytes[i] != memory_byte(before, now.address + i, 0))
            memory_builder_add(builder, now.address + i, now.bytes[i]);
}

Memory memory_builder_view(MemoryBuilder *builder)
{
    Extent *extents = (Extent *)(void *)builder->extents->data;
    size_t offset = 0;
    for (size_t i = 0; i < builder->extents->len; offset += extents[i++].length)
        extents[i].bytes = builder->bytes->data + offset;
    return (Memory){extents, builder->extents->len};
}

Memory memory_copy(Arena *arena, Memory memory)
{
    Extent *extents = arena_copy(arena, memory.extents, memory.count * sizeof(Extent));
    for (size_t i = 0; i < memory.count; i++)
        extents[i].bytes = arena_copy(arena, extents[i].bytes, extents[i].length);
    return (Memory){extents, memory.count};
}

Memory memory_of_cells(Arena *arena, const GArray *cells)
{
    const Cell *cell = (const Cell *)(void *)cells->data;
    size_t count = 0;
    for (size_t i = 0; i < cells->len; i++)
        count += i == 0 || cell[i].address > cell[i - 1].address + 1;
    Extent *extents = ARENA_ARRAY(arena, Extent, count);
    uint8_t *next = arena_alloc(arena, cells->len);
    for (size_t i = 0, used = 0; i < cells->len; i++) {
        if (i == 0 || cell[i].address > cell[i - 1].address + 1)
            extents[used++] = (Extent){cell[i].address, 0, next};
        if (i == 0 || cell[i].address > cell[i - 1].address) {
            extents[used - 1].length++;
            next++;
        }
        next[-1] |= cell[i].byte;
    }
    return (Memory){extents, count};
}

static int cell_order(const void *a, const void *b)
{
    uint64_t first = ((const Cell *)a)->address;
    uint64_t second = ((const Cell *)b)->address;
    return (first > second) - (first < second);
}

Memory memory_of_masks(Arena *arena, GArray *cells)
{
    g_array_sort(cells, cell_order);
    return memory_of_cells(arena, cells);
}

static int by_address(const void *a, const void *b)
{
    uint64_t first = ((const Extent *)a)->address;
    uint64_t second = ((const Extent *)b)->address;
    return (first > second) - (first < second);
}

void extents_sort(GArray *extents)
{
    g_array_sort(extents, by_address);
}

bool memory_join(Arena *arena, GArray *extents, Memory *joined, uint64_t *conflict)
{
    MemoryBuilder builder;
    memory_builder_init(&builder);
    extents_sort(extents);
    bool agree = true;
    uint64_t last = 0; /* the highest address so far */
    for (size_t i = 0; i < extents->len && agree; i++) {
        Extent extent = g_array_index(extents, Extent, i);
        for (size_t offset = 0; offset < extent.length && agree; offset++) {
            uint64_t address = *conflict = extent.address + offset;
            if (builder.bytes->len && address <= last) {
                agree = builder.bytes->data[builder.bytes->len - 1 - (last - address)] == extent.bytes[offset];
            } else {
                memory_builder_add(&builder, address, extent.bytes[offset]);
                last = address;
            }
        }
    }
    *joined = memory_copy(arena, memory_builder_view(&builder));
    memory_builder_free(&builder);
    return agree;
}
