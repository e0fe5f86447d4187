#include "handlers/study/design.h"

#include "handlers/codec/pointer.h"
#include "handlers/fields.h"
#include "handlers/study/cell.h"
#include "solvers/numeric/box_search.h"

#include <float.h>
#include <gsl/gsl_cdf.h>
#include <math.h>
#include <string.h>

/* The output function of SplitMix64 (Steele, Lea & Flood 2014). */
static uint64_t mix(uint64_t bits) {
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111ebU;
    return bits ^ bits >> 31;
}

static const uint64_t GOLDEN_STEP = 0x9e3779b97f4a7c15U;

/* Each input has a stream of its own, so its draws stay the same when another input, or more draws, are added. */
static uint64_t stream_of(size_t seed, const char *pointer) {
    uint64_t stream = mix(seed + GOLDEN_STEP);
    for (; *pointer; pointer++)
        stream = mix(stream + GOLDEN_STEP + (unsigned char)*pointer);
    return stream;
}

static double draw(const Axis *axis, size_t index) {
    const double uniform = ((double)(mix(axis->stream + (index + 1) * GOLDEN_STEP) >> 12) + 0.5) * 0x1p-52;
    if (axis->kind == AXIS_NORMAL) {
        const double value = axis->first + axis->second * gsl_cdf_ugaussian_Pinv(uniform);
        return input_is_whole(axis->input) ? round(value) : value;
    }
    if (input_is_whole(axis->input))
        return fmin(floor(axis->second), floor(box_place(ceil(axis->first), floor(axis->second) + 1, uniform)));
    return box_place(axis->first, axis->second, uniform);
}

/* A step that is a short decimal but for rounding becomes that decimal: 0.3, and not 0.30000000000000004. */
static double range_step(const Axis *axis, size_t step) {
    if (step == 0 || step + 1 == axis->count)
        return step == 0 ? axis->first : axis->second;
    const double value = box_place(axis->first, axis->second, (double)step / (double)(axis->count - 1));
    const double size = fmax(fabs(axis->first), fabs(axis->second));
    double scale = 1;
    while (scale < 1e22 && size * scale < 1e11)
        scale *= 10;
    const double decimal = round(value * scale) / scale;
    return fabs(decimal - value) <= 3 * DBL_EPSILON * size ? decimal : value;
}

static bool is_listed(const Axis *axis) {
    return axis->kind == AXIS_LIST || axis->kind == AXIS_POINTS;
}

static size_t step_at(const Axis *axis, size_t index) {
    return index / axis->stride % axis->count;
}

/* NULL where a point leaves the input as the scenario has it. */
static const json_t *listed_value(const Axis *axis, size_t step) {
    const json_t *element = json_array_get(axis->list, step);
    return axis->kind == AXIS_POINTS ? json_object_get(element, axis->input->pointer) : element;
}

static double number_at(const Axis *axis, size_t index) {
    if (is_listed(axis)) {
        const json_t *value = listed_value(axis, step_at(axis, index));
        return json_is_number(value) ? json_number_value(value) : NAN;
    }
    return axis->kind == AXIS_RANGE ? range_step(axis, step_at(axis, index)) : draw(axis, index);
}

Call *design_start_point(const Design *design, const Bench *bench, size_t index) {
    Call *point = bench_start(bench);
    for (size_t i = 0; i < design->subject.input_count; i++) {
        const Axis *axis = &design->axes[i];
        if (!is_listed(axis))
            bench_set(bench, point, i, json_real(number_at(axis, index)));
        else if (listed_value(axis, step_at(axis, index)))
            bench_set(bench, point, i, json_deep_copy(listed_value(axis, step_at(axis, index))));
    }
    return point;
}

static Status add_inputs(Call *study, Design *design, const json_t *map, const char *origin) {
    const char **pointers = sorted_keys(study->arena, map);
    for (size_t i = 0; i < json_object_size(map); i++)
        TRY(subject_add_input(study, &design->subject, pointers[i], pointer_join(study->arena, origin, pointers[i])));
    return STATUS_OK;
}

static Status refuse_points(Call *study, double count) {
    return refuse(study->control, STATUS_TOO_LARGE, "The sweep has %.15g points; the limit is %d.",
                  fmin(count, DBL_MAX), SWEEP_MAX_POINTS);
}

static Status read_grid(Call *study, Design *design, const json_t *grid) {
    TRY(add_inputs(study, design, grid, "/grid"));
    double count = 1;
    for (size_t i = design->subject.input_count; i-- > 0;) {
        const Input *input = &design->subject.inputs[i];
        const json_t *values = json_object_get(grid, input->pointer);
        Axis *axis = &design->axes[i];
        if (json_is_array(values)) {
            *axis = (Axis){.kind = AXIS_LIST, .list = values, .count = json_array_size(values)};
        } else {
            input_require_number(study, input);
            *axis = (Axis){.kind = AXIS_RANGE,
                           .first = field_number(values, "from"),
                           .second = field_number(values, "to"),
                           .count = field_count(values, "count")};
        }
        axis->input = input;
        axis->stride = (size_t)fmin(count, SWEEP_MAX_POINTS);
        count *= (double)axis->count;
    }
    design->count = (size_t)fmin(count, SWEEP_MAX_POINTS);
    return count > SWEEP_MAX_POINTS ? refuse_points(study, count) : STATUS_OK;
}

