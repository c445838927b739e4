#include "base/buffer.h"

#include <math.h>

#include "base/job.h"
#include "base/ratio.h"

enum { LONGEST_DECIMAL = 9, MOST_PLACES = 20, WIDE_DIGITS = 41, FIRST_CAPACITY = 48 };

Buffer buffer_in(Job *job)
{
    return (Buffer){.job = job};
}

Buffer buffer_onto(Sink *sink, void *stream, char *storage, size_t capacity)
{
    return (Buffer){.bytes = storage, .capacity = capacity, .sink = sink, .stream = stream};
}

void buffer_flush(Buffer *buffer)
{
    if (!buffer->sink || buffer->length == 0) return;
    buffer->last_flushed = buffer_last(buffer);
    buffer->sink(buffer->stream, buffer->bytes, buffer->length);
    buffer->length = 0;
}

const char *buffer_string(Buffer *buffer)
{
    if (!buffer->bytes) return "";
    buffer->bytes[buffer->length] = '\0';
    return buffer->bytes;
}

char buffer_last(const Buffer *buffer)
{
    if (buffer->length == 0) return buffer->last_flushed;
    return buffer->bytes[buffer->length - 1];
}

void put_overflowing(Buffer *buffer, const char *bytes, size_t length)
{
    if (length == 0) return;
    if (buffer->sink) {
        buffer_flush(buffer);
        if (length >= buffer->capacity) {
            buffer->sink(buffer->stream, bytes, length);
            buffer->last_flushed = bytes[length - 1];
            return;
        }
    } else {
        size_t capacity = 2 * (buffer->length + length) + FIRST_CAPACITY;
        char *moved = NEW(buffer->job, char, capacity);
        if (buffer->length) memcpy(moved, buffer->bytes, buffer->length);
        buffer->bytes = moved;
        buffer->capacity = capacity;
    }
    memcpy(buffer->bytes + buffer->length, bytes, length);
    buffer->length += length;
}

void put_repeated(Buffer *buffer, char byte, int32_t count)
{
    for (int32_t i = 0; i < count; i++)
        put_char(buffer, byte);
}

/* Straight into the buffer, which has room: long tables are mostly these. */
static void put_small_integer(Buffer *buffer, int32_t integer)
{
    uint32_t size = integer < 0 ? 0U - (uint32_t)integer : (uint32_t)integer;
    if (integer < 0) buffer->bytes[buffer->length++] = '-';
    buffer->length++;
    for (uint64_t power = 10; power <= size; power *= 10)
        buffer->length++;
    char *at = buffer->bytes + buffer->length;
    do {
        *--at = (char)('0' + size % 10);
        size /= 10;
    } while (size != 0);
}

void put_integer(Buffer *buffer, Wide integer)
{
    if (integer == (int32_t)integer && buffer->capacity - buffer->length > WIDE_DIGITS) {
        put_small_integer(buffer, (int32_t)integer);
        return;
    }
    char digits[WIDE_DIGITS];
    char *const end = digits + sizeof digits;
    char *first = end;
    Wide size = integer < 0 ? -integer : integer;
    for (; size > INT64_MAX; size /= 10)
        *--first = (char)('0' + (int32_t)(size % 10));
    uint64_t rest = (uint64_t)size;
    do {
        *--first = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest != 0);
    if (integer < 0) *--first = '-';
    put_bytes(buffer, first, (size_t)(end - first));
}

void put_hex(Buffer *buffer, uint32_t value, int32_t digits)
{
    while (digits-- > 0)
        put_char(buffer, "0123456789ABCDEF"[(value >> (4 * digits)) & 0xF]);
}

void put_fraction(Buffer *buffer, Ratio ratio)
{
    put_integer(buffer, ratio.num);
    if (ratio.den == 1) return;
    put_char(buffer, '/');
    put_integer(buffer, ratio.den);
}

static void put_decimal(Buffer *buffer, Ratio ratio, int32_t places, bool trim)
{
    char digits[MOST_PLACES];
    places = smaller(places, MOST_PLACES);
    Wide units = ratio_abs(ratio).num / ratio.den;
    Wide rest = ratio_abs(ratio).num % ratio.den;
    for (int32_t i = 0; i < places; i++) {
        digits[i] = (char)('0' + (int32_t)(rest * 10 / ratio.den));
        rest = rest * 10 % ratio.den;
    }
    bool carry = 2 * rest >= ratio.den;
    for (int32_t i = places - 1; i >= 0 && carry; i--) {
        carry = digits[i] == '9';
        digits[i] = (char)(carry ? '0' : digits[i] + 1);
    }
    units += carry;
    int32_t significant = places;
    while (significant > 0 && digits[significant - 1] == '0')
        significant--;
    if (ratio.num < 0 && (units != 0 || significant > 0)) put_char(buffer, '-');
    put_integer(buffer, units);
    if (trim) places = significant;
    if (places <= 0) return;
    put_char(buffer, '.');
    put_bytes(buffer, digits, (size_t)places);
}

void put_rounded(Buffer *buffer, Ratio ratio, int32_t places)
{
    put_decimal(buffer, ratio, places, false);
}

int32_t exact_places(Ratio ratio)
{
    int64_t power = 1;
    for (int32_t places = 0; places <= LONGEST_DECIMAL; places++, power *= 10)
        if (ratio.den <= power && power % (int64_t)ratio.den == 0) return places;
    return -1;
}

void put_exact(Buffer *buffer, Ratio ratio)
{
    int32_t places = exact_places(ratio);
    if (places > 0)
        put_rounded(buffer, ratio, places);
    else
        put_fraction(buffer, ratio);
}

void put_point(Buffer *buffer, const char *before, Point at)
{
    put(buffer, before);
    put_char(buffer, '(');
    put_exact(buffer, at.x);
    put_char(buffer, ',');
    put_exact(buffer, at.y);
    put_char(buffer, ')');
}

void put_real(Buffer *buffer, double real, int32_t places)
{
    /* Scaling by a power of two is exact. Large values have no bits that small. */
    int32_t shift = fabs(real) < 0x1p50 ? 70 : 0;
    put_decimal(buffer, (Ratio){(Wide)ldexp(real, shift), (Wide)1 << shift}, places, true);
}

const char *joined(Job *job, const char *first, const char *second)
{
    Buffer both = buffer_in(job);
    put(&both, first);
    put(&both, second);
    return buffer_string(&both);
}
