/* A table is a stack of blocks. A first pass finds each block's sources and gathers the columns, in the order in
 * which they first appear; a second writes the rows. */
#include "handlers/codec/table_write.h"

#include "handlers/codec/json_write.h"
#include "handlers/codec/pointer.h"
#include "handlers/fields.h"
#include "solvers/base/names.h"

typedef struct {
    const char *heading;
    size_t width; /* how many cells an array is spread over; 0 for a plain column */
} Column;

typedef struct {
    size_t column;
    Value value;
} Source;

typedef struct {
    Value member;
    const char *key;
    Source *sources;
    size_t source_count, source_capacity, rows;
} Block;

typedef struct {
    Arena *arena;
    const Value *result;
    const json_t *omitted;
    Column *columns;
    size_t column_count, column_capacity;
    NameIndex known; /* a column by its source and member */
} Table;

static void add_source(Table *table, Block *block, const char *identity, const char *heading, Value value) {
    size_t index = names_add(&table->known, table->arena, identity, strlen(identity), table->column_count);
    if (index == NAME_ABSENT) {
        table->columns =
            arena_grow(table->arena, table->columns, table->column_count, &table->column_capacity, sizeof(Column));
        index = table->column_count++;
        table->columns[index] = (Column){heading, 0};
    }
    block->sources =
        arena_grow(table->arena, block->sources, block->source_count, &block->source_capacity, sizeof(Source));
    block->sources[block->source_count++] = (Source){index, value};
    if (!value_is_array(&value))
        return;
    block->rows = value.count > block->rows ? value.count : block->rows;
    for (size_t row = 0; row < value.count && value.kind != VALUE_NUMBERS; row++) {
        const Value cell = value_at(&value, row);
        if (value_is_array(&cell) && cell.count > table->columns[index].width)
            table->columns[index].width = cell.count;
    }
}

/* `text` with its first `mark` replaced. */
static const char *replaced(Arena *arena, const char *text, const char *mark, const char *replacement) {
    const char *at = strstr(text, mark);
    return at ? arena_printf(arena, "%.*s%s%s", (int)(at - text), text, replacement, at + strlen(mark)) : text;
}

static bool is_omitted(const Table *table, const char *name) {
    for (size_t i = 0; i < json_array_size(table->omitted); i++)
        if (strcmp(json_string_value(json_array_get(table->omitted, i)), name) == 0)
            return true;
    return false;
}

static void add_sources(Table *table, Block *block, const char *heading, const char *source) {
    Arena *arena = table->arena;
    const size_t length = strlen(source);
    const bool all = length >= 2 && strcmp(source + length - 2, "/*") == 0;
    const char *pointer = arena_text(arena, source, all ? length - 2 : length);
    pointer = replaced(arena, pointer, "/{key}", pointer_join(arena, "", block->key));
    Value found;
    if (!value_find(pointer[0] == '.' ? &block->member : table->result, pointer + (pointer[0] == '.'), &found))
        return;
    if (!all)
        add_source(table, block, heading, heading, found);
    for (size_t i = 0; all && found.kind == VALUE_OBJECT && i < found.count; i++) {
        const char *name = found.members[i].key;
        if (!is_omitted(table, name))
            add_source(table, block, arena_printf(arena, "%s/%s", source, name),
                       replaced(arena, heading, strchr(heading, '*') ? "*" : "{name}", name), value_at(&found, i));
    }
}

static void gather(Table *table, const json_t *description, Block *block) {
    if (json_is_string(description)) {
        add_sources(table, block, "*", arena_printf(table->arena, "%s/*", json_string_value(description)));
        return;
    }
    if (field_present(description, "key"))
        add_source(table, block, "", field_text(description, "key"),
                   (Value){.kind = VALUE_STRING, .string = block->key});
    const char *heading = NULL;
    json_t *source = NULL;
    json_object_foreach(json_object_get(description, "columns"), heading, source) {
        add_sources(table, block, heading, json_string_value(source));
    }
}

