/* What the libFuzzer harnesses share. The first byte of an input chooses the format and the style. */
#ifndef TESTS_FUZZ_HARNESS_H
#define TESTS_FUZZ_HARNESS_H

#include "commands/session.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Decodes the rest of the input and hands it to `use`. */
void fuzz_text(const uint8_t *data, size_t size, void (*use)(Session *, const char *text));

#endif
