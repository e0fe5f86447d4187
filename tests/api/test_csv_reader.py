"""The CSV reader, seen through the scenarios that it makes. The files imitate their sources, with made-up data."""

import gzip
import io
import zipfile

import pytest
from support.daemon import fault_pointers, warning_codes

SERIES = "size-ceiling/estimate?period_years=1&max_horizon=1"
RECORDS = "size-ceiling/roster?"
YEARS = ["2019-01-01", "2020-01-01", "2021-01-01"]
PLAIN = "date,loans\n2019-01-01,1234.5\n2020-01-01,1300\n2021-01-01,1450.25\n"
VALUES = [1234.5, 1300, 1450.25]


def upload(daemon, analysis, file):
    answer = daemon.solve(analysis, file, "text/csv", check=False)
    return daemon.get(answer["links"]["scenario"]).json, answer


def series(daemon, file, query=""):
    return {one["name"]: one["value"] for one in upload(daemon, SERIES + query, file)[0]["series"]}


def banks(daemon, file, query=""):
    return {bank["name"]: bank["loans"] for bank in upload(daemon, RECORDS + query, file)[0]["banks"]}


def warnings(answer, code):
    return " ".join(warning["message"] for warning in answer["warnings"] if warning["code"] == code)


SAME_DATA = {
    "mark and CRLF": b"\xef\xbb\xbf" + PLAIN.replace("\n", "\r\n").encode(),
    "CR": PLAIN.replace("\n", "\r"),
    "UTF-16LE with tabs": ("\ufeff" + PLAIN.replace(",", "\t")).encode("utf-16-le"),
    "UTF-16BE": ("\ufeff" + PLAIN).encode("utf-16-be"),
    "declared separator": "sep=|\n" + PLAIN.replace(",", "|"),
    "German": "Datum;loans\n01.01.2019;1.234,5\n01.01.2020;1.300\n01.01.2021;1.450,25\n",
    "French": "Année;loans\n2019;1\xa0234,5 €\n2020;1\xa0300 €\n2021;1\xa0450,25 €".encode("cp1252"),
    "Swiss": "Jahr;loans\n2019;1'234.5\n2020;1'300\n2021;1'450.25",
    "American": 'Date,loans\n1/1/2019,"$1,234.50"\n1/1/2020,"$1,300.00"\n1/1/2021,"$1,450.25"',
    "padded": '\n,,\n "date" ,\xa0loans ,\n\n2019 , 1234.5,,\n2020,"1300 "\n,,\n2021,1450.25',
    "title and notes": "Loans, in millions\n2022-06-10\n" + PLAIN + "Source: the bank, table 3\n",
    "dated heading": "Title,loans\nReleased,15-02-2024\nNext,15 March 2024\n2019,1234.5\n2020,1300\n2021,1450.25",
    "any order, repeated": "date,loans\n2021,1450.25\n2019,1234.5\n2020,1300\n2019,1234.50\n",
    "mixed frequencies": "name,2019,2019-Q1,2020,2020-Q1,2021-Q1\nloans,,1234.5,1300,,1450.25",
    "date last": "loans,date\n1234.5,2019Q1\n1300,2020Q1\n1450.25,2021Q1\n",
    "two dates and flags": "DATE,TIME PERIOD,loans,flag\n20190101,2019,1234.5,p\n"
    "20200101,2020,1300,\n20210101,2021,1450.25,e",
    "tall heading": ",loans,\n,Long title,\nDecimals,2,\n,,status\n2021Jan,1450.25,P\n2020Jan,1300,A\n2019Jan,1234.5,A",
    "long": "Export\nKEY:Key,TIME_PERIOD:Period,OBS_VALUE:Value\n"
    "loans,2019,1234.5\nloans,2020,1300\nloans,2021,1450.25",
    "long, French": "series_key;time_period;obs_value\nloans;2021-01;1450,25\nloans;2020-01;1300\nloans;2019-01;1234,5",
    "World Bank": "Source,WDI,\n\nUpdated,2024-06-28,\n\nCountry Name,Code,2019,2020,2021,\n"
    "loans,ABW,1234.5,1300,1450.25,",
    "DataBank": "Name,Code,2019 [YR2019],2020 [YR2020],2021 [YR2021]\n"
    "loans,X,1234.5,1300,1450.25\n,,,,\nLast Updated: 1/1/24",
    "Eurostat": "geo\\TIME_PERIOD\t2019 \t2020 \t2021 \nloans\t1234.5 \t1300 b\t1450.25 ep\nXX\t: \t: c\t: ",
}


