#include "base/polygon.h"

#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "base/job.h"

Points path_points(Job *job, Path path)
{
    Points points = {0};
    EACH(i, path)
        PUSH(job, points, path.at[i].at);
    return points;
}

Path ring_reversed(Job *job, Path ring)
{
    Path reversed = {0};
    EACH(i, ring)
        PUSH(job, reversed, ring_vertex(ring, -i));
    return reversed;
}

Ratio ring_area(Job *job, Path ring)
{
    Ratio twice = whole(0);
    EACH(i, ring)
        twice = ratio_add(job, twice, point_cross(job, ring.at[i].at, ring_vertex(ring, i + 1).at));
    return ratio_div(job, twice, whole(2));
}

static int32_t turn_at(Job *job, Path ring, int32_t i)
{
    return side_of_line(job, ring_vertex(ring, i - 1).at, ring.at[i].at, ring_vertex(ring, i + 1).at);
}

int32_t ring_orientation(Job *job, Path ring)
{
    int32_t leftmost = 0;
    EACH(i, ring) {
        if (point_compare(ring.at[i].at, ring.at[leftmost].at) < 0) leftmost = i;
    }
    return turn_at(job, ring, leftmost) < 0 ? -1 : 1;
}

bool ring_is_flat(Job *job, Path ring)
{
    EACH(i, ring) {
        if (turn_at(job, ring, i) != 0) return false;
    }
    return true;
}

bool ring_is_convex(Job *job, Path ring)
{
    int32_t orientation = ring_orientation(job, ring);
    int32_t reversals = 0;
    EACH(i, ring) {
        int32_t turn = turn_at(job, ring, i);
        bool reverses = point_compare(ring_vertex(ring, i - 1).at, ring.at[i].at) !=
                        point_compare(ring.at[i].at, ring_vertex(ring, i + 1).at);
        if (turn == -orientation || (turn == 0 && reverses)) return false;
        reversals += reverses;
    }
    return reversals == 2;
}

Position ring_locate(Job *job, Path ring, Point at)
{
    bool inside = false;
    EACH(i, ring) {
        Point from = ring.at[i].at;
        Point to = ring_vertex(ring, i + 1).at;
        if (on_segment(job, from, to, at)) return ON_BOUNDARY;
        bool rises = ratio_compare(to.y, at.y) > 0;
        if (rises != (ratio_compare(from.y, at.y) > 0) && (side_of_line(job, from, to, at) > 0) == rises)
            inside = !inside;
    }
    return inside ? INSIDE : OUTSIDE;
}

Position polygon_locate(Job *job, Polygon polygon, Point at)
{
    bool inside = false;
    EACH(i, polygon) {
        Position position = ring_locate(job, polygon.at[i], at);
        if (position == ON_BOUNDARY) return ON_BOUNDARY;
        inside ^= position == INSIDE;
    }
    return inside ? INSIDE : OUTSIDE;
}

Polygon polygon_oriented(Job *job, Polygon polygon, int32_t orientation)
{
    Polygon oriented = {0};
    EACH(i, polygon) {
        bool is_right = ring_orientation(job, polygon.at[i]) == (i ? -orientation : orientation);
        PUSH(job, oriented, is_right ? polygon.at[i] : ring_reversed(job, polygon.at[i]));
    }
    return oriented;
}

Polygon polygon_of_ring(Job *job, Path ring)
{
    Polygon polygon = {0};
    PUSH(job, polygon, ring);
    return polygon;
}

