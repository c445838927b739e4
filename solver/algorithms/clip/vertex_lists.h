/* Weiler-Atherton's two vertex lists, with every point where the outlines meet inserted in both and
 * linked, and each piece of outline marked as bounding the result or not. */
#ifndef ALGORITHMS_CLIP_VERTEX_LISTS_H
#define ALGORITHMS_CLIP_VERTEX_LISTS_H

#include "base/job.h"
#include "base/polygon.h"

typedef enum { SUBJECT, WINDOW } Side;

typedef struct ListNode ListNode;
struct ListNode {
    Vertex vertex;
    Side side;
    Edge edge;      /* the original edge that the piece leaving this node lies on */
    bool is_new;    /* inserted, rather than an original vertex */
    bool keeps;     /* the piece leaving this node bounds the result */
    bool is_shared; /* that piece lies on the other outline too */
    bool is_walked;
    ListNode *next, *previous;
    ListNode *twin; /* the same point in the other list, or NULL */
    int32_t place;  /* for the walk: where the point stands in the open ring, from 1 */
};

typedef ARRAY(ListNode) ListRing;
typedef ARRAY(ListRing) VertexList;

/* Both polygons must be simple and named, with the inside on the same hand of every ring: on the
 * left for an `orientation` of 1. A stretch that both run along the same way counts as the subject's. */
void build_vertex_lists(Job *job, const Polygon polygons[2], int32_t orientation, VertexList lists[2]);

#endif
