/* Formulas are written in one small notation, and turned into TeX, Unicode or MathML here:
 *   letters, digits, ASCII operators, and the Unicode symbols of symbols.c
 *   x_i  x^2  x_{i+1}  \frac{a}{b}  \sqrt{a}  \vec{u}  \mathrm{word}
 *   \min \max \sin \cos \arccos
 *   \begin{vmatrix} a & b \\ c & d \end{vmatrix}, in a paragraph of its own */
#ifndef RENDER_FORMULA_H
#define RENDER_FORMULA_H

#include "base/buffer.h"

typedef struct {
    uint32_t character;
    const char *tex;
    bool is_letter;
} Symbol;

/* NULL if TeX has no maths command for it here. */
const Symbol *symbol_for(uint32_t character);

/* The argument that starts at *at: a group without its braces, or one character. Moves past it. */
const char *formula_argument(const char **at, const char **end);
/* The length of the command that starts at the backslash. */
size_t formula_command_length(const char *at);
/* A subscript such as "new" or "max", which is set upright. */
bool formula_is_word(const char *at, const char *end);
/* False if anything is outside the notation. */
bool formula_is_valid(const char *source);

typedef enum { TEX_FOR_LATEX, TEX_FOR_MARKDOWN } TexDialect;

void put_tex(Buffer *out, const char *source, TexDialect dialect);
/* Returns false if something had to be approximated, as a subscript by an underscore. */
bool put_unicode(Buffer *out, const char *source);
void put_mathml(Buffer *out, const char *source);

#endif
