#include "handlers/codec/csv/file.h"

#include "handlers/codec/buffer.h"

Status file_open(Call *call, const CsvUpload *upload, CsvFile **opened) {
    CsvFile *file = *opened = ARENA_NEW(call->arena, CsvFile, 1);
    file->call = call;
    file->upload = upload;
    return sheet_read(call, upload, &file->sheet);
}

Status csv_open_series(Call *call, const CsvUpload *upload, const char *const *amount_rows, CsvFile **opened) {
    TRY(file_open(call, upload, opened));
    CsvFile *file = *opened;
    while (amount_rows && amount_rows[file->amount_count])
        file->amount_count++;
    file->amount_rows = ARENA_NEW(call->arena, size_t, file->amount_count);
    for (size_t i = 0; i < file->amount_count; i++)
        file->amount_rows[i] = NOWHERE;
    TRY(layout_long(file));
    return file->columns.count ? STATUS_OK : layout_wide(file, amount_rows);
}

size_t csv_amount_line(const CsvFile *file, size_t index) {
    const size_t row = file->amount_rows[index];
    return row == NOWHERE ? 0 : sheet_line(&file->sheet, row, file->columns.at[0]->source->column);
}

static const char *unique_name(CsvFile *file, const char *name) {
    Arena *arena = file->call->arena;
    const size_t position = file->columns.count;
    file->copies = arena_grow(arena, file->copies, position, &file->copies_capacity, sizeof *file->copies);
    file->copies[position] = 1;
    const size_t first = names_add(&file->names, arena, name, strlen(name), position);
    if (first == NAME_ABSENT)
        return name;
    for (;;) {
        const char *numbered = arena_printf(arena, "%s (%zu)", name, ++file->copies[first]);
        if (names_add(&file->names, arena, numbered, strlen(numbered), position) == NAME_ABSENT)
            return numbered;
    }
}

CsvColumn *file_add_column(CsvFile *file, const char *name, CsvSource source) {
    Arena *arena = file->call->arena;
    if (!*name)
        name = arena_printf(arena, file->sheet.upright ? "line %zu" : "column %zu",
                            file->sheet.upright ? sheet_line(&file->sheet, 0, source.column) : source.column + 1);
    source.position = file->columns.count;
    CsvColumn *column = ARENA_NEW(arena, CsvColumn, 1);
    *column = (CsvColumn){
        .name = unique_name(file, name), .is_numeric = true, .source = arena_copy(arena, &source, 1, sizeof source)};
    file->columns.at = arena_grow(arena, file->columns.at, file->columns.count, &file->capacity, sizeof(CsvColumn *));
    return file->columns.at[file->columns.count++] = column;
}

const char *csv_list_names(Arena *arena, CsvColumns columns) {
    enum { LONGEST_LIST = 900 }; /* bytes: with its sentence, it fits a refusal's message */
    Buffer *list = buffer_new(arena);
    size_t i = 0;
    for (; i < columns.count && list->size < LONGEST_LIST; i++)
        buffer_printf(list, "%s`%s`", i == 0 ? "" : (i + 1 < columns.count ? ", " : " and "),
                      csv_excerpt(arena, columns.at[i]->name));
    if (i < columns.count)
        buffer_printf(list, " and %zu more", columns.count - i);
    return columns.count ? buffer_text(list) : "none";
}

void file_warn_ignored(const CsvFile *file, CsvColumns ignored, const char *reason) {
    if (ignored.count)
        call_warn(file->call, "csv_columns_ignored", "%s: %s.", reason, csv_list_names(file->call->arena, ignored));
}

Status file_refuse_number(const CsvFile *file, size_t row, size_t column) {
    return sheet_refuse(&file->sheet, row, column,
                        "`%s` is not a number; write the number alone, or leave the cell empty if it is missing",
                        sheet_quote(&file->sheet, row, column));
}

Status file_refuse_no_numbers(const CsvFile *file, size_t first, size_t end, size_t except) {
    const Sheet *sheet = &file->sheet;
    const CellCounts *counts = sheet_count_cells(sheet, first, end);
    size_t likeliest = except == 0 && sheet->width > 1 ? 1 : 0;
    for (size_t column = 0; column < sheet->width; column++)
        if (column != except && counts[column].numbers > counts[likeliest].numbers)
            likeliest = column;
    for (size_t row = first; row < end && likeliest != except; row++)
        if (!sheet_is(sheet, row, likeliest, CELL_NUMBER | CELL_MISSING))
            return file_refuse_number(file, row, likeliest);
    return sheet_refuse(sheet, first, likeliest,
                        "the file has no column of numbers to read; give each its own heading, and separate the "
                        "columns with commas, semicolons or tabs");
}
