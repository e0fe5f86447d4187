/* The long layout of SDMX: a row for each observation, under a header with `TIME_PERIOD` and `OBS_VALUE`. */
#include "handlers/codec/buffer.h"
#include "handlers/codec/csv/file.h"
#include "handlers/codec/csv/names.h"

typedef struct {
    CsvFile *file;
    size_t header, time, value;
    size_t *keys; /* the columns that together name a row's series */
    size_t key_count;
    DatedRow *rows;
    size_t count;
} Long;

typedef struct {
    const char *name;
    size_t first_row;
    DatedRow *rows;
    size_t count;
    bool has_value;
} Group;

/* The BIS writes `TIME_PERIOD:Period`. */
static size_t find_code(const Sheet *sheet, size_t row, const char *code) {
    for (size_t column = 0; column < sheet->rows[row].width; column++) {
        const char *cell = sheet_cell(sheet, row, column);
        if (!sheet_is(sheet, row, column, CELL_MISSING | CELL_NUMBER | CELL_DATE) &&
            name_equals(cell, strcspn(cell, ":"), code, strlen(code)))
            return column;
    }
    return NOWHERE;
}

static bool find_header(Long *layout) {
    const Sheet *sheet = &layout->file->sheet;
    for (layout->header = 0; layout->header < sheet->height; layout->header++) {
        layout->value = find_code(sheet, layout->header, "OBS_VALUE");
        layout->time = layout->value == NOWHERE ? NOWHERE : find_code(sheet, layout->header, "TIME_PERIOD");
        if (layout->time != NOWHERE)
            return true;
    }
    return false;
}

/* A row with neither a date nor a value carries only a series' attributes. */
static Status find_rows(Long *layout) {
    const Sheet *sheet = &layout->file->sheet;
    const size_t first = layout->header + 1, width = sheet->rows[layout->header].width;
    size_t end = sheet->height;
    while (end > first && !sheet_is(sheet, end - 1, layout->time, CELL_DATE))
        end--;
    TRY(timeline_check_footer(sheet, end, layout->time));
    if (end == first)
        return first < sheet->height ? timeline_refuse_date(sheet, first, layout->time) : sheet_refuse_no_data(sheet);
    layout->rows = ARENA_NEW(sheet->call->arena, DatedRow, end - first);
    for (size_t row = first; row < end; row++) {
        if (sheet->rows[row].width > width)
            return sheet_refuse_long_row(sheet, row, width);
        if (*sheet_cell(sheet, row, layout->time) || !sheet_is(sheet, row, layout->value, CELL_MISSING))
            layout->rows[layout->count++].row = (uint32_t)row;
    }
    return timeline_read_dates(sheet, layout->time, layout->file->upload->date_order, layout->rows, layout->count);
}

static bool repeats_a_date(const Long *layout) {
    NameIndex seen = {0};
    for (size_t i = 0; i < layout->count; i++)
        if (names_add(&seen, layout->file->call->arena, (const char *)&layout->rows[i].date, sizeof(Date), i) !=
            NAME_ABSENT)
            return true;
    return false;
}

/* In SDMX the dimensions stand before the time. Those that vary tell the series apart. */
static bool is_varying_dimension(const Long *layout, size_t column) {
    const Sheet *sheet = &layout->file->sheet;
    const char *title = sheet_cell(sheet, layout->header, column);
    if (layout->count < 2 || !*title || column == layout->value || strncasecmp(title, "OBS_", 4) == 0 ||
        sheet_is(sheet, layout->rows[0].row, column, CELL_DATE))
        return false;
    for (size_t i = 1; i < layout->count; i++)
        if (strcmp(sheet_cell(sheet, layout->rows[i].row, column), sheet_cell(sheet, layout->rows[0].row, column)) != 0)
            return true;
    return false;
}

/* Rows that share no date are one series, unless they are two countries' whose years happen not to overlap. */
static void warn_of_splice(const Long *layout) {
    const Sheet *sheet = &layout->file->sheet;
    for (size_t column = 0; column < layout->time; column++)
        if (is_varying_dimension(layout, column) && !sheet_is(sheet, layout->rows[0].row, column, CELL_NUMBER)) {
            call_warn(sheet->call, "csv_assumed",
                      "The rows were read as one series, since no date is repeated, though their `%s` varies. If they "
                      "are several, head that column `KEY`.",
                      sheet_quote(sheet, layout->header, column));
            return;
        }
}

