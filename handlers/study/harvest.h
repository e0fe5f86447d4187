/* What a sweep keeps of its points: a status and the outputs of each. Any thread may add a point. */
#ifndef HANDLERS_STUDY_HARVEST_H
#define HANDLERS_STUDY_HARVEST_H

#include "handlers/study/notes.h"
#include "solvers/base/names.h"

#include <pthread.h>

typedef struct {
    const char *name, *pointer;
    double *numbers;       /* for each point; NaN where it has anything else */
    ValueMember *others;   /* for each point, once any has had something else than a number or null */
    size_t widest;         /* the size of its largest cell */
    atomic_bool was_found; /* in some point's answer, if only as null */
    atomic_size_t absences;
} OutputColumn;

typedef struct {
    size_t count;        /* of points */
    const char **status; /* NULL until the point is added */
    OutputColumn *columns;
    size_t column_count;

    pthread_mutex_t lock; /* over what follows, and the columns' `others` and `widest` */
    Arena cells;
    NameIndex texts; /* to a place in `shared`: a text that many points give is kept once */
    Value **shared;
    size_t shared_capacity, width;
    Notes notes;
} Harvest;

/* `outputs` maps names to pointers. It lives as long as the study's arena. */
Harvest *harvest_new(Call *study, const json_t *outputs, size_t count);

/* Takes a point that was solved or refused. It fails, in the point's control, only if the outputs grow too large. */
Status harvest_add(Harvest *harvest, size_t index, const Call *point, Status status);

/* A column of the result, once every point has been added. */
Value harvest_column(const Harvest *harvest, Arena *arena, const OutputColumn *column);

#endif
