/* Bytes being written: either a string growing in a job's arena, or a window onto a stream. */
#ifndef BASE_BUFFER_H
#define BASE_BUFFER_H

#include <string.h>

#include "base/types.h"

typedef void Sink(void *stream, const char *bytes, size_t length);

typedef struct {
    char *bytes;
    size_t length, capacity;
    Job *job;
    Sink *sink;
    void *stream;
    char last_flushed;
} Buffer;

Buffer buffer_in(Job *job);
/* `storage` stays the caller's; it is handed to `sink` whenever it fills, and by buffer_flush. */
Buffer buffer_onto(Sink *sink, void *stream, char *storage, size_t capacity);
void buffer_flush(Buffer *buffer);
/* The contents of an arena buffer, valid until it is next written. */
const char *buffer_string(Buffer *buffer);
/* The byte written last, or 0. */
char buffer_last(const Buffer *buffer);

void put_overflowing(Buffer *buffer, const char *bytes, size_t length);

static inline void put_bytes(Buffer *buffer, const char *bytes, size_t length)
{
    if (length >= buffer->capacity - buffer->length) {
        put_overflowing(buffer, bytes, length);
        return;
    }
    memcpy(buffer->bytes + buffer->length, bytes, length);
    buffer->length += length;
}

static inline void put(Buffer *buffer, const char *text)
{
    put_bytes(buffer, text, strlen(text));
}

static inline void put_char(Buffer *buffer, char byte)
{
    put_bytes(buffer, &byte, 1);
}

void put_repeated(Buffer *buffer, char byte, int32_t count);
void put_integer(Buffer *buffer, Wide integer);
void put_hex(Buffer *buffer, uint32_t value, int32_t digits);
/* "7/3", or an integer. */
void put_fraction(Buffer *buffer, Ratio ratio);
/* Rounded half away from zero to exactly `places` decimals. */
void put_rounded(Buffer *buffer, Ratio ratio, int32_t places);
/* A decimal where the value ends as one, else a fraction. */
void put_exact(Buffer *buffer, Ratio ratio);
/* `before`, then "(3,2.5)". */
void put_point(Buffer *buffer, const char *before, Point at);
/* Rounded to at most `places` decimals. Unlike printf, the same in every locale and C library. */
void put_real(Buffer *buffer, double real, int32_t places);

/* How many decimals write the value exactly, or -1 if none that are worth reading do. */
int32_t exact_places(Ratio ratio);

const char *joined(Job *job, const char *first, const char *second);

#endif
