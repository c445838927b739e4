/* What cgsteps is measured against: with an argument, a program that does nothing; without, a bare
 * printf loop that prints the step table of the line (0,0)-(100000,37001). */
#include <stdio.h>

enum { RUN = 100000, RISE = 37001 };

int main(int count, char **arguments)
{
    (void)arguments;
    int error = 2 * RISE - RUN;
    int y = 0;
    for (int x = 0; count == 1 && x < RUN; x++) {
        int next_y = error < 0 ? y : y + 1;
        int increment = error < 0 ? 2 * RISE : 2 * (RISE - RUN);
        printf("| %d | %d | %d | %d | %s | %d%+d=%d | %d | %d |\n", x, x, y, error,
               error < 0 ? "e<0, y stays" : "e>=0, y+1", error, increment, error + increment, x + 1, next_y);
        error += increment;
        y = next_y;
    }
    return 0;
}