static void write_text(Buffer *out, const char *text) {
    const char first = text[strspn(text, " \n")];
    const bool quoted = text[strcspn(text, ",;\"\r\n\t")] != '\0';
    buffer_add_text(out, quoted ? "\"" : "");
    if (first && strchr("=+-@\t\r", first))
        buffer_add_char(out, '\'');
    for (; *text; text++) {
        if (*text == '"')
            buffer_add_char(out, '"');
        buffer_add_char(out, *text);
    }
    buffer_add_text(out, quoted ? "\"" : "");
}

/* What no spreading can lay flat goes into one cell, as JSON. */
static void write_nested(Buffer *out, const Value *cell) {
    const ArenaMark mark = arena_mark(out->arena);
    Buffer *json = buffer_new(out->arena);
    write_value(json, cell);
    write_text(out, buffer_text(json));
    arena_rewind(out->arena, mark);
}

/* Every cell is followed by a comma, and the row's last comma gives way to the line's end. */
static void write_cell(Buffer *out, Value cell) {
    if (cell.kind == VALUE_NUMBER)
        buffer_add_number(out, cell.number);
    else if (cell.kind == VALUE_STRING)
        write_text(out, cell.string);
    else if (cell.kind == VALUE_BOOLEAN)
        buffer_add_text(out, cell.boolean ? "true" : "false");
    else if (cell.kind != VALUE_NULL)
        write_nested(out, &cell);
    buffer_add_char(out, ',');
}

static void end_row(Buffer *out) {
    out->size--;
    buffer_add_text(out, "\r\n");
}

static void write_header(Buffer *out, const Table *table) {
    NameIndex used = {0};
    for (size_t i = 0; i < table->column_count; i++) {
        const Column *column = &table->columns[i];
        for (size_t part = 0; part < column->width || part == 0; part++) {
            const char *plain =
                column->width ? arena_printf(table->arena, "%s_%zu", column->heading, part + 1) : column->heading;
            const char *heading = plain;
            for (size_t n = 2; names_add(&used, table->arena, heading, strlen(heading), i) != NAME_ABSENT; n++)
                heading = arena_printf(table->arena, "%s (%zu)", plain, n);
            write_cell(out, (Value){.kind = VALUE_STRING, .string = heading});
        }
    }
    end_row(out);
}

/* An array's element, or null past its end. A single value stands for all. */
static Value pick(const Value *value, size_t index) {
    if (!value_is_array(value))
        return *value;
    return index < value->count ? value_at(value, index) : (Value){.kind = VALUE_NULL};
}

static void write_block(Buffer *out, const Table *table, const Block *block) {
    const ArenaMark mark = arena_mark(table->arena);
    Value *sources = ARENA_NEW(table->arena, Value, table->column_count);
    bool has_arrays = false;
    for (size_t i = 0; i < block->source_count; i++) {
        sources[block->sources[i].column] = block->sources[i].value;
        has_arrays |= value_is_array(&block->sources[i].value);
    }
    for (size_t row = 0; row < (has_arrays ? block->rows : 1); row++) {
        for (size_t i = 0; i < table->column_count; i++) {
            const Value cell = pick(&sources[i], row);
            for (size_t part = 0; part < table->columns[i].width || part == 0; part++)
                write_cell(out, pick(&cell, part));
        }
        end_row(out);
    }
    arena_rewind(table->arena, mark);
}

void table_write(Buffer *out, const json_t *description, const Value *result) {
    Table table = {.arena = out->arena, .result = result, .omitted = json_object_get(description, "omit")};
    const char *each = field_text(description, "each");
    Value members = {.kind = VALUE_NULL};
    if (each && !value_find(result, each, &members))
        return;
    const size_t count = each ? members.count : 1;
    Block *blocks = ARENA_NEW(table.arena, Block, count);
    for (size_t i = 0; i < count; i++) {
        blocks[i].member = each ? value_at(&members, i) : *result;
        blocks[i].key = members.kind == VALUE_OBJECT ? members.members[i].key : arena_printf(table.arena, "%zu", i);
        gather(&table, description, &blocks[i]);
    }
    if (table.column_count == 0)
        return;
    write_header(out, &table);
    for (size_t i = 0; i < count; i++)
        write_block(out, &table, &blocks[i]);
}
