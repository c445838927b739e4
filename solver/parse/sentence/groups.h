/* The points of a sentence, in runs, each with the part that the words around it give it. */
#ifndef PARSE_SENTENCE_GROUPS_H
#define PARSE_SENTENCE_GROUPS_H

#include "parse/sentence/reading.h"

typedef enum {
    ROLE_NONE,
    ROLE_START,
    ROLE_END,
    ROLE_SEGMENT,
    ROLE_CENTER,
    ROLE_SEED,
    ROLE_TESTED,
    ROLE_WINDOW,
    ROLE_CORNER,
    ROLE_POLYGON,
    ROLE_RECTANGLE,
    ROLE_CLIP_POLYGON, /* "clip polygon": the window, or a verb and its object */
    ROLE_HOLE,
    ROLES,
} Role;

typedef struct {
    Role role;
    int32_t cue_at; /* where the words that gave the role start */
    ARRAY(Fact *) points;
} Group;

typedef ARRAY(Group) Groups;

/* The unused pairs of the reading. */
Groups find_groups(Reading *reading);
/* Follows a name such as "BA" or "P0P1P2": it labels bare points, or puts labelled ones in its order. */
void follow_figure_name(Reading *reading, Group *group);

#endif