Path ring_of_box(Job *job, Box box)
{
    const Point corners[] = {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
    Path ring = {0};
    for (int32_t i = 0; i < COUNT_OF(corners); i++)
        PUSH(job, ring, (Vertex){corners[i], NULL, NOWHERE});
    return ring;
}

Edges polygon_edges(Job *job, Polygon polygon)
{
    Edges edges = {0};
    EACH(r, polygon) {
        Path ring = polygon.at[r];
        EACH(i, ring)
            PUSH(job, edges, (Edge){ring.at[i], ring_vertex(ring, i + 1), r});
    }
    return edges;
}

Box polygon_bounds(Polygon polygon)
{
    Box bounds = {polygon.at[0].at[0].at, polygon.at[0].at[0].at};
    EACH(r, polygon) {
        EACH(i, polygon.at[r]) {
            Point at = polygon.at[r].at[i].at;
            bounds = (Box){box_around(bounds.low, at).low, box_around(bounds.high, at).high};
        }
    }
    return bounds;
}

typedef struct {
    Box box;
    int32_t index;
} BoxedEdge;

static int order_from_left(const void *first, const void *second)
{
    const BoxedEdge *a = first;
    const BoxedEdge *b = second;
    int32_t order = ratio_compare(a->box.low.x, b->box.low.x);
    return order ? order : a->index - b->index;
}

/* Sorted from the left, an edge need only be tried against those that start before it ends. */
bool polygon_meets_itself(Job *job, Polygon polygon, Edge *first, Edge *second)
{
    Edges edges = polygon_edges(job, polygon);
    BoxedEdge *sorted = NEW(job, BoxedEdge, edges.count);
    EACH(i, edges)
        sorted[i] = (BoxedEdge){box_around(edges.at[i].from.at, edges.at[i].to.at), i};
    qsort(sorted, (size_t)edges.count, sizeof *sorted, order_from_left);
    EACH(i, edges) {
        for (int32_t k = i + 1;
             k < edges.count && ratio_compare(sorted[k].box.low.x, sorted[i].box.high.x) <= 0; k++) {
            const Edge *a = &edges.at[smaller(sorted[i].index, sorted[k].index)];
            const Edge *b = &edges.at[larger(sorted[i].index, sorted[k].index)];
            bool neighbours = a->ring == b->ring && (b - a == 1 || b - a == polygon.at[a->ring].count - 1);
            Point shared[2];
            if (segments_meet(job, a->from.at, a->to.at, b->from.at, b->to.at, shared) <= neighbours)
                continue;
            *first = *a;
            *second = *b;
            return true;
        }
    }
    return false;
}

const char *numbered_name(Job *job, const char *prefix, int32_t number)
{
    Buffer name = buffer_in(job);
    put(&name, prefix);
    put_integer(&name, number);
    return buffer_string(&name);
}

const char *edge_name(Job *job, Edge edge)
{
    return joined(job, edge.from.name, edge.to.name);
}

static bool has_name(Polygon polygon, const char *name)
{
    EACH(r, polygon) {
        EACH(i, polygon.at[r]) {
            const char *taken = polygon.at[r].at[i].name;
            if (taken && strcmp(taken, name) == 0) return true;
        }
    }
    return false;
}

Polygon polygon_named(Job *job, Polygon polygon, const char *prefix)
{
    enum { LETTERS_BEFORE_P = 15 };
    int32_t total = 0;
    bool some_named = false;
    EACH(r, polygon) {
        total += polygon.at[r].count;
        EACH(i, polygon.at[r])
            some_named |= polygon.at[r].at[i].name != NULL;
    }
    if (!prefix && total > LETTERS_BEFORE_P) prefix = "V";

    Polygon named = {0};
    int32_t index = 0;
    EACH(r, polygon) {
        Path ring = {0};
        EACH(i, polygon.at[r]) {
            Vertex vertex = polygon.at[r].at[i];
            if (!vertex.name) {
                const char letter = (char)('A' + index % LETTERS_BEFORE_P);
                vertex.name = prefix ? numbered_name(job, prefix, index + 1) : job_string(job, &letter, 1);
                while (some_named && has_name(polygon, vertex.name))
                    vertex.name = joined(job, vertex.name, "'");
            }
            PUSH(job, ring, vertex);
            index++;
        }
        PUSH(job, named, ring);
    }
    return named;
}
