#include "cli/system.h"

#ifdef _WIN32
#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

#include <shellapi.h>

enum { GB18030 = 54936, GBK = 936, LONGEST_PATH = 4096, MOST_ATTEMPTS = 100 };

static UINT console_code_page;

static void restore_console(void)
{
    SetConsoleOutputCP(console_code_page);
}

static char *narrowed(const wchar_t *wide)
{
    int size = WideCharToMultiByte(CP_UTF8, 0, wide, -1, NULL, 0, NULL, NULL);
    char *text = malloc((size_t)size);
    if (!text) abort();
    WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, size, NULL, NULL);
    return text;
}

/* Empty if it is too long to be a path. */
static const wchar_t *widened(const char *text, wchar_t wide[LONGEST_PATH])
{
    if (MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, LONGEST_PATH) == 0) wide[0] = L'\0';
    return wide;
}

char **system_start(int *count, char **arguments)
{
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    console_code_page = GetConsoleOutputCP();
    if (console_code_page && SetConsoleOutputCP(CP_UTF8)) atexit(restore_console);
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), count);
    arguments = wide ? calloc((size_t)*count + 1, sizeof *arguments) : NULL;
    if (!arguments) abort();
    for (int i = 0; i < *count; i++)
        arguments[i] = narrowed(wide[i]);
    LocalFree(wide);
    return arguments;
}

static HANDLE handle_of(FILE *stream)
{
    return (HANDLE)_get_osfhandle(_fileno(stream));
}

bool system_is_terminal(FILE *stream)
{
    DWORD mode = 0;
    return GetConsoleMode(handle_of(stream), &mode) != 0;
}

FILE *system_open(const char *path, const char *mode)
{
    wchar_t wide_path[LONGEST_PATH];
    wchar_t wide_mode[LONGEST_PATH];
    return _wfopen(widened(path, wide_path), widened(mode, wide_mode));
}

PathKind system_path_kind(const char *path)
{
    wchar_t wide[LONGEST_PATH];
    if (_stricmp(path, "nul") == 0 || _stricmp(path, "con") == 0) return PATH_SPECIAL;
    DWORD attributes = GetFileAttributesW(widened(path, wide));
    if (attributes == INVALID_FILE_ATTRIBUTES) return PATH_MISSING;
    return attributes & FILE_ATTRIBUTE_DIRECTORY ? PATH_DIRECTORY : PATH_FILE;
}

bool system_is_same_file(FILE *input, const char *path)
{
    FILE *other = system_path_kind(path) == PATH_FILE ? system_open(path, "rb") : NULL;
    if (!other) return false;
    BY_HANDLE_FILE_INFORMATION first;
    BY_HANDLE_FILE_INFORMATION second;
    bool is_same = GetFileInformationByHandle(handle_of(input), &first) &&
                   GetFileInformationByHandle(handle_of(other), &second) &&
                   first.dwVolumeSerialNumber == second.dwVolumeSerialNumber &&
                   first.nFileIndexHigh == second.nFileIndexHigh &&
                   first.nFileIndexLow == second.nFileIndexLow;
    fclose(other);
    return is_same;
}

FILE *system_create_beside(const char *path, char **temporary, char **target)
{
    size_t size = strlen(path) + sizeof ".4294967295.tmp";
    *target = _strdup(path);
    *temporary = malloc(size);
    for (unsigned long attempt = 0; *target && *temporary && attempt < MOST_ATTEMPTS; attempt++) {
        snprintf(*temporary, size, "%s.%lu.tmp", path, GetCurrentProcessId() + attempt);
        if (system_path_kind(*temporary) == PATH_MISSING) return system_open(*temporary, "wb");
    }
    return NULL;
}

bool system_replace(const char *temporary, const char *target)
{
    wchar_t from[LONGEST_PATH];
    wchar_t to[LONGEST_PATH];
    errno = EACCES;
    return MoveFileExW(widened(temporary, from), widened(target, to), MOVEFILE_REPLACE_EXISTING) != 0;
}

void system_remove(const char *path)
{
    wchar_t wide[LONGEST_PATH];
    DeleteFileW(widened(path, wide));
}

size_t system_from_gb18030(char *bytes, size_t length, char *out, size_t *bad_offset)
{
    *bad_offset = 0;
    wchar_t *wide = calloc(length + 1, sizeof *wide);
    int count = wide ? MultiByteToWideChar(IsValidCodePage(GB18030) ? GB18030 : GBK, MB_ERR_INVALID_CHARS,
                                           bytes, (int)length, wide, (int)length)
                     : 0;
    int written =
        count ? WideCharToMultiByte(CP_UTF8, 0, wide, count, out, (int)(2 * length), NULL, NULL) : 0;
    free(wide);
    return written ? (size_t)written : SIZE_MAX;
}
#endif