static Status read_points(Call *study, Design *design, const json_t *points) {
    json_t *first_use = json_owned(study->arena, json_object());
    design->count = json_array_size(points);
    for (size_t i = 0; i < design->count && json_object_size(first_use) <= STUDY_MAX_INPUTS; i++) {
        const char *pointer = NULL;
        json_t *value = NULL;
        json_object_foreach(json_array_get(points, i), pointer, value) {
            if (!json_object_get(first_use, pointer))
                field_set(study, first_use, pointer, json_sprintf("/points/%zu", i));
        }
    }
    const char **pointers = sorted_keys(study->arena, first_use);
    for (size_t i = 0; i < json_object_size(first_use); i++)
        TRY(subject_add_input(study, &design->subject, pointers[i],
                              pointer_join(study->arena, field_text(first_use, pointers[i]), pointers[i])));
    for (size_t i = 0; i < design->subject.input_count; i++)
        design->axes[i] = (Axis){.kind = AXIS_POINTS,
                                 .input = &design->subject.inputs[i],
                                 .list = points,
                                 .count = design->count,
                                 .stride = 1};
    return STATUS_OK;
}

static void check_distribution(Call *study, const Axis *axis) {
    const char *origin = axis->input->origin;
    input_require_number(study, axis->input);
    if (axis->kind == AXIS_NORMAL && axis->second < 0)
        call_note_fault(study, arena_printf(study->arena, "%s/normal/1", origin),
                        "is a standard deviation, and must be at least 0; got %g", axis->second);
    else if (axis->kind == AXIS_UNIFORM && axis->first > axis->second)
        call_note_fault(study, arena_printf(study->arena, "%s/uniform", origin),
                        "must be [low, high], the lower first; got [%g, %g]", axis->first, axis->second);
    else if (axis->kind == AXIS_UNIFORM && input_is_whole(axis->input) && ceil(axis->first) > axis->second)
        call_note_fault(study, arena_printf(study->arena, "%s/uniform", origin), "must hold a whole number");
}

static Status read_draws(Call *study, Design *design, const json_t *draws) {
    const json_t *inputs = json_object_get(draws, "inputs");
    design->count = field_count(draws, "count");
    if (design->count > SWEEP_MAX_POINTS)
        return refuse_points(study, (double)design->count);
    TRY(add_inputs(study, design, inputs, "/draws/inputs"));
    for (size_t i = 0; i < design->subject.input_count; i++) {
        const Input *input = &design->subject.inputs[i];
        const json_t *distribution = json_object_get(inputs, input->pointer);
        const bool is_normal = field_present(distribution, "normal");
        const double *pair = field_numbers(study->arena, distribution, is_normal ? "normal" : "uniform");
        design->axes[i] = (Axis){.kind = is_normal ? AXIS_NORMAL : AXIS_UNIFORM,
                                 .input = input,
                                 .first = pair[0],
                                 .second = pair[1],
                                 .stream = stream_of(field_count(draws, "seed"), input->pointer)};
        check_distribution(study, &design->axes[i]);
    }
    return STATUS_OK;
}

/* The result repeats each value for every point that has it. */
static Status check_input_size(Call *study, const Design *design) {
    size_t width = 0;
    for (size_t i = 0; i < design->subject.input_count; i++) {
        size_t widest = 1;
        for (size_t step = 0; is_listed(&design->axes[i]) && step < design->axes[i].count; step++) {
            const size_t size = cell_size_of_json(listed_value(&design->axes[i], step));
            widest = size > widest ? size : widest;
        }
        width += widest;
    }
    return cell_check_total(study->control, "inputs", width, design->count);
}

Status design_read(Call *study, Design *design) {
    const json_t *grid = json_object_get(study->scenario, "grid"), *points = json_object_get(study->scenario, "points"),
                 *draws = json_object_get(study->scenario, "draws");
    if (!grid && !points && !draws)
        call_note_fault(study, "/grid", "is required, or in its place `points` or `draws`");
    if ((grid && points) || (draws && (grid || points)))
        call_note_fault(study, draws ? "/draws" : "/points", "cannot stand beside `%s`; give one of them",
                        grid ? "grid" : "points");
    TRY(subject_open(study, &design->subject));
    TRY(call_verdict(study));
    TRY(grid ? read_grid(study, design, grid)
             : (points ? read_points(study, design, points) : read_draws(study, design, draws)));
    return check_input_size(study, design);
}

static bool is_numeric(const Axis *axis) {
    for (size_t step = 0; is_listed(axis) && step < axis->count; step++) {
        const json_t *value = listed_value(axis, step);
        if (value && !json_is_number(value) && !json_is_null(value))
            return false;
    }
    return true;
}

static Value listed_column(Arena *arena, const Axis *axis, size_t count) {
    Value *values = ARENA_NEW(arena, Value, axis->count);
    for (size_t step = 0; step < axis->count; step++)
        values[step] = cell_from_json(arena, listed_value(axis, step));
    ValueMember *members = ARENA_NEW(arena, ValueMember, count);
    for (size_t i = 0; i < count; i++)
        members[i].value = &values[step_at(axis, i)];
    return (Value){.kind = VALUE_ARRAY, .count = count, .members = members};
}

Status design_put_inputs(const Design *design, Call *study) {
    Value *inputs = put_object(study->result, "inputs");
    for (const Axis *axis = design->axes; axis < design->axes + design->subject.input_count; axis++) {
        TRY(control_check(study->control));
        if (!is_numeric(axis)) {
            put_value(inputs, axis->input->pointer, listed_column(study->arena, axis, design->count));
            continue;
        }
        double *numbers = ARENA_NEW(study->arena, double, design->count);
        for (size_t i = 0; i < design->count; i++)
            numbers[i] = number_at(axis, i);
        put_numbers(inputs, axis->input->pointer, numbers, design->count);
    }
    return STATUS_OK;
}
