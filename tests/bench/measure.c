/* Times pairs of commands in turn, and prints the ratio of their medians.
 * usage: measure CGSTEPS BASELINE SCRATCH_DIRECTORY */
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): asks libc for wait4 */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { MOST_RUNS = 400, PATH_BYTES = 4096 };

typedef struct {
    const char *program, *argument;
    double seconds[MOST_RUNS];
    long peak_kib;
} Command;

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static double run_once(Command *command)
{
    double start = now();
    pid_t child = fork();
    if (child == 0) {
        dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
        execl(command->program, command->program, command->argument, (char *)NULL);
        _exit(EXIT_FAILURE);
    }
    int status = 0;
    struct rusage usage;
    if (wait4(child, &status, 0, &usage) != child || status != 0) {
        (void)fprintf(stderr, "%s %s failed\n", command->program, command->argument);
        exit(EXIT_FAILURE);
    }
    command->peak_kib = usage.ru_maxrss;
    return now() - start;
}

static int compare_seconds(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(Command *command, int runs)
{
    qsort(command->seconds, (size_t)runs, sizeof(double), compare_seconds);
    return command->seconds[runs / 2];
}

static void compare(const char *title, Command measured, Command against, int runs)
{
    for (int i = 0; i < runs; i++) {
        measured.seconds[i] = run_once(&measured);
        against.seconds[i] = run_once(&against);
    }
    double first = median(&measured, runs);
    double second = median(&against, runs);
    printf("%-46s %9.2f %9.2f %6.2f %8.1f\n", title, first * 1e3, second * 1e3, first / second,
           (double)measured.peak_kib / 1024);
    (void)fflush(stdout);
}

static void write_sheet(FILE *file, int problems)
{
    static const char *const KINDS[] = {"bresenham line (0,0)-(12,%d)\n",
                                        "midpoint circle center (5,5) r=%d\n",
                                        "liang-barsky clip (-3,%d)-(14,2) window (0,0)-(10,8)\n",
                                        "scanline fill polygon (0,0) (9,2) (4,%d)\n"};
    for (int i = 0; i < problems; i++)
        (void)fprintf(file, KINDS[i % 4], 3 + i % 7);
}

static void write_comb(FILE *file, int vertices)
{
    (void)fputs("scanline fill polygon (0,0)", file);
    for (int i = 1; i < vertices - 1; i++)
        (void)fprintf(file, " (%d,%d)", 3 * i, i % 2 ? 40 : 4);
    (void)fprintf(file, " (%d,0)\n", 3 * vertices);
}

static void write_clipped_comb(FILE *file, int vertices)
{
    (void)fputs("weiler-atherton clip window (1,10)-(99999,30) polygon (0,0)", file);
    for (int i = 1; i < vertices - 1; i++)
        (void)fprintf(file, " (%d,%d)", 3 * i, i % 2 ? 40 : 4);
    (void)fprintf(file, " (%d,0)\n", 3 * vertices);
}

static void write_region(FILE *file, int area)
{
    (void)fprintf(file, "seed fill seed (1,1) polygon (0,0) (%d,0) (%d,101) (0,101)\n", area / 100 + 1,
                  area / 100 + 1);
}

static void write_line(FILE *file, int rows)
{
    (void)fprintf(file, "bresenham line (0,0)-(%d,%d)\n", rows, rows / 3);
}

static void compare_growth(char **words, const char *title, void (*write)(FILE *, int), int small)
{
    char paths[2][PATH_BYTES];
    for (int i = 0; i < 2; i++) {
        (void)snprintf(paths[i], PATH_BYTES, "%s/input-%d.txt", words[3], i);
        FILE *file = fopen(paths[i], "w");
        if (!file) exit(EXIT_FAILURE);
        write(file, i ? small : 10 * small);
        (void)fclose(file);
    }
    compare(title, (Command){words[1], paths[0], {0}, 0}, (Command){words[1], paths[1], {0}, 0}, 5);
}

int main(int count, char **words)
{
    if (count != 4) return EXIT_FAILURE;
    printf("%-46s %9s %9s %6s %8s\n", "A : B", "A, ms", "B, ms", "A/B", "A, MiB");
    compare("README example : empty program",
            (Command){words[1], "bresenham line (10,10)-(15,20) query x=13", {0}, 0},
            (Command){words[2], "nothing", {0}, 0}, MOST_RUNS);
    compare("100,000-row line : printf loop",
            (Command){words[1], "bresenham line (0,0)-(100000,37001)", {0}, 0},
            (Command){words[2], NULL, {0}, 0}, 31);
    compare_growth(words, "50,000 : 5,000 problems", write_sheet, 5000);
    compare_growth(words, "line, 1,000,000 : 100,000 rows", write_line, 100000);
    compare_growth(words, "scanline fill, 4,000 : 400 vertices", write_comb, 400);
    compare_growth(words, "weiler-atherton clip, 4,000 : 400 vertices", write_clipped_comb, 400);
    compare_growth(words, "seed fill, 500,000 : 50,000 pixels", write_region, 50000);
    return EXIT_SUCCESS;
}