@pytest.mark.parametrize("file", SAME_DATA.values(), ids=SAME_DATA)
def test_equal_data_share_an_id_however_they_were_saved(daemon, file):
    scenario = {"series": [{"name": "loans", "date": YEARS, "value": VALUES}], "period_years": 1, "max_horizon": 1}
    read, answer = upload(daemon, SERIES, file)
    assert read["series"] == scenario["series"]
    assert answer["id"] == daemon.solve("size-ceiling/estimate", scenario, check=False)["id"]
    assert not any(code.startswith("csv") for code in warning_codes(answer))


@pytest.mark.parametrize(
    "analysis, file, place, words",
    [
        (SERIES, "", (1, 1, ""), "The file is empty."),
        (SERIES, "\ufeff \n,,\n", (1, 1, ""), "The file is empty."),
        (SERIES, "date,loans\n", (1, 1, "date"), "a header but no data"),
        (SERIES, "TIME_PERIOD,OBS_VALUE\n", (1, 1, "TIME_PERIOD"), "a header but no data"),
        (RECORDS, "name,loans\n", (1, 1, "name"), "a header but no data"),
        (SERIES, 'date,a\n2019,"1\n2020,2', (2, 2, '"1'), "never closes"),
        (RECORDS, 'name,a\n"A,1\n"B",2', (2, 1, '"A'), "never closes"),
        (SERIES, PLAIN.encode("utf-16-le"), (1, 1, ""), "UTF-16 without a byte order mark"),
        (SERIES, PLAIN + "2022,#DIV/0!", (5, 2, "#DIV/0!"), "is not a number"),
        (SERIES, PLAIN + "2022,inf", (5, 2, "inf"), "is not a number"),
        (SERIES, "date,a\n2019,1\n2020,about 5", (3, 2, "about 5"), "is not a number"),
        (SERIES, PLAIN + "2022,1e999", (5, 2, "1e999"), "too large"),
        (SERIES, "date;a\n2019;1,5\n2020;2.5", (3, 2, "2.5"), "line 2 has a decimal comma and line 3 a decimal point"),
        (SERIES, "date;a\n2019;1.234\n2020;2", (2, 2, "1.234"), "may be 1234 or 1.234; send `decimal=point`"),
        (SERIES, "date\ta\n2019\t1,234\n2020\t2", (2, 2, "1,234"), "may be 1234 or 1.234"),
        (SERIES + "&decimal=comma", PLAIN, (2, 2, "1234.5"), "under `decimal=comma`"),
        (SERIES, "date,a\n03/04/2019,1\n03/04/2020,2", (2, 1, "03/04/2019"), "may be 3 April or 4 March"),
        (SERIES, "date,a\n13/04/2019,1\n04/13/2020,2", (3, 1, "04/13/2020"), "line 2 has the day first"),
        (SERIES + "&date_order=mdy", "date,a\n13/04/2019,1", (2, 1, "13/04/2019"), "under `date_order=mdy`"),
        (SERIES, "date,a\n43555,1\n43921,2", (2, 1, "43555"), "format the column as dates"),
        (SERIES, "date,a\n43555,2000\n43921,2010", (2, 1, "43555"), "format the column as dates"),
        (SERIES, "date,a\n2019,1\n,2\n2021,3", (3, 1, ""), "the date is missing"),
        (SERIES, "date,a\n2019-01,2000\n2020-13,2001\n2021-01,2002", (3, 1, "2020-13"), "is not a date"),
        (SERIES, "date,a\n2019-02-30,1\n2020,2\n2021,3", (2, 1, "2019-02-30"), "is not a date"),
        (SERIES, PLAIN + "2O22-01-01,5", (5, 1, "2O22-01-01"), "is not a date"),
        (SERIES, "name,a\nAtlas,1\nCairn,2", (2, 1, "Atlas"), "no column of dates"),
        (SERIES, PLAIN + "2020,1301", (5, 2, "1301"), "`1300` in line 3"),
        (SERIES, PLAIN + "2022,1,500", (5, 3, "500"), "line 5 has 3 cells and the header 2"),
        (SERIES, "a,b,c\ndate,a\n2019,1,5\n2020,2", (3, 3, "5"), "line 3 has 3 cells and the header 2"),
        (SERIES, ",date,a\n0,2019,1\n1,2020,2", (2, 1, "0"), "under no heading"),
        (SERIES, "name,2019,2020,2021\na,1,2,3\nb,1,x,3", (3, 3, "x"), "is not a number"),
        (SERIES, "TIME_PERIOD,OBS_VALUE\n2019,1\n2019,2", (3, 2, "2"), "delete one of them"),
        (RECORDS, "name,a\nA,1\nB, Inc,2\n", (3, 3, "2"), "line 3 has 3 cells and the header 2; quote numbers"),
        (RECORDS, 'name,a\n"A\nplc",1\nC,2\nB,#REF!', (5, 2, "#REF!"), "is not a number"),
        (RECORDS, "name,a,b\nA,1,about 5\nB,2,30", (2, 3, "about 5"), "is not a number"),
        (RECORDS, "name,a\nA,about 5\nB,30", (2, 2, "about 5"), "is not a number"),
        (RECORDS, "firm,a\nA,#DIV/0!\nB,30", (2, 2, "#DIV/0!"), "is not a number"),
        (RECORDS, "A,1\nB,2", (1, 2, "1"), "no header"),
        (RECORDS, "a,b\n1,2", (1, 1, "a"), "no column holds the banks' names"),
    ],
)
def test_a_refusal_names_the_cell_and_the_remedy(daemon, analysis, file, place, words):
    problem = daemon.refuse(analysis, file, "malformed_csv", "text/csv")
    assert (problem["status"], problem["line"], problem["column"], problem["cell"]) == (400, *place)
    assert words in problem["detail"]


