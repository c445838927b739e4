/* The result of antialiasing: pixels, each with the share of the colour that it gets. */
#ifndef ALGORITHMS_ANTIALIAS_WEIGHTS_H
#define ALGORITHMS_ANTIALIAS_WEIGHTS_H

#include "algorithms/line/line.h"

#define LIST_WEIGHTS TR("List its pixels and their weights.", "写出各像素及其权值。")
#define WEIGHTS_CAPTION TR("the darker a pixel, the greater its weight", "像素越深，权值越大")
#define CENTRED_PIXELS                                                                                       \
    TR("a pixel is the unit square centred on its coordinates", "像素是以其坐标为中心的单位正方形")

typedef struct {
    Pixel at;
    Value weight; /* exact, or real */
} Weight;

typedef ARRAY(Weight) Weights;

/* Leaves a zero weight out. */
void add_weight(Job *job, Weights *weights, Pixel at, Value weight);
/* Shades the scene and writes the answer. */
void finish_weights(Trace *trace, Scene *scene, Weights weights);

/* Serves as `settle` where the line needs a direction. */
void require_length(Job *job, Problem *problem);
/* Pixels that come within a pixel and a half of the line, in the order it is drawn. */
Pixels pixels_near(Job *job, Line line);
/* States the strip one pixel wide around the line. */
void explain_strip(Trace *trace, Line line);
Scene *strip_scene(Trace *trace, Line line);

#endif
