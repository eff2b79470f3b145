/* Bytes that are written once and then read in any order. Many of them go to a file, so that they take no memory. */
#ifndef SPOOL_H
#define SPOOL_H

#include <glib.h>
#include <stdint.h>

typedef struct {
    GByteArray *pending; /* append to this, and then call spool_settle */
    size_t spilled;
    int fd;
    const uint8_t *mapped;
} Spool;

void spool_init(Spool *spool);
void spool_clear(Spool *spool);

static inline size_t spool_length(const Spool *spool)
{
    return spool->spilled + spool->pending->len;
}

void spool_settle(Spool *spool);

/* Ends the writing, and returns all the bytes. */
const uint8_t *spool_contents(Spool *spool);

/* Lets go of the pages of a mapped file. They come back when they are read again. */
void release_pages(const uint8_t *start, size_t length);

#endif
