/* What differs between POSIX and Windows. Names and arguments are UTF-8 on both. */
#ifndef CLI_SYSTEM_H
#define CLI_SYSTEM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* Makes a closed pipe or a full disk an error rather than a signal, and the streams binary. Returns the
 * arguments. */
char **system_start(int *count, char **arguments);

bool system_is_terminal(FILE *stream);
FILE *system_open(const char *path, const char *mode);

typedef enum { PATH_MISSING, PATH_FILE, PATH_DIRECTORY, PATH_SPECIAL } PathKind;

PathKind system_path_kind(const char *path);
/* `input` is open; `path` may not exist. */
bool system_is_same_file(FILE *input, const char *path);

/* Opens a new file beside `path` that system_replace can put in its place. Both names are the caller's to
 * free. */
FILE *system_create_beside(const char *path, char **temporary, char **target);
bool system_replace(const char *temporary, const char *target);
void system_remove(const char *path);

/* From GB18030 into `out`, which holds twice the length. Returns the length written, or SIZE_MAX with the bad
 * offset. */
size_t system_from_gb18030(char *bytes, size_t length, char *out, size_t *bad_offset);

#endif