/* Eurostat and the OECD write no key. */
static void find_keys(Long *layout) {
    const Sheet *sheet = &layout->file->sheet;
    layout->keys = ARENA_NEW(sheet->call->arena, size_t, layout->time + 1);
    size_t key = find_code(sheet, layout->header, "KEY");
    key = key == NOWHERE ? find_code(sheet, layout->header, "series_key") : key;
    if (key != NOWHERE)
        layout->keys[layout->key_count++] = key;
    else if (!repeats_a_date(layout))
        warn_of_splice(layout);
    else
        for (size_t column = 0; column < layout->time; column++)
            if (is_varying_dimension(layout, column))
                layout->keys[layout->key_count++] = column;
}

static void write_key(const Long *layout, size_t row, Buffer *key) {
    const Sheet *sheet = &layout->file->sheet;
    key->size = 0;
    if (layout->key_count == 0)
        buffer_add_text(key, sheet_cell(sheet, layout->header, layout->value));
    for (size_t i = 0; i < layout->key_count; i++) {
        if (i > 0)
            buffer_add_char(key, '.');
        buffer_add_text(key, sheet_cell(sheet, row, layout->keys[i]));
    }
}

static Status group_rows(const Long *layout, Group **groups, size_t *count) {
    const Sheet *sheet = &layout->file->sheet;
    Arena *arena = sheet->call->arena;
    NameIndex known = {0};
    Buffer *key = buffer_new(arena);
    size_t *group_of = ARENA_NEW(arena, size_t, layout->count), capacity = 1;
    *groups = ARENA_NEW(arena, Group, capacity);
    for (size_t i = 0; i < layout->count; i++) {
        const size_t row = layout->rows[i].row;
        write_key(layout, row, key);
        if (key->size == 0)
            return sheet_refuse(sheet, row, layout->keys[0], "the series' key is missing; fill it in");
        group_of[i] = names_find(&known, key->bytes, key->size);
        if (group_of[i] == NAME_ABSENT) {
            if (*count == CSV_MAX_COLUMNS)
                return refuse(sheet->call->control, STATUS_TOO_LARGE, "A CSV file may have at most %d series.",
                              CSV_MAX_COLUMNS);
            *groups = arena_grow(arena, *groups, *count, &capacity, sizeof **groups);
            (*groups)[*count] = (Group){.name = arena_text(arena, key->bytes, key->size), .first_row = row};
            names_add(&known, arena, (*groups)[*count].name, key->size, *count);
            group_of[i] = (*count)++;
        }
        (*groups)[group_of[i]].count++;
    }
    for (size_t i = 0; i < layout->count; i++) {
        Group *group = &(*groups)[group_of[i]];
        if (!group->rows) {
            group->rows = ARENA_NEW(arena, DatedRow, group->count);
            group->count = 0;
        }
        group->rows[group->count++] = layout->rows[i];
        group->has_value |= !sheet_is(sheet, layout->rows[i].row, layout->value, CELL_MISSING);
    }
    return STATUS_OK;
}

static void add_series(const Long *layout, const Group *group) {
    const Sheet *sheet = &layout->file->sheet;
    const char **headings = ARENA_NEW(sheet->call->arena, const char *, layout->key_count);
    for (size_t i = 0; i < layout->key_count; i++)
        headings[i] = sheet_cell(sheet, group->first_row, layout->keys[i]);
    file_add_column(layout->file, group->name,
                    (CsvSource){.column = layout->value,
                                .timeline = timeline_new(sheet, group->rows, group->count),
                                .headings = headings,
                                .heading_count = layout->key_count});
}

Status layout_long(CsvFile *file) {
    Long layout = {.file = file};
    if (!find_header(&layout))
        return STATUS_OK;
    TRY(find_rows(&layout));
    find_keys(&layout);
    Group *groups = NULL;
    size_t count = 0;
    TRY(group_rows(&layout, &groups, &count));
    for (size_t i = 0; i < count; i++)
        if (groups[i].has_value)
            add_series(&layout, &groups[i]);
    if (file->columns.count == 0)
        return sheet_refuse(&file->sheet, layout.header, layout.value,
                            "every value of this column is missing; export a span of time that has data");
    return STATUS_OK;
}