def test_workbooks_and_archives_are_turned_away(daemon):
    workbook = io.BytesIO()
    with zipfile.ZipFile(workbook, "w") as archive:
        archive.writestr("sheet.xml", PLAIN)
    for file in workbook.getvalue(), b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", gzip.compress(PLAIN.encode()):
        assert "save the sheet as CSV" in daemon.refuse(SERIES, file, "unsupported_media_type", "text/csv")["detail"]


@pytest.mark.parametrize(
    "file, query, first, assumed",
    [
        ("date,a\n2019,1.234\n2020,2", "", ("2019-01-01", 1.234), "decimal point"),
        ('date,a\n2019,"1,234"\n2020,2', "", ("2019-01-01", 1234), "decimal point"),
        ("date;a\n2019;1,234\n2020;2", "", ("2019-01-01", 1.234), "decimal comma"),
        ("date;a\n2019;1.234\n2020;2", "&decimal=comma", ("2019-01-01", 1234), ""),
        ("date;a;b\n2019;1.234;0,5\n2020;2;1", "", ("2019-01-01", 1234), ""),
        ("date;a;b\n2019;1,5;0.5\n2020;2;1", "&column=a", ("2019-01-01", 1.5), ""),
        ("date,a\n01/04/2019,1\n01/04/2020,2", "", ("2019-04-01", 1), "1st of a month"),
        ("date,a\n04/01/2019,1\n04/01/2020,2", "", ("2019-04-01", 1), "1st of a month"),
        ("date,a\n03/04/2019,1\n03/14/2020,2", "", ("2019-03-04", 1), ""),
        ("date,a\n03/04/2019,1\n03/04/2020,2", "&date_order=dmy", ("2019-04-03", 1), ""),
        ("date,Кредиты\n2019,1\n2020,2".encode("cp1251"), "", ("2019-01-01", 1), "Windows-1252"),
        ("date,Prêts".encode() + b"\xe9\n2019,1\n2020,2", "", ("2019-01-01", 1), "Windows-1252"),
        ("date,a\nMar-99,1\nMar-00,2", "", ("1999-03-01", 1), "1940 to 2039"),
    ],
)
def test_whatever_a_default_settles_is_stated(daemon, file, query, first, assumed):
    scenario, answer = upload(daemon, SERIES + query, file)
    assert (scenario["series"][0]["date"][0], scenario["series"][0]["value"][0]) == first
    assert assumed in warnings(answer, "csv_assumed") and bool(assumed) == ("csv_assumed" in warning_codes(answer))


