/* Choosing columns, by an analysis's names for them or by the query's `column`. */
#include "handlers/codec/csv/file.h"
#include "handlers/codec/csv/names.h"

#include <stdlib.h>
#include <string.h>

/* The ways in which a request may name a column, in the order in which they are tried. */
typedef enum { BY_EXACT_NAME, BY_EXACT_HEADING, BY_HEADING, BY_POSITION, BY_PART, WAY_COUNT } Way;

typedef struct {
    const char *text, *folded;
    size_t position; /* 0 unless the text is a whole number */
} Request;

/* A column's name and headings, folded, with a line end before and after each. */
typedef const char *Labels;

static CsvColumns no_columns(const CsvFile *file) {
    return (CsvColumns){ARENA_NEW(file->call->arena, CsvColumn *, file->columns.count), 0};
}

CsvColumns csv_columns(const CsvFile *file) {
    CsvColumns columns = no_columns(file);
    for (size_t i = 0; i < file->columns.count; i++)
        if (!file->columns.at[i]->source->is_on_request)
            columns.at[columns.count++] = file->columns.at[i];
    return columns;
}

CsvColumn *csv_find(CsvColumns columns, const char *names) {
    for (;; names++) {
        const size_t length = strcspn(names, "|");
        for (size_t i = 0; i < columns.count; i++)
            if (name_equals(columns.at[i]->name, strlen(columns.at[i]->name), names, length))
                return columns.at[i];
        names += length;
        if (!*names)
            return NULL;
    }
}

static Labels fold_labels(Arena *arena, const CsvColumn *column) {
    const CsvSource *source = column->source;
    size_t size = strlen(column->name) + 3;
    for (size_t i = 0; i < source->heading_count; i++)
        size += strlen(source->headings[i]) + 1;
    char *labels = ARENA_NEW(arena, char, size), *end = stpcpy(labels, "\n");
    for (size_t i = 0; i <= source->heading_count; i++) {
        const char *label = i < source->heading_count ? source->headings[i] : column->name;
        name_fold(label, strlen(label), end);
        end = stpcpy(end + strlen(end), "\n");
    }
    return labels;
}

static Request parse_request(Arena *arena, const char *text) {
    const size_t length = strlen(text);
    char *folded = ARENA_NEW(arena, char, length + 1);
    name_fold(text, length, folded);
    const bool is_position = length <= 9 && strspn(text, "0123456789") == length;
    return (Request){text, folded, is_position ? strtoul(text, NULL, 10) : 0};
}

static bool has_heading(const CsvSource *source, const char *text) {
    for (size_t i = 0; i < source->heading_count; i++)
        if (strcmp(source->headings[i], text) == 0)
            return true;
    return false;
}

/* Positions count the columns of numbers. */
static void match(const CsvFile *file, const Labels *labels, Request request, Way way, CsvColumns *found) {
    const char *part = way == BY_PART ? request.folded : arena_printf(file->call->arena, "\n%s\n", request.folded);
    for (size_t i = 0, position = 0; i < file->columns.count; i++) {
        CsvColumn *column = file->columns.at[i];
        bool matches = false;
        position += column->is_numeric;
        if (way == BY_EXACT_NAME)
            matches = strcmp(column->name, request.text) == 0;
        else if (way == BY_EXACT_HEADING)
            matches = has_heading(column->source, request.text);
        else if (way == BY_POSITION)
            matches = column->is_numeric && position == request.position;
        else
            matches = *request.folded && strstr(labels[i], part);
        if (matches)
            found->at[found->count++] = column;
    }
}

static Status pick_requested(CsvFile *file, CsvColumns *picked) {
    Call *call = file->call;
    Labels *labels = ARENA_NEW(call->arena, Labels, file->columns.count);
    for (size_t i = 0; i < file->columns.count; i++)
        labels[i] = fold_labels(call->arena, file->columns.at[i]);
    bool *is_picked = ARENA_NEW(call->arena, bool, file->columns.count);
    CsvColumns found = no_columns(file);
    for (size_t i = 0; i < file->upload->column_count; i++) {
        TRY(control_check(call->control));
        const Request request = parse_request(call->arena, file->upload->columns[i]);
        found.count = 0;
        for (Way way = 0; way < WAY_COUNT && found.count == 0; way++)
            match(file, labels, request, way, &found);
        if (found.count == 0)
            return call_fault(call, "/column", "`%s` matches nothing in the file, which has %s",
                              csv_excerpt(call->arena, request.text), csv_list_names(call->arena, file->columns));
        if (found.count > 1)
            return call_fault(call, "/column", "`%s` matches %s; give the whole name of one, or its position",
                              csv_excerpt(call->arena, request.text), csv_list_names(call->arena, found));
        if (!is_picked[found.at[0]->source->position])
            picked->at[picked->count++] = found.at[0];
        is_picked[found.at[0]->source->position] = true;
    }
    return STATUS_OK;
}

Status csv_pick(CsvFile *file, CsvColumns *picked) {
    *picked = no_columns(file);
    if (file->upload->column_count > 0)
        return pick_requested(file, picked);
    for (size_t i = 0; i < file->columns.count; i++)
        if (file->columns.at[i]->is_numeric && !file->columns.at[i]->source->is_on_request)
            picked->at[picked->count++] = file->columns.at[i];
    if (picked->count > 0)
        return STATUS_OK;
    const size_t first = file->records->rows[0].row; /* a file of series always has one */
    return file_refuse_no_numbers(file, first, first + file->records->count, file->name_column);
}

Status csv_pick_one(CsvFile *file, CsvColumn **picked) {
    CsvColumns all;
    TRY(csv_pick(file, &all));
    if (all.count > 1)
        return call_fault(file->call, "/column", "must pick just one of %s", csv_list_names(file->call->arena, all));
    *picked = all.at[0];
    return STATUS_OK;
}

static int by_position(const void *a, const void *b) {
    return (int)(*(CsvColumn *const *)a)->source->position - (int)(*(CsvColumn *const *)b)->source->position;
}

void csv_sort_columns(CsvColumns columns) {
    if (columns.count > 1)
        qsort(columns.at, columns.count, sizeof(CsvColumn *), by_position);
}
