/* A step of the build: writes the index of a pack to standard output. */
#include <stdio.h>

#include "base/errors.h"
#include "formats/pack.h"

int main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GMappedFile) file = argc == 2 ? g_mapped_file_new(argv[1], false, &error) : NULL;
    if (!file)
        die("%s", error ? error->message : "usage: make-index PACK > INDEX");
    const uint8_t *pack = (const uint8_t *)g_mapped_file_get_contents(file);
    g_autoptr(GByteArray) index = g_byte_array_new();
    pack_append_index(index, (PackCursor){pack, pack + g_mapped_file_get_length(file)});
    (void)fwrite(index->data, 1, index->len, stdout);
    flush_output();
    return 0;
}