def test_a_missing_value_is_null_and_never_zero(daemon):
    assert series(daemon, PLAIN + "2022,.\n2023\n2024,#N/A") == {"loans": VALUES + [None] * 3}


def test_series_are_named_by_their_heading_or_their_place(daemon):
    assert list(series(daemon, "2019,1,2\n2020,2,3")) == ["column 2", "column 3"]
    assert list(series(daemon, "date,a,a,a (2)\n2019,1,2,3\n2020,2,3,4")) == ["a", "a (2)", "a (2) (2)"]
    assert list(series(daemon, ",top,over\ndate,a,\n2019,1,2\n2020,2,3")) == ["a", "over"]


def test_rows_without_a_key_are_split_by_the_dimensions_that_vary(daemon):
    rows = [
        f"A,{geo},{year},{value}"
        for geo, year, value in [("FR", 2019, 1), ("DE", 2019, 3), ("FR", 2020, 2), ("DE", 2020, 4)]
    ]
    file = "\n".join(["freq,geo,TIME_PERIOD,OBS_VALUE", *rows])
    assert list(series(daemon, file).items()) == [("FR", [1, 2]), ("DE", [3, 4])]


def test_rows_of_two_countries_are_not_spliced_in_silence(daemon):
    file = "geo,TIME_PERIOD,OBS_VALUE\nFR,2018,1\nFR,2019,2\nDE,2020,50\nDE,2021,60"
    assert "`geo` varies" in warnings(upload(daemon, SERIES, file)[1], "csv_assumed")
    assert series(daemon, file.replace("geo", "KEY")) == {"FR": [1, 2], "DE": [50, 60]}
    assert not warnings(upload(daemon, SERIES, file.replace("DE", "FR"))[1], "csv_assumed")


@pytest.mark.parametrize("label", ["Grand Total", "Total général", "Gesamtergebnis"])
def test_the_total_of_a_pivot_table_is_no_bank(daemon, label):
    assert banks(daemon, f"bank,a\nA,1\nB,2\n{label},3") == {"A": {"a": 1}, "B": {"a": 2}}


def test_a_total_among_the_banks_is_pointed_out(daemon):
    scenario, answer = upload(daemon, RECORDS, "bank,a\nTotal,3\nA,1\nTotal Bank,2")
    assert [bank["name"] for bank in scenario["banks"]] == ["Total", "A", "Total Bank"]
    assert "`Total` in line 2" in warnings(answer, "csv_assumed")


def test_of_a_shares_quotes_the_closing_price_is_taken(daemon):
    file = "Date,Open,High,Low,Close,Adj Close,Volume\n2019-01-02,1,2,3,4,5,6\n2020-01-02,2,3,4,5,6,7"
    assert series(daemon, file) == {"Adj Close": [5, 6]}
    assert series(daemon, file, "&column=close") == {"Close": [4, 5]}
    assert series(daemon, "Date,Open,Close\n2019,1,2\n2020,2,3") == {"Close": [2, 3]}
    assert list(series(daemon, "Date,High,Low\n2019,1,2\n2020,2,3")) == ["High", "Low"]


PICKABLE = "Title;Crédit total;Crédit immobilier;1\nCode;BSI.M.U2;BSI.Q.FR;X\n2019;1;2;3\n2020;2;3;4"


@pytest.mark.parametrize(
    "column, name",
    [
        ("credit_total", "Crédit total"),
        ("BSI.Q.FR", "Crédit immobilier"),
        ("1", "1"),
        ("2", "Crédit immobilier"),
        ("bsi.m", "Crédit total"),
    ],
)
def test_column_picks_by_heading_then_position_then_part(daemon, column, name):
    assert list(series(daemon, PICKABLE, f"&column={column}&column={column}")) == [name]


