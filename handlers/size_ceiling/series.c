#include "handlers/size_ceiling/series.h"

#include "handlers/fields.h"
#include "handlers/size_ceiling/analyses.h"

#include <math.h>
#include <string.h>

enum {
    MOST_VALUES = 1000000,
    CALENDAR_MONTHS = (DATE_LAST_YEAR - DATE_FIRST_YEAR + 1) * 12,
    CALENDAR_DAYS = CALENDAR_MONTHS * 31
};

typedef struct {
    Date first, last;
} Span;

static size_t month_index(Date date) {
    return (size_t)(date_months(date) - DATE_FIRST_YEAR * 12);
}

/* The days that a date's text covers; both 0 if it is no date. */
static Span span_of(const char *text) {
    Span span;
    return date_read_period(text, &span.first, &span.last) ? span : (Span){0};
}

static void note_bad_date(Call *call, const char *pointer, const char *text) {
    call_note_fault(call, pointer,
                    "must be a date from %d to %d, written as 2019, 2019-Q1, 2019-03 or 2019-03-31; got \"%s\"",
                    DATE_FIRST_YEAR, DATE_LAST_YEAR, text);
}

/* From `start` to `end`, with a fault for either if it is no date. */
static Span read_sample(Call *call) {
    const char *start = field_text(call->scenario, "start"), *end = field_text(call->scenario, "end");
    const Span sample = {start ? span_of(start).first : date_of(DATE_FIRST_YEAR, 1, 1),
                         end ? span_of(end).last : date_of(DATE_LAST_YEAR, 12, 31)};
    if (!sample.first)
        note_bad_date(call, "/start", start);
    if (!sample.last)
        note_bad_date(call, "/end", end);
    else if (sample.last < sample.first)
        call_note_fault(call, "/end", "must not be before start, %s; got %s", start, end);
    return sample;
}

/* `seen` holds, for each day, the last series that had it, counted from 1. */
static void check_series(Call *call, const json_t *record, size_t index, uint8_t *seen) {
    const json_t *dates = json_object_get(record, "date");
    for (size_t j = 0; j < json_array_size(dates); j++) {
        const char *text = json_string_value(json_array_get(dates, j));
        const Date date = span_of(text).first;
        uint8_t *last_seen = date ? &seen[month_index(date) * 31 + (size_t)(date % 100 - 1)] : NULL;
        if (last_seen && *last_seen != index + 1) {
            *last_seen = (uint8_t)(index + 1);
            continue;
        }
        const char *pointer = arena_printf(call->arena, "/series/%zu/date/%zu", index, j);
        if (date)
            call_note_fault(call, pointer, "repeats the date %s; give each once", date_text(call->arena, date));
        else
            note_bad_date(call, pointer, text);
    }
    if (field_length(record, "value") != json_array_size(dates))
        call_note_fault(call, arena_printf(call->arena, "/series/%zu/value", index),
                        "must have as many elements as date, %zu; got %zu", json_array_size(dates),
                        field_length(record, "value"));
}

Status check_value_count(Call *call, size_t values) {
    if (values <= MOST_VALUES)
        return STATUS_OK;
    return refuse(call->control, STATUS_TOO_LARGE,
                  "The series have %zu values in all; the limit is %d. Send fewer series, or one value a month.",
                  values, MOST_VALUES);
}

Status size_estimate_prepare(Call *call) {
    _Static_assert(ESTIMATE_MOST_SERIES <= UINT8_MAX, "a byte must tell the series apart");
    const json_t *records = json_object_get(call->scenario, "series");
    size_t values = 0;
    for (size_t i = 0; i < json_array_size(records); i++)
        values += field_length(json_array_get(records, i), "value");
    TRY(check_value_count(call, values));

    check_distinct_names(call, records, "/series");
    uint8_t *seen = ARENA_NEW(call->arena, uint8_t, CALENDAR_DAYS);
    for (size_t i = 0; i < json_array_size(records); i++)
        check_series(call, json_array_get(records, i), i, seen);
    read_sample(call);
    return call_verdict(call);
}

/* The latest observation so far in a month. */
typedef struct {
    Date date;
    double value;
} Observation;

static void observe(LoanSeries *series, Observation seen, Observation *months) {
    if (series->observations++ == 0 || seen.date < series->first_date) {
        series->first_date = seen.date;
        series->first_value = seen.value;
    }
    if (seen.date > series->last_date) {
        series->last_date = seen.date;
        series->last_value = seen.value;
    }
    if (seen.date > months[month_index(seen.date)].date)
        months[month_index(seen.date)] = seen;
}

/* `months` is scratch space, empty before and after. */
static LoanSeries read_series(Arena *arena, const json_t *record, Span sample, Observation *months) {
    const json_t *dates = json_object_get(record, "date"), *values = json_object_get(record, "value");
    LoanSeries series = {.first_value = NAN, .last_value = NAN};
    for (size_t j = 0; j < json_array_size(dates); j++) {
        const Date date = span_of(json_string_value(json_array_get(dates, j))).first;
        const json_t *value = json_array_get(values, j);
        if (date < sample.first || date > sample.last)
            continue;
        if (json_is_null(value))
            series.missing++;
        else
            observe(&series, (Observation){date, json_number_value(value)}, months);
    }
    if (series.observations == 0)
        return series;

    Observation *first = months + month_index(series.first_date);
    series.months = month_index(series.last_date) - month_index(series.first_date) + 1;
    double *monthly = ARENA_NEW(arena, double, series.months);
    for (size_t month = 0; month < series.months; month++)
        monthly[month] = first[month].date ? first[month].value : NAN;
    memset(first, 0, series.months * sizeof *first);
    series.monthly = monthly;
    return series;
}

Status read_loan_series(Call *call, LoanSeries *series) {
    const json_t *records = json_object_get(call->scenario, "series");
    const Span sample = read_sample(call);
    Observation *months = ARENA_NEW(call->arena, Observation, CALENDAR_MONTHS);
    for (size_t i = 0; i < json_array_size(records); i++) {
        TRY(control_check(call->control));
        series[i] = read_series(call->arena, json_array_get(records, i), sample, months);
    }
    return STATUS_OK;
}
