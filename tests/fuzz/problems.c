/* Problem files, through every solver and renderer. */
#include "harness.h"

static void solve(Session *session, const char *text)
{
    solve_inputs(session, &(Input){"fuzz", text}, 1);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_text(data, size, solve);
    return 0;
}