@pytest.mark.parametrize("analysis", [SERIES + "&column=credit", SERIES + "&column=debt", "capital-rule/buffer-guide"])
def test_too_much_or_nothing_to_pick_lists_the_names(daemon, analysis):
    problem = daemon.refuse(analysis, PICKABLE, content_type="text/csv")
    assert fault_pointers(problem) == ["/column"] and "Crédit immobilier" in problem["errors"][0]["message"]


def test_what_is_left_out_is_named_on_that_response_only(daemon):
    file = "date,loans,note\nJanv 2O18,7\n2019,1234.5,a\n2020,1300,b\n2021,1450.25,3\nTotal,3984.75"
    _, answer = upload(daemon, SERIES, file)
    assert "line 6 (`Total,3984.75`)" in warnings(answer, "csv_rows_skipped")
    assert "line 2" in warnings(answer, "csv_rows_skipped") and "`note`" in warnings(answer, "csv_columns_ignored")
    _, clean = upload(daemon, SERIES, PLAIN)
    assert clean["id"] == answer["id"] and "csv_rows_skipped" not in warning_codes(clean)


def test_records_lose_their_titles_and_footer_and_keep_their_text(daemon):
    file = "Loans;in millions\nAt year end\nCity;Bank;Homes;Firms\n"
    file += 'Nice;Crédit "du" Port;1 410,5;-\nUlm;"N; A";2;3\n;Summe;9;9\nSource: x;y;z;a;b'
    scenario, answer = upload(daemon, RECORDS, file.encode("cp1252"))
    assert [(bank["name"], bank["loans"]) for bank in scenario["banks"]] == [
        ('Crédit "du" Port', {"Homes": 1410.5}),
        ("N; A", {"Homes": 2, "Firms": 3}),
    ]
    assert "Summe" in warnings(answer, "csv_rows_skipped") and "`City`" in warnings(answer, "csv_columns_ignored")


@pytest.mark.parametrize(
    "file, expected",
    [
        ("firm,land,a\nA,FR,-\nB,DE,5", {"A": {}, "B": {"a": 5}}),
        ("name,a\nA,-\nB,5", {"A": {}, "B": {"a": 5}}),
        ("name,a,b\n,EUR m,EUR m\nA,1,2", {"A": {"a": 1, "b": 2}}),
        ("Institution,The central bank\nbank,a\nA,1", {"A": {"a": 1}}),
        ("Report,Q4\nbank,2019,2020\nA,1,2", {"A": {"2019": 1, "2020": 2}}),
        ("name,a\nA,2000\nB,2010", {"A": {"a": 2000}, "B": {"a": 2010}}),
        (",name,a\n0,NA,1\n1,007,2", {"NA": {"a": 1}, "007": {"a": 2}}),
        ("as of,firm,a\n2019-03-31,A,1", {"A": {"a": 1}}),
    ],
)
def test_the_header_and_the_names_of_records_are_found(daemon, file, expected):
    assert banks(daemon, file) == expected


def test_a_later_fault_names_its_line(daemon):
    problem = daemon.refuse(RECORDS, "Title\n\nname,a\nA,1\n\nB,-2", content_type="text/csv")
    assert fault_pointers(problem) == ["/banks/1/loans/a"] and "line 6" in problem["errors"][0]["message"]


RETURNS = (
    "date,a,b\n2019-01-01,,0.5\n2019-01-02,0.1,0\n2019-01-03,,\n2019-01-04,0,0.2\n2019-01-07,0.2,0.1\n2019-01-08,0.1,\n"
)


def test_aligned_series_drop_holidays_and_ragged_ends_and_refuse_holes(daemon):
    scenario, answer = upload(daemon, "risk-constraint/equilibrium", RETURNS)
    assert scenario["returns"] == [[0.1, 0], [0, 0.2], [0.2, 0.1]]
    assert all(f"(line {line})" in warnings(answer, "csv_rows_skipped") for line in (2, 4, 7))
    problem = daemon.refuse("risk-constraint/equilibrium", RETURNS + "2019-01-09,0,0", content_type="text/csv")
    assert fault_pointers(problem) == ["/returns/3/1"] and "line 7" in problem["errors"][0]["message"]
