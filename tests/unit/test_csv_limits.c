#include "handlers/codec/buffer.h"
#include "handlers/codec/csv/csv.h"
#include "handlers/fields.h"
#include "tests/unit/unit.h"

static void repeat(Buffer *text, const char *part, size_t times) {
    for (size_t i = 0; i < times; i++)
        buffer_add_text(text, part);
}

/* A row of `width` cells, of which only the first and the last are filled. */
static const char *hollow_row(Arena *arena, const char *first, size_t width) {
    Buffer *row = buffer_new(arena);
    buffer_add_text(row, first);
    repeat(row, ",", width - 1);
    buffer_add_text(row, "1\n");
    return buffer_text(row);
}

static Status read_all(Control *control, CsvUpload upload) {
    Call *call = call_new(control, json_owned(control->arena, json_object()));
    CsvFile *file = NULL;
    CsvColumns used;
    TRY(csv_open_series(call, &upload, NULL, &file));
    TRY(csv_pick(file, &used));
    TRY(csv_read(file, used));
    return csv_align(file, used, CSV_KEEP_HOLIDAYS);
}

static Status read_text(Control *control, const Buffer *text) {
    return read_all(control, (CsvUpload){.bytes = text->bytes, .size = text->size});
}

static void assert_too_large(Control *control, const Buffer *text, const char *limit) {
    assert_int_equal(read_text(control, text), STATUS_TOO_LARGE);
    assert_non_null(strstr(control->message, limit));
}

static void bytes_are_limited(void **state) {
    assert_int_equal(read_all(*state, (CsvUpload){.bytes = "", .size = CSV_MAX_BYTES + 1U}), STATUS_TOO_LARGE);
}

static void rows_are_limited(void **state) {
    Control *control = *state;
    Buffer *text = buffer_new(control->arena);
    repeat(text, ".\n", CSV_MAX_ROWS + 1);
    assert_too_large(control, text, "2000000 rows");
}

static void columns_are_limited(void **state) {
    Control *control = *state;
    Buffer *text = buffer_new(control->arena);
    buffer_add_text(text, hollow_row(control->arena, "2019-01", CSV_MAX_COLUMNS));
    assert_int_equal(read_text(control, text), STATUS_OK);
    buffer_add_text(text, hollow_row(control->arena, "2019-02", CSV_MAX_COLUMNS + 1));
    assert_too_large(control, text, "100000 columns");
}

static void cells_are_limited(void **state) {
    Control *control = *state;
    Buffer *text = buffer_new(control->arena);
    repeat(text, hollow_row(control->arena, "a", CSV_MAX_COLUMNS), CSV_MAX_CELLS / CSV_MAX_COLUMNS);
    buffer_add_text(text, "a");
    assert_too_large(control, text, "20000000 cells");
}

static void short_rows_under_a_wide_one_count_as_values(void **state) {
    Control *control = *state;
    Buffer *text = buffer_new(control->arena);
    buffer_add_text(text, "2019-01");
    repeat(text, ",1", 1000);
    repeat(text, "\n2019-02", CSV_MAX_VALUES / 1000);
    assert_too_large(control, text, "10000000");
}

static void transposing_cannot_blow_a_small_file_up(void **state) {
    Control *control = *state;
    Buffer *text = buffer_new(control->arena);
    repeat(text, "title\n", 5000);
    repeat(text, "2019,", 5000);
    buffer_add_text(text, "\n1");
    assert_too_large(control, text, "dates in a row");
}

static void series_of_the_long_layout_are_limited(void **state) {
    Control *control = *state;
    Buffer *text = buffer_new(control->arena);
    buffer_add_text(text, "KEY,TIME_PERIOD,OBS_VALUE\n");
    for (int i = 0; i <= CSV_MAX_COLUMNS; i++)
        buffer_printf(text, "k%d,2019,1\n", i);
    assert_too_large(control, text, "100000 series");
}

static void reading_stops_when_it_is_cancelled(void **state) {
    Control *control = *state;
    Watch watch = {.cancelled = true};
    control->watch = &watch;
    Buffer *text = buffer_new(control->arena);
    repeat(text, "2019,1\n", 20000);
    assert_int_equal(read_text(control, text), STATUS_CANCELLED);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UNIT_TEST(bytes_are_limited),
        UNIT_TEST(rows_are_limited),
        UNIT_TEST(columns_are_limited),
        UNIT_TEST(cells_are_limited),
        UNIT_TEST(short_rows_under_a_wide_one_count_as_values),
        UNIT_TEST(transposing_cannot_blow_a_small_file_up),
        UNIT_TEST(series_of_the_long_layout_are_limited),
        UNIT_TEST(reading_stops_when_it_is_cancelled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
