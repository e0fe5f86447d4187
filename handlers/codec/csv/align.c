/* Puts several series on the same dates. */
#include "handlers/codec/buffer.h"
#include "handlers/codec/csv/file.h"

#include <math.h>

/* Every month gets 31 days, which is room enough to count by date. */
enum { SLOT_COUNT = (DATE_LAST_YEAR - DATE_FIRST_YEAR + 1) * 12 * 31, LISTED_DATES = 5 };

typedef struct {
    Date date;       /* 0 if no series has the day */
    uint32_t filled; /* series with a value on it */
    size_t line;
} Day;

static size_t slot_of(Date date) {
    return (size_t)((date_months(date) - 12 * DATE_FIRST_YEAR) * 31 + date % 100 - 1);
}

/* The days that any of the series has, oldest first. */
static Day *gather_days(Arena *arena, CsvColumns series, size_t *count) {
    size_t first = SLOT_COUNT, end = 0;
    for (size_t s = 0; s < series.count; s++) {
        const size_t from = slot_of(series.at[s]->dates[0]), to = slot_of(series.at[s]->dates[series.at[s]->count - 1]);
        first = from < first ? from : first;
        end = to >= end ? to + 1 : end;
    }
    Day *days = ARENA_NEW(arena, Day, end - first);
    for (size_t s = 0; s < series.count; s++) {
        const CsvColumn *one = series.at[s];
        for (size_t i = 0; i < one->count; i++) {
            Day *day = &days[slot_of(one->dates[i]) - first];
            *day = (Day){one->dates[i], day->filled + (isnan(one->values[i]) ? 0U : 1U),
                         day->line ? day->line : one->lines[i]};
        }
    }
    for (size_t slot = 0; slot < end - first; slot++)
        if (days[slot].date)
            days[(*count)++] = days[slot];
    return days;
}

static void warn_dropped(Call *call, const Day *days, size_t count, const char *reason) {
    if (count == 0)
        return;
    Buffer *list = buffer_new(call->arena);
    for (size_t i = 0; i < count && i < LISTED_DATES; i++)
        buffer_printf(list, "%s%s (line %zu)", i ? ", " : "", date_text(call->arena, days[i].date), days[i].line);
    if (count > LISTED_DATES)
        buffer_printf(list, " and %zu more, up to %s", count - LISTED_DATES,
                      date_text(call->arena, days[count - 1].date));
    call_warn(call, "csv_rows_skipped", "Left out, %s: %s.", reason, buffer_text(list));
}

/* Moves the days that are kept to the front, and gives their number. */
static size_t keep_days(Call *call, Day *days, size_t count, size_t series, CsvHolidays holidays) {
    size_t first = 0, end = count;
    while (first < end && days[first].filled < series)
        first++;
    while (end > first && days[end - 1].filled < series)
        end--;
    warn_dropped(call, days, first, "at the start, for a missing value");
    warn_dropped(call, days + end, count - end, "at the end, for a missing value");
    Day *empty = ARENA_NEW(call->arena, Day, end - first);
    size_t kept = 0, empty_count = 0;
    for (size_t i = first; i < end; i++) {
        if (days[i].filled == 0 && holidays == CSV_DROP_HOLIDAYS)
            empty[empty_count++] = days[i];
        else
            days[kept++] = days[i];
    }
    warn_dropped(call, empty, empty_count, "as days on which no series has a value");
    return kept;
}

/* Where a series has no row for a day, its line is that of one that has. */
static void spread(Arena *arena, CsvColumn *series, const Day *days, const Date *dates, size_t count) {
    double *values = ARENA_NEW(arena, double, count);
    size_t *lines = ARENA_NEW(arena, size_t, count);
    for (size_t i = 0, from = 0; i < count; i++) {
        while (from < series->count && series->dates[from] < dates[i])
            from++;
        const bool has_row = from < series->count && series->dates[from] == dates[i];
        values[i] = has_row ? series->values[from] : NAN;
        lines[i] = has_row ? series->lines[from] : days[i].line;
    }
    series->count = count;
    series->values = values;
    series->dates = dates;
    series->lines = lines;
}

Status csv_align(CsvFile *file, CsvColumns used, CsvHolidays holidays) {
    Call *call = file->call;
    CsvColumns series = {ARENA_NEW(call->arena, CsvColumn *, used.count), 0};
    for (size_t i = 0; i < used.count; i++)
        if (used.at[i])
            series.at[series.count++] = used.at[i];
    if (series.count == 0)
        return STATUS_OK;
    size_t count = 0;
    Day *days = gather_days(call->arena, series, &count);
    count = keep_days(call, days, count, series.count, holidays);
    if (count == 0)
        return call_fault(call, "/column", "must pick series that share dates; no date has a value for all of %s",
                          csv_list_names(call->arena, series));
    if (count * series.count > CSV_MAX_VALUES)
        return refuse(call->control, STATUS_TOO_LARGE,
                      "%zu series on %zu dates are more than the limit of %d values. Pick fewer with `column`.",
                      series.count, count, CSV_MAX_VALUES);
    Date *dates = ARENA_NEW(call->arena, Date, count);
    for (size_t i = 0; i < count; i++)
        dates[i] = days[i].date;
    for (size_t s = 0; s < series.count; s++)
        spread(call->arena, series.at[s], days, dates, count);
    return STATUS_OK;
}
