#ifndef RENDER_HTML_H
#define RENDER_HTML_H

#include "base/buffer.h"

void put_html_escaped(Buffer *out, const char *text, size_t length);

#endif
