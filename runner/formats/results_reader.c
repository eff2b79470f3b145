#include "formats/results_reader.h"

#include <string.h>

#include "base/errors.h"

enum { LONGEST_LINE = 64 << 20 };

void results_reject(const ResultsReader *reader, const char *cause)
{
    die("%s:%lu: %s", reader->text.name, reader->line, cause);
}

/* Null at the end of the file. */
static json_t *next_object(ResultsReader *reader)
{
    g_autoptr(GString) line = g_string_new(NULL);
    for (int byte = 0; byte != EOF && !line->str[strspn(line->str, " \t")];) {
        reader->line = reader->text.line;
        while (line->len < LONGEST_LINE && (byte = text_reader_next(&reader->text)) != EOF && byte != '\n')
            g_string_append_c(line, (char)byte);
        byte = line->len < LONGEST_LINE ? byte : EOF;
    }
    if (reader->text.problem)
        results_reject(reader, reader->text.problem);
    json_t *object = json_loadb(line->str, line->len, 0, NULL);
    if (!object && line->str[strspn(line->str, " \t")])
        results_reject(reader,
                       "not whole JSON; is the line cut short, or is it not a file of `zconform run --results`?");
    return object;
}

json_t *results_open(ResultsReader *reader, const char *path)
{
    g_autoptr(GError) error = NULL;
    if (!text_reader_open(&reader->text, path, &error))
        die("%s", error->message);
    json_t *header = next_object(reader);
    const char *format = "";
    int version = 0;
    if (json_unpack(header, "{ss si}", "format", &format, "version", &version) || strcmp(format, RESULTS_FORMAT) != 0)
        results_reject(reader, "not a file of `zconform run --results`");
    if (version != RESULTS_VERSION)
        results_reject(reader, "this release reads only version 1 of the results format");
    if (json_unpack(header, "{sI}", "checks", &reader->checks_left))
        results_reject(reader, "the first line does not say how many checks follow");
    return header;
}

json_t *results_next(ResultsReader *reader)
{
    json_t *object = next_object(reader);
    reader->checks_left -= object != NULL;
    if (!object && reader->checks_left)
        results_reject(reader, "cut short, or edited: it does not have as many checks as its first line says");
    if (!object)
        text_reader_close(&reader->text);
    return object;
}
