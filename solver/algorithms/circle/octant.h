/* The midpoint and Bresenham circles over one octant. They choose the same pixels: p = 2d + 1. */
#ifndef ALGORITHMS_CIRCLE_OCTANT_H
#define ALGORITHMS_CIRCLE_OCTANT_H

#include "algorithms/circle/round.h"

typedef enum { OCTANT_MIDPOINT, OCTANT_MIDPOINT_REAL, OCTANT_BRESENHAM } OctantForm;

/* The pixels alone, for algorithms that build on a circle. */
Round walk_octant(Job *job, const Problem *problem, OctantForm form);
/* The same, with its three steps of working. */
Round explain_octant(Trace *trace, const Problem *problem, OctantForm form);

/* In hdv.c: Bresenham's original form, over a quadrant. */
Round explain_hdv(Trace *trace, const Problem *problem);

#endif
