/* Writes what was read into the scenario. */
#include "handlers/codec/csv/file.h"
#include "handlers/codec/pointer.h"
#include "handlers/fields.h"

#include <math.h>
#include <string.h>

static json_t *child_at(Arena *arena, json_t *parent, PointerStep step) {
    size_t index = 0;
    if (json_is_array(parent) && pointer_step_index(step, &index))
        return json_array_get(parent, index);
    return json_object_get(parent, pointer_step_key(arena, step));
}

/* Takes over a new array's reference. */
static json_t *put(CsvFile *file, const char *pointer, json_t *array, const size_t *lines, size_t count) {
    Call *call = file->call;
    json_owned(call->arena, array);
    json_t *parent = call->scenario;
    PointerStep step = {"", 0};
    for (const char *rest = pointer; pointer_next(&rest, &step) && *rest;)
        parent = child_at(call->arena, parent, step);
    const char *key = pointer_step_key(call->arena, step);
    if (json_object_get(parent, key))
        call_note_fault(call, pointer, "comes from the file; leave it out of the query");
    if (lines)
        call_note_lines(call, arena_text(call->arena, pointer, strlen(pointer)), lines, count);
    return field_set(call, parent, key, json_incref(array));
}

/* `suffix` follows the element's own pointer. */
static void check_filled(CsvFile *file, const CsvColumn *series, const char *pointer, const char *suffix) {
    Arena *arena = file->call->arena;
    for (size_t i = 0, listed = 0; i < series->count && listed < 100; i++) {
        if (!isnan(series->values[i]))
            continue;
        listed++;
        call_note_fault(file->call, arena_printf(arena, "%s/%zu%s", pointer, i, suffix),
                        "is missing: `%s` has no value for %s; fill it in, or cut the file there",
                        csv_excerpt(arena, series->name), date_text(arena, series->dates[i]));
    }
}

void csv_put_values_or_nulls(CsvFile *file, const CsvColumn *series, const char *pointer) {
    put(file, pointer, json_numbers(series->values, series->count), series->lines, series->count);
}

void csv_put_values(CsvFile *file, const CsvColumn *series, const char *pointer) {
    csv_put_values_or_nulls(file, series, pointer);
    check_filled(file, series, pointer, "");
}

void csv_put_dates(CsvFile *file, const CsvColumn *series, const char *pointer) {
    json_t *array = put(file, pointer, json_array(), series->lines, series->count);
    for (size_t i = 0; i < series->count; i++) {
        char text[DATE_TEXT_SIZE];
        date_write(series->dates[i], text);
        array_add(file->call, array, json_string_nocheck(text));
    }
}

void csv_put_rows(CsvFile *file, CsvColumns series, const char *pointer) {
    const size_t count = series.count ? series.at[0]->count : 0;
    json_t *array = put(file, pointer, json_array(), count ? series.at[0]->lines : NULL, count);
    for (size_t i = 0; i < count; i++) {
        json_t *row = array_add(file->call, array, json_array());
        for (size_t s = 0; s < series.count; s++)
            array_add(file->call, row, json_number_or_null(series.at[s]->values[i]));
    }
    for (size_t s = 0; s < series.count && file->call->fault_count < 100; s++)
        check_filled(file, series.at[s], pointer, arena_printf(file->call->arena, "/%zu", s));
}

void csv_put_names(CsvFile *file, CsvColumns columns, const char *pointer) {
    json_t *array = put(file, pointer, json_array(), NULL, 0);
    for (size_t i = 0; i < columns.count; i++)
        array_add(file->call, array, json_string(columns.at[i]->name));
}

static void add_named(Call *call, json_t *array, const char *name) {
    field_set(call, array_add(call, array, json_object()), "name", json_string(name));
}

json_t *csv_put_named(CsvFile *file, CsvColumns columns, const char *pointer) {
    json_t *array = put(file, pointer, json_array(), NULL, 0);
    for (size_t i = 0; i < columns.count; i++)
        add_named(file->call, array, columns.at[i]->name);
    return array;
}

json_t *csv_put_records(CsvFile *file, const char *pointer) {
    const Timeline *records = file->records;
    json_t *array = put(file, pointer, json_array(), records->lines, records->count);
    for (size_t i = 0; i < records->count; i++)
        add_named(file->call, array, sheet_cell(&file->sheet, records->rows[i].row, file->name_column));
    return array;
}
