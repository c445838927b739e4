/* Reads an exam question as it is worded. It becomes a line of the problem language, and is refused
 * unless every number in it found a place there or is known to change nothing. */
#ifndef PARSE_SENTENCE_SENTENCE_H
#define PARSE_SENTENCE_SENTENCE_H

#include "parse/canonical.h"

enum { LONGEST_SENTENCE = 6000 };

/* Words that the problem language has no use for. */
bool has_prose(const char *text);
bool names_a_method(const char *text);
/* `text` comes from normalise_prose. */
Problem read_sentence(Job *job, const char *text, Defaults defaults);

#endif
