#include "handlers/study/harvest.h"

#include "handlers/fields.h"
#include "handlers/study/cell.h"
#include "handlers/study/output.h"

#include <math.h>
#include <string.h>

/* Bytes. Only millions of very short series, or of different texts, come near it. */
enum { MOST_CELL_MEMORY = 640 << 20 };

typedef struct {
    Harvest *harvest;
    OutputColumn *column;
    size_t index;
    Value value;
} Deposit;

static void release(void *resource) {
    Harvest *harvest = resource;
    arena_free(&harvest->cells);
    pthread_mutex_destroy(&harvest->lock);
}

Harvest *harvest_new(Call *study, const json_t *outputs, size_t count) {
    Harvest *harvest = ARENA_NEW(study->arena, Harvest, 1);
    harvest->lock = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
    arena_defer(study->arena, harvest, release);
    harvest->cells.limit = MOST_CELL_MEMORY;
    harvest->count = count;
    harvest->status = ARENA_NEW(study->arena, const char *, count);
    harvest->width = harvest->column_count = json_object_size(outputs);
    harvest->columns = ARENA_NEW(study->arena, OutputColumn, harvest->column_count);
    const char **names = sorted_keys(study->arena, outputs);
    for (size_t i = 0; i < harvest->column_count; i++) {
        OutputColumn *column = &harvest->columns[i];
        column->name = names[i];
        column->pointer = field_text(outputs, names[i]);
        column->numbers = ARENA_NEW(study->arena, double, count);
        column->widest = 1;
    }
    return harvest;
}

static Value *keep(Harvest *harvest, const Value *value) {
    const Value copy = cell_copy(&harvest->cells, value);
    return arena_copy(&harvest->cells, &copy, 1, sizeof copy);
}

static Value *keep_once(Harvest *harvest, const Value *value) {
    /* No text is mistaken for these, which are not UTF-8. */
    const char *text = value->kind == VALUE_STRING ? value->string : NULL;
    const char *flag = !text && value->boolean ? "\xff" : "\xfe";
    const size_t known = names_find(&harvest->texts, text ? text : flag, strlen(text ? text : flag));
    if (known != NAME_ABSENT)
        return harvest->shared[known];
    const size_t place = harvest->texts.count;
    harvest->shared = arena_grow(&harvest->cells, harvest->shared, place, &harvest->shared_capacity, sizeof(Value *));
    Value *kept = harvest->shared[place] = keep(harvest, value);
    const char *key = text ? kept->string : flag;
    names_add(&harvest->texts, &harvest->cells, key, strlen(key), place);
    return kept;
}

static void deposit(void *context) {
    const Deposit *deposit = context;
    Harvest *harvest = deposit->harvest;
    if (!deposit->column->others)
        deposit->column->others = ARENA_NEW(&harvest->cells, ValueMember, harvest->count);
    deposit->column->others[deposit->index].value =
        deposit->value.kind < VALUE_OBJECT ? keep_once(harvest, &deposit->value) : keep(harvest, &deposit->value);
}

/* Each output counts at its longest, as a table would hold it. */
static Status add_other(Deposit cell, Control *control) {
    Harvest *harvest = cell.harvest;
    const size_t size = cell_size(&cell.value);
    pthread_mutex_lock(&harvest->lock);
    if (size > cell.column->widest) {
        harvest->width += size - cell.column->widest;
        cell.column->widest = size;
    }
    Status status = cell_check_total(control, "outputs", harvest->width, harvest->count);
    if (status == STATUS_OK && !arena_guard(&harvest->cells, deposit, &cell))
        status = harvest->cells.limit_reached
                     ? refuse(control, STATUS_TOO_LARGE,
                              "The sweep's texts and series take more than the limit of %d MB. Take fewer points, or "
                              "name single numbers as outputs.",
                              MOST_CELL_MEMORY >> 20)
                     : refuse(control, STATUS_OUT_OF_MEMORY, "There is no memory left for the sweep's outputs.");
    pthread_mutex_unlock(&harvest->lock);
    return status;
}

static Status add_output(Harvest *harvest, OutputColumn *column, size_t index, const Call *point) {
    Value value;
    if (!output_find(point, column->pointer, &value)) {
        column->absences++;
        return STATUS_OK;
    }
    if (!atomic_load_explicit(&column->was_found, memory_order_relaxed))
        column->was_found = true;
    if (value.kind == VALUE_NUMBER)
        column->numbers[index] = value.number;
    else if (value.kind != VALUE_NULL)
        return add_other((Deposit){harvest, column, index, value}, point->control);
    return STATUS_OK;
}

Status harvest_add(Harvest *harvest, size_t index, const Call *point, Status status) {
    harvest->status[index] = status_code(status);
    if (status != STATUS_OK || point->warnings->count > 0) {
        pthread_mutex_lock(&harvest->lock);
        if (status != STATUS_OK)
            notes_add_refusal(&harvest->notes, index, point, status);
        else
            notes_add_warnings(&harvest->notes, index, point);
        pthread_mutex_unlock(&harvest->lock);
    }
    for (OutputColumn *column = harvest->columns; column < harvest->columns + harvest->column_count; column++) {
        column->numbers[index] = NAN;
        if (status == STATUS_OK)
            TRY(add_output(harvest, column, index, point));
    }
    return STATUS_OK;
}

Value harvest_column(const Harvest *harvest, Arena *arena, const OutputColumn *column) {
    const Value numbers = {.kind = VALUE_NUMBERS, .count = harvest->count, .numbers = column->numbers, .stride = 1};
    if (!column->others)
        return numbers;
    Value *null = ARENA_NEW(arena, Value, 1);
    for (size_t i = 0; i < harvest->count; i++) {
        const Value number = value_at(&numbers, i);
        if (!column->others[i].value)
            column->others[i].value = number.kind == VALUE_NULL ? null : arena_copy(arena, &number, 1, sizeof number);
    }
    return (Value){.kind = VALUE_ARRAY, .count = harvest->count, .members = column->others};
}
