"""Workbooks and analyzers' files give what the clean table gives."""

import io
import math
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import analysis, errors_of, one_error

import wptreport
from wptreport.basics.errors import Location, SourceFile
from wptreport.study.project import Project
from wptreport.study.table_file import read_named_table
from wptreport.study.tree import Scalar

CLEAN = "case,interferer.level [dBµA/m],available [mm]\nnear,70.5,780\nfar,70.5,3500\n"
TRACE = {"kind": "compliance", "at": "3 m", "antenna_factor": "0 dB/m", "limit": {"level": "60 dBµV/m"}}


def workbook(rows, change=lambda sheet: None):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save(content)
    return content.getvalue()


def with_stored_value(data, value):
    source, content = zipfile.ZipFile(io.BytesIO(data)), io.BytesIO()
    with zipfile.ZipFile(content, "w") as copy:
        for name in source.namelist():
            copy.writestr(
                name,
                source.read(name)
                .replace(b"</f><v></v>", b"</f><v>%d</v>" % value)
                .replace(b"</f><v/>", b"</f><v>%d</v>" % value),
            )
    return content.getvalue()


def test_a_workbook_as_people_keep_one(values, write):
    def dress(sheet):
        sheet.merge_cells("B1:D1")
        sheet.merge_cells("C5:C7")
        sheet["D5"].number_format = '#,##0" mm"'
        sheet.parent.create_sheet("メモ").append(["下書き"])

    rows = [[None, "検討ケース"], [], [None, " Case ", "Interferer.Level", "AVAILABLE"], [None, None, "[dBµA/m]", "m"]]
    rows += [[None, "near", 70.5, 780], [None, "mid", None, "７８０　ｍｍ"], [None, "far", None, "=1+2"]]
    data, study = workbook(rows, dress), {"a": analysis(cases="ケース 1.xlsx")}
    clean = values({"a": analysis(cases="c.csv")}, {"c.csv": CLEAN.replace("3500", "3000") + "mid,70.5,780"})
    assert values(study, {"ケース 1.xlsx": with_stored_value(data, 3)}) == pytest.approx(clean)
    problem = one_error(wptreport.load, write(study, {"ケース 1.xlsx": data}))
    assert (problem.line, "no stored value" in problem.message) == (7, True)


def test_a_percentage_is_read_as_it_is_shown_and_a_sheet_is_not_guessed(tmp_path):
    def dress(sheet):
        sheet["B2"].number_format = "0.0%"
        sheet.parent.copy_worksheet(sheet).title = "Old"

    (tmp_path / "t.xlsx").write_bytes(workbook([["case", "duty [%]"], ["a", 0.3]], dress))

    def read(name):
        return read_named_table(Scalar(name, Location(SourceFile(tmp_path / "s.yaml"))), "case", Project(tmp_path), [])

    assert read("t.xlsx#Old") == [{"case": "a", "duty": "30.0 %"}]
    assert "t.xlsx#Sheet" in one_error(read, "t.xlsx").message


def test_a_damaged_or_huge_workbook_is_refused(write):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sheet.xml", b" " * 60_000_000)
    for data, part in ((content.getvalue(), "limit of 50 MB"), (b"text", "damaged")):
        assert part in one_error(wptreport.load, write({"a": analysis(cases="c.xlsx")}, {"c.xlsx": data})).message


NAMES = st.text('ab1 ,;"\t測定', min_size=1).map(str.strip).filter(lambda name: name and not name[0].isdigit())


@given(
    st.dictionaries(NAMES, st.integers(-999, 999), min_size=1),
    st.sampled_from(",;\t"),
    st.sampled_from(["utf-8-sig", "cp932", "utf-16"]),
)
def test_any_table_reads_back(tmp_path_factory, table, delimiter, encoding):
    import csv

    folder, text = tmp_path_factory.mktemp("table"), io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows([["表題"], [], ["case", "loss [dB]"], *table.items(), []])
    (folder / "t.csv").write_bytes(text.getvalue().encode(encoding))
    problems = []
    rows = read_named_table(Scalar("t.csv", Location(SourceFile(folder / "s.yaml"))), "case", Project(folder), problems)
    assert (problems, rows) == ([], [{"case": name, "loss": f"{value} dB"} for name, value in table.items()])


EXPORTS = {
    "six traces": "Number of Points,2\r\nX Axis Units,Hz\r\nY Axis Units,dBuV\r\nDATA\n"
    "150000,41.5,-893.01\r\n200000,52,-893.01\r\n",
    "zero bytes": "Trace Data:(Unit:dBuV)\0\r\nFrequency(Hz)\0,Trace1\0,\0\r\n"
    "150000.0\0,41.5\0,\0\r\n200000.0\0,52\0,\0\r\n",
    "level first": "[Results]\n1,2,3\n[Traces]\n[Trace]\nTrace 1,,dBuV,0\nNumberPoints,2\nXStart,150000,Hz\n"
    "41.5,150000\n52,200000\n",
    "frequency first": "[Traces]\n[Trace]\nScan1 ,,dBuV,0\nNumberPoints,2\nXUnits,kHz\n150,41.5\n200,52\n",
    "Japanese headers": "周波数（MHZ）,レベル [dBμV],備考\n0.15,41.5\n0.2,52,ﾙｰﾌﾟ\n※ 実測値\n".encode("cp932"),
    "a note of two lines": 'Freq. (kHz),level [dBµV],note\n150,41.5,"one,\nand, two"\n200,52,\n',
    "row of dashes": "frequency [kHz],level [dBµV]\n-,[-]\n150,41.5\n200,52\n",
    "Western code page": "frequency [kHz],level [dBµV]\n150,41.5\n200,52\n".encode("cp1252"),
    "row of units": "Frequency,Level\nkHz,dBµV\n150,41.5\n200,52\n",
}


