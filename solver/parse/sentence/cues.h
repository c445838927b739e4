/* Finding cue words in prose. Letter case, spaces and hyphens do not matter, and an English cue
 * matches whole words only. `cues` is a word list, or NULL. */
#ifndef PARSE_SENTENCE_CUES_H
#define PARSE_SENTENCE_CUES_H

#include "base/job.h"
#include "base/words.h"

typedef struct {
    int32_t start, end;
} Stretch;

typedef ARRAY(Stretch) Stretches;

/* Where the longest cue that starts at `at` ends, or NOWHERE. */
int32_t cue_end(const char *text, int32_t at, const char *cues);
/* Where the longest cue that ends at `at` starts, or NOWHERE. */
int32_t cue_start(const char *text, int32_t at, const char *cues);
/* The first that starts in the stretch, or NOWHERE. */
int32_t cue_within(const char *text, Stretch stretch, const char *cues);
bool has_cue(const char *text, const char *cues);
Stretches find_cues(Job *job, const char *text, const char *cues);
/* Whether a longer one of `others` covers it. */
bool is_covered(Stretch stretch, Stretches others);

/* Moves over spaces and any run of `fillers`. */
int32_t skip_forward(const char *text, int32_t at, const char *fillers);
/* Where a cue starts that stands before `at` with only fillers between, or NOWHERE. */
int32_t cue_before(const char *text, int32_t at, const char *cues, const char *fillers);
/* Where a cue ends that stands after `at` with only fillers between, or NOWHERE. */
int32_t cue_after(const char *text, int32_t at, const char *cues, const char *fillers);
/* The text around a stretch, out to the nearest punctuation. */
Stretch clause_around(const char *text, Stretch stretch);

#endif
