/* NOLINTNEXTLINE(bugprone-reserved-identifier): the standard's own switch */
#define _XOPEN_SOURCE 700

#include "cli/system.h"

#include <iconv.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* NOLINTNEXTLINE(readability-non-const-parameter): Windows changes the count */
char **system_start(int *count, char **arguments)
{
    (void)count;
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
    return arguments;
}

bool system_is_terminal(FILE *stream)
{
    return isatty(fileno(stream)) != 0;
}

FILE *system_open(const char *path, const char *mode)
{
    return fopen(path, mode);
}

PathKind system_path_kind(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0) return PATH_MISSING;
    return S_ISREG(status.st_mode) ? PATH_FILE : S_ISDIR(status.st_mode) ? PATH_DIRECTORY : PATH_SPECIAL;
}

bool system_is_same_file(FILE *input, const char *path)
{
    struct stat first;
    struct stat second;
    return fstat(fileno(input), &first) == 0 && stat(path, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static mode_t mode_for(const char *path)
{
    struct stat status;
    if (stat(path, &status) == 0) return status.st_mode & 0777;
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

FILE *system_create_beside(const char *path, char **temporary, char **target)
{
    static const char NAME[] = ".cgsteps-XXXXXX";
    /* A link is followed, so that it still points at the result afterwards. */
    *target = realpath(path, NULL);
    if (*target && access(*target, W_OK) != 0) return NULL;
    if (!*target) *target = strdup(path);
    if (!*target) return NULL;
    const char *slash = strrchr(*target, '/');
    size_t directory = slash ? (size_t)(slash + 1 - *target) : 0;
    *temporary = malloc(directory + sizeof NAME);
    if (!*temporary) return NULL;
    memcpy(*temporary, *target, directory);
    memcpy(*temporary + directory, NAME, sizeof NAME);
    int descriptor = mkstemp(*temporary);
    if (descriptor < 0) return NULL;
    (void)fchmod(descriptor, mode_for(*target));
    return fdopen(descriptor, "wb");
}

bool system_replace(const char *temporary, const char *target)
{
    return rename(temporary, target) == 0;
}

void system_remove(const char *path)
{
    (void)remove(path);
}

size_t system_from_gb18030(char *bytes, size_t length, char *out, size_t *bad_offset)
{
    *bad_offset = 0;
    iconv_t converter = iconv_open("UTF-8", "GB18030");
    if ((intptr_t)converter == -1) return SIZE_MAX;
    char *from = bytes;
    char *to = out;
    size_t left = length;
    size_t room = 2 * length;
    bool failed = iconv(converter, &from, &left, &to, &room) == SIZE_MAX;
    iconv_close(converter);
    *bad_offset = length - left;
    return failed ? SIZE_MAX : (size_t)(to - out);
}
