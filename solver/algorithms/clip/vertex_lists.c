#include "algorithms/clip/vertex_lists.h"

#include <assert.h>
#include <stdlib.h>

#include "trace/trace.h"

typedef ARRAY(ListNode *) NodeIndex;

static int order_points(const void *a, const void *b)
{
    return point_compare(*(const Point *)a, *(const Point *)b);
}

static int order_nodes(const void *a, const void *b)
{
    return point_compare((*(ListNode *const *)a)->vertex.at, (*(ListNode *const *)b)->vertex.at);
}

/* Fills meetings[side][edge] with the points where that edge meets the other outline. */
static void find_meetings(Job *job, const Edges edges[2], Points *const meetings[2])
{
    int64_t total = 0;
    EACH(i, edges[SUBJECT]) {
        const Edge *a = &edges[SUBJECT].at[i];
        EACH(j, edges[WINDOW]) {
            const Edge *b = &edges[WINDOW].at[j];
            Point shared[2];
            int32_t count = segments_meet(job, a->from.at, a->to.at, b->from.at, b->to.at, shared);
            for (int32_t k = 0; k < count; k++) {
                expect_rows(job, ++total);
                PUSH(job, meetings[SUBJECT][i], shared[k]);
                PUSH(job, meetings[WINDOW][j], shared[k]);
            }
        }
    }
}

static void split_edge(Job *job, ListRing *ring, Side side, Edge edge, Points meetings)
{
    PUSH(job, *ring, (ListNode){.vertex = edge.from, .side = side, .edge = edge});
    if (meetings.count) qsort(meetings.at, (size_t)meetings.count, sizeof(Point), order_points);
    bool ascends = point_compare(edge.from.at, edge.to.at) < 0;
    EACH(i, meetings) {
        Point at = meetings.at[ascends ? i : meetings.count - 1 - i];
        if (!point_equal(at, LAST(*ring).vertex.at) && !point_equal(at, edge.to.at))
            PUSH(job, *ring,
                 (ListNode){.vertex = {at, NULL, NOWHERE}, .side = side, .edge = edge, .is_new = true});
    }
}

/* Returns the nodes sorted by position. */
static NodeIndex build_list(Job *job, VertexList *list, Side side, Edges edges, const Points *meetings)
{
    EACH(i, edges) {
        if (edges.at[i].ring == list->count) PUSH(job, *list, (ListRing){0});
        assert(list->count > 0);
        split_edge(job, &LAST(*list), side, edges.at[i], meetings[i]);
    }
    NodeIndex index = {0};
    EACH(r, *list) {
        ListRing ring = list->at[r];
        EACH(i, ring) {
            ring.at[i].next = &ring.at[(i + 1) % ring.count];
            ring.at[i].next->previous = &ring.at[i];
            PUSH(job, index, &ring.at[i]);
        }
    }
    if (index.count) qsort(index.at, (size_t)index.count, sizeof(ListNode *), order_nodes);
    return index;
}

static void link_twins(NodeIndex subject, NodeIndex window)
{
    for (int32_t i = 0, j = 0; i < subject.count && j < window.count;) {
        int32_t order = point_compare(subject.at[i]->vertex.at, window.at[j]->vertex.at);
        if (order == 0) {
            subject.at[i]->twin = window.at[j];
            window.at[j]->twin = subject.at[i];
        }
        i += order <= 0;
        j += order >= 0;
    }
}

static void name_new_nodes(Job *job, VertexList subject)
{
    int32_t count = 0;
    EACH(r, subject) {
        EACH(i, subject.at[r]) {
            ListNode *node = &subject.at[r].at[i];
            if (!node->twin) continue;
            if (node->is_new)
                node->vertex.name =
                    node->twin->is_new ? numbered_name(job, "I", ++count) : node->twin->vertex.name;
            if (node->twin->is_new) node->twin->vertex.name = node->vertex.name;
        }
    }
}

static Point direction_of_edge(Job *job, Edge edge)
{
    return point_sub(job, edge.to.at, edge.from.at);
}

/* Decides by the directions at the meeting point alone: the other polygon's inside is the wedge
 * between the piece that arrives there and the piece that leaves. */
static void classify_at_meeting(Job *job, ListNode *node, int32_t orientation)
{
    Point own = direction_of_edge(job, node->edge);
    Point out = direction_of_edge(job, node->twin->edge);
    Point in = direction_of_edge(job, node->twin->previous->edge);
    int32_t of_out = orientation * ratio_sign(point_cross(job, out, own));
    int32_t of_in = orientation * ratio_sign(point_cross(job, in, own));
    bool runs_with = of_out == 0 && ratio_sign(point_dot(job, out, own)) > 0;
    bool runs_against = of_in == 0 && ratio_sign(point_dot(job, in, own)) < 0;
    bool is_convex = orientation * ratio_sign(point_cross(job, in, out)) >= 0;
    node->is_shared = runs_with || runs_against;
    if (node->is_shared)
        node->keeps = runs_with && node->side == SUBJECT;
    else
        node->keeps = is_convex ? of_out > 0 && of_in > 0 : of_out > 0 || of_in > 0;
}

static void classify_ring(Job *job, ListRing ring, Polygon other, int32_t orientation)
{
    int32_t first = 0;
    while (first < ring.count && !ring.at[first].twin)
        first++;
    ListNode *node = &ring.at[first % ring.count];
    if (!node->twin) node->previous->keeps = polygon_locate(job, other, node->vertex.at) == INSIDE;
    for (int32_t i = 0; i < ring.count; i++, node = node->next) {
        if (node->twin)
            classify_at_meeting(job, node, orientation);
        else
            node->keeps = node->previous->keeps;
    }
}

void build_vertex_lists(Job *job, const Polygon polygons[2], int32_t orientation, VertexList lists[2])
{
    const Edges edges[] = {polygon_edges(job, polygons[SUBJECT]), polygon_edges(job, polygons[WINDOW])};
    Points *const meetings[] = {NEW(job, Points, edges[SUBJECT].count),
                                NEW(job, Points, edges[WINDOW].count)};
    find_meetings(job, edges, meetings);
    lists[SUBJECT] = lists[WINDOW] = (VertexList){0};
    NodeIndex subject = build_list(job, &lists[SUBJECT], SUBJECT, edges[SUBJECT], meetings[SUBJECT]);
    link_twins(subject, build_list(job, &lists[WINDOW], WINDOW, edges[WINDOW], meetings[WINDOW]));
    name_new_nodes(job, lists[SUBJECT]);
    for (int32_t side = SUBJECT; side <= WINDOW; side++) {
        EACH(r, lists[side])
            classify_ring(job, lists[side].at[r], polygons[!side], orientation);
    }
}
