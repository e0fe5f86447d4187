#include "handlers/codec/csv/dates.h"
#include "handlers/codec/csv/numbers.h"
#include "tests/unit/unit.h"

static void assert_number(const char *cell, DecimalMarks mark, CsvUnit unit, double want) {
    const double got = cell_number(cell, mark, unit);
    if (got != want && !(isnan(got) && isnan(want)))
        fail_msg("`%s` is %.17g, not %.17g", cell, got, want);
}

static void numbers_are_read_under_each_mark_to_the_last_bit(void **state) {
    (void)state;
    static const struct {
        const char *cell;
        double point, comma;
    } cases[] = {
        {"12", 12, 12},
        {"+12", 12, 12},
        {"−12", -12, -12},
        {"(12)", -12, -12},
        {"007", 7, 7},
        {"1.234", 1.234, 1234},
        {"1,234", 1234, 1.234},
        {"0.123", 0.123, NAN},
        {"1,5", NAN, 1.5},
        {"1.234,5", NAN, 1234.5},
        {"1,234,567", 1234567, NAN},
        {"1234.567", 1234.567, NAN},
        {"1 234,567", NAN, 1234.567},
        {"1\u202f234", 1234, 1234},
        {"1\u00a0234\u00a0€", 1234, 1234},
        {"1'234.5", 1234.5, NAN},
        {"1’234", 1234, 1234},
        {".5", 0.5, NAN},
        {"5.", 5, NAN},
        {"1.234E+05", 123400, NAN},
        {"1,5e-3", NAN, 0.0015},
        {"-$5", -5, -5},
        {"$-5", -5, -5},
        {"($1,200.50)", -1200.5, NAN},
        {"£ (5)", -5, -5},
        {"5 %", 0.05, 0.05},
        {"10.7%", 0.107, NAN},
        {"(1,1%)", NAN, -0.011},
        {"1e999", INFINITY, INFINITY},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_number(cases[i].cell, MARK_POINT, CSV_PLAIN, cases[i].point);
        assert_number(cases[i].cell, MARK_COMMA, CSV_PLAIN, cases[i].comma);
    }
}

static void a_percent_column_takes_its_sign_or_none(void **state) {
    (void)state;
    assert_number("10.7 %", MARK_POINT, CSV_PERCENT, 10.7);
    assert_number("10.7", MARK_POINT, CSV_PERCENT, 10.7);
    assert_number("10.7 %", MARK_POINT, CSV_PERCENT_AS_FRACTION, 0.107);
    assert_number("10.7", MARK_POINT, CSV_PERCENT_AS_FRACTION, 0.107);
}

static void other_text_is_no_number(void **state) {
    (void)state;
    static const char *const cells[] = {"#DIV/0!",   "inf",         "about 5",  "5 m",   "0x10",    "1 23",
                                        "12,34,567", "1,234 567.8", "--5",      "(5",    "5)",      "(-5)",
                                        "$5%",       "1e",          "e5",       "1.2.3", "5-",      "%",
                                        "€",         ",",           "1234 567", "0 123", "2019-03", "31.03.2019"};
    for (size_t i = 0; i < COUNT_OF(cells); i++)
        if (cell_marks(cells[i]) != MARK_NONE || cell_is_missing(cells[i]))
            fail_msg("`%s` was accepted", cells[i]);
}

static void every_mark_of_a_missing_value_is_known_in_any_case(void **state) {
    (void)state;
    static const char *const cells[] = {"",    ".",    "..",  "...", "-",  "–",   ":",   "na",
                                        "N/A", "#n/a", "#NV", "nd",  "NC", "nan", "NULL"};
    for (size_t i = 0; i < COUNT_OF(cells); i++)
        assert_true(cell_is_missing(cells[i]));
}

static void assert_dates(Date want, const char *const *cells) {
    for (; *cells; cells++) {
        CellDate date = {0};
        const bool is_date = cell_date(*cells, &date);
        const Date got = date.by_order[DAY_FIRST] ? date.by_order[DAY_FIRST] : date.by_order[MONTH_FIRST];
        if (is_date != (want != 0) || got != want)
            fail_msg("`%s` is %d, not %d", *cells, got, want);
    }
}

