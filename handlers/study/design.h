/* The points of a sweep: a grid, a list or random draws. Any point can be had by its index alone. */
#ifndef HANDLERS_STUDY_DESIGN_H
#define HANDLERS_STUDY_DESIGN_H

#include "handlers/study/subject.h"

#include <stdint.h>

enum { SWEEP_MAX_POINTS = 1000000 };

typedef enum { AXIS_RANGE, AXIS_LIST, AXIS_POINTS, AXIS_UNIFORM, AXIS_NORMAL } AxisKind;

/* How one input moves. */
typedef struct {
    AxisKind kind;
    const Input *input;
    const json_t *list;   /* of values, or of points */
    double first, second; /* from and to, low and high, or mean and standard deviation */
    size_t count, stride; /* in a grid: its values, and the points that each lasts for */
    uint64_t stream;      /* of its draws */
} Axis;

typedef struct {
    Subject subject;
    Axis axes[STUDY_MAX_INPUTS]; /* one for each input, sorted by pointer */
    size_t count;                /* of points */
} Design;

/* Checks all but the outputs, in time that depends on the request's size and not on the number of points. */
Status design_read(Call *study, Design *design);

/* A call for one point, with its inputs set. */
Call *design_start_point(const Design *design, const Bench *bench, size_t index);

/* The result's `inputs`. */
Status design_put_inputs(const Design *design, Call *study);

#endif
