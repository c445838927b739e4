/* A student's table of a walk, as what it says about each state. */
#ifndef CHECK_OBSERVED_H
#define CHECK_OBSERVED_H

#include "check/findings.h"

typedef enum { QUANTITY_X, QUANTITY_Y, QUANTITY_D } Quantity;

typedef struct {
    int32_t state;
    Quantity quantity;
    Written value;
    int32_t row, column; /* where it was written */
} Observation;

/* By state; within one, pixels before decision values. */
typedef ARRAY(Observation) Observations;

Ratio quantity_of(WalkState state, Quantity quantity);
bool observes(Job *job, const Observation *observation, WalkState state);

/* In slips.c. Names the slip only if a walk that makes it reproduces all that was written. */
Slip name_slip(Job *job, const Stepper *stepper, Pixel start, Observations seen);

#endif