#define ASSERT_DATES(want, ...) assert_dates((want), (const char *[]){__VA_ARGS__, NULL})

static void days_are_read_in_every_form(void **state) {
    (void)state;
    ASSERT_DATES(20190331, "2019-03-31", "2019/3/31", "20190331", "31.03.2019", "31.3.19", "31/03/2019", "3/31/2019",
                 "3/31/19", "31-03-2019", "31 Mar 2019", "31-Mar-19", "Mar 31, 2019", "March 31 2019", "31. März 2019",
                 "31 mars 2019", "31MAR2019", "2019. 03. 31.", "2019-03-31T23:00:00Z", "2019-03-31 00:00:00-05:00",
                 "3/31/2019 1:05 PM", "31.03.2019, 16:01 Uhr");
    ASSERT_DATES(20000229, "2000-02-29");
}

static void a_period_is_its_first_day(void **state) {
    (void)state;
    ASSERT_DATES(20190301, "2019-03", "2019M03", "2019 M3", "2019Mar", "2019 MAR", "Mar 2019", "Mar-19", "Mrz 19",
                 "03/2019", "03.2019");
    ASSERT_DATES(20190201, "févr.-19", "FÉVRIER 2019", "Februar 2019");
    ASSERT_DATES(20190701, "2019Q3", "2019-Q3", "2019:q3", "Q3 2019", "Q3/2019", "3Q2019", "T3 2019", "2019-T3",
                 "2019-S2", "2019H2", "juil. 2019", "Juli 2019");
    ASSERT_DATES(20190801, "août 2019");
    ASSERT_DATES(20191201, "déc. 2019", "Dez 2019");
    ASSERT_DATES(20190101, "2019", "2019 [YR2019]");
    ASSERT_DATES(20181231, "2019-W01");
    ASSERT_DATES(19400101, "Jan-40");
    ASSERT_DATES(20390101, "Jan-39");
}

static void other_text_is_no_date(void **state) {
    (void)state;
    ASSERT_DATES(0, "", "1799", "2100", "2019-13", "2019-02-29", "1900-02-29", "31/31/2019", "3.31.2019", "2019Q5",
                 "2019Q0", "2019H3", "jui 2019", "19-Mar", "43555", "2019.5", "2019,03", "-2019", "2019-",
                 "2019-03-31x", "2019-03/31", "12:30", "Total 2019", "Mar", "2019-W54");
}

static void names_match_whatever_their_case_accents_and_punctuation(void **state) {
    (void)state;
    assert_true(csv_names_match("Adj Close", "adj_close"));
    assert_true(csv_names_match("Crédit à l’économie", "CREDIT A L'ECONOMIE"));
    assert_true(csv_names_match("Anne\u0301e", "année"));
    assert_true(csv_names_match("Großkredite", "GROSSKREDITE"));
    assert_true(csv_names_match("Δάνεια", "ΔΑΝΕΙΑ"));
    assert_false(csv_names_match("Кредиты", "Вклады"));
    assert_false(csv_names_match("貸出", "預金"));
    assert_false(csv_names_match("tier 1", "tier 2"));
    assert_false(csv_names_match("%", "$"));
    assert_true(csv_name_among("Own funds", "capital|own_funds"));
    assert_false(csv_name_among("own", "capital|own_funds"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UNIT_TEST(numbers_are_read_under_each_mark_to_the_last_bit),
        UNIT_TEST(a_percent_column_takes_its_sign_or_none),
        UNIT_TEST(other_text_is_no_number),
        UNIT_TEST(every_mark_of_a_missing_value_is_known_in_any_case),
        UNIT_TEST(days_are_read_in_every_form),
        UNIT_TEST(a_period_is_its_first_day),
        UNIT_TEST(other_text_is_no_date),
        UNIT_TEST(names_match_whatever_their_case_accents_and_punctuation),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