@pytest.mark.parametrize("name", EXPORTS)
def test_an_analyzers_own_file(values, name):
    found = values({"a": TRACE | {"trace": "t.CSV"}}, {"t.CSV": EXPORTS[name]})
    assert (found["a.margin"], found["a.frequency"]) == pytest.approx((8, 200e3))


def test_nothing_of_a_trace_is_guessed(values, write):
    export = "Num Points: ,0002\n\n,Trace 1,Trace 2\nHz,   ,   \n150000, 41.5, 30\n200000, 52, 31\n"

    def fault(trace, text=export):
        return errors_of(wptreport.load, write({"a": TRACE | {"trace": trace}}, {"t.csv": text}))[-1].message

    assert "traces 1, 2" in fault("t.csv")
    assert "does not state its unit" in fault({"file": "t.csv", "number": 2})
    chosen = {"file": "t.csv", "number": 2, "unit": "dBuV"}
    assert "announces 3" in fault(chosen, export.replace("0002", "0003"))
    assert values({"a": TRACE | {"trace": chosen}}, {"t.csv": export})["a.margin"] == pytest.approx(29)


@pytest.mark.parametrize("label", ["Total", "合計", "合　計", "総計"])
def test_a_row_of_sums_is_no_case(write, values, label):
    problem = one_error(wptreport.load, write({"a": analysis(cases="c.csv")}, {"c.csv": f"{CLEAN}{label},141,4280"}))
    assert (problem.line, "row of sums" in problem.message) == (4, True)
    assert "a.average.distance" in values({"a": analysis(cases="c.csv")}, {"c.csv": f"{CLEAN}average,70,900"})


@pytest.mark.parametrize(
    ("body", "line", "part"),
    [
        ('150,31.5,"loop\n200,75,\n', 2, "quotation mark"),
        ('150,31.5,"\n200,75,"\n250,30,\n', 2, "quotation mark"),
        ("150,31.5,\n2026-03-01,75,\n", 3, "a date"),
    ],
)
def test_no_row_of_a_trace_is_lost(write, body, line, part):
    table = f"frequency [kHz],level [dBµV],note\n{body}"
    problem = one_error(wptreport.load, write({"a": TRACE | {"trace": "t.csv"}}, {"t.csv": table}))
    assert (problem.line, part in problem.message) == (line, True)


def test_a_traces_other_columns_are_named(write):
    def study(table):
        return write({"a": TRACE | {"trace": "t.csv"}}, {"t.csv": table})

    assert "level 2" in wptreport.compute(study("frequency [kHz],level [dBµV],level 2\n150,30,70")).warnings[0]
    assert "column" in one_error(wptreport.load, study("frequency [kHz],unit,level [dBµV]\n15,MHz,30")).message
    assert "thousands" in one_error(wptreport.load, study("frequency [kHz];level [dBµV]\n15.000;30")).message


def test_a_note_below_a_table_is_no_case(values, write):
    study = {"a": analysis(cases="c.csv")}
    clean = values(study, {"c.csv": CLEAN})
    for foot in ("\n※ 値は実測値,,", "以上,,", "出典 総務省", "Note: provisional,,", "（注1）暫定,,"):
        assert values(study, {"c.csv": CLEAN + foot}) == clean
    assert one_error(wptreport.load, write(study, {"c.csv": CLEAN + ",,\n測定は三月,,"})).line == 5
    assert {"a.base.distance", "a.注入.distance"} <= values(study, {"c.csv": CLEAN + "base,,\n注入,,"}).keys()


def test_merged_headers_and_notes_and_spare_rows(values):
    def dress(sheet):
        for area in ("A1:A2", "B1:B2", "A7:D7"):
            sheet.merge_cells(area)

    rows = [["No.", "ケース", "interferer.level", "available"], [None, None, "dBuA/m", "mm"]]
    rows += [[1, "near", 70.5, 780], [2, "far", 70.5, 3500], [3], [4], ["※ 注記"]]
    clean = values({"a": analysis(cases="c.csv")}, {"c.csv": CLEAN})
    assert values({"a": analysis(cases="c.xlsx")}, {"c.xlsx": workbook(rows, dress)}) == clean


@pytest.mark.parametrize(
    ("format", "metres"),
    [('0" [mm]"', 1.5), ("#,##0_ ", 1500), ("[Red]0\\c\\m;-0", 15), ('0.0,"km"', 0), ('[>=2000]0.0,"km";0"m"', 0)],
)
def test_a_number_format_gives_its_unit_or_is_refused(write, format, metres):
    data = workbook(
        [["case", "available [m]"], ["x", 1500]], lambda sheet: setattr(sheet["B2"], "number_format", format)
    )
    study = write({"a": analysis(cases="c.xlsx")}, {"c.xlsx": data})
    if metres:
        assert wptreport.compute(study)["a.x.margin"].value == pytest.approx(60 * math.log10(metres / 3) - 30)
    else:
        assert "number format" in one_error(wptreport.load, study).message
