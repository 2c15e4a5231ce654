import pytest

from tests.reports.reading import csv_rows
from tests.reports.sample_job import job
from wizard.design.documents import Material
from wizard.errors import InputError
from wizard.reports.formats import render


def test_excel_gets_its_byte_order_mark_and_line_ends():
    sheet = render(job(answers={"job.address": "1 High St\nŌtaki"}), "csv")
    assert sheet.startswith(b"\xef\xbb\xbf")
    assert sheet.count(b"\n") == sheet.count(b"\r\n")


def test_quantities_are_numbers():
    rows = csv_rows(
        job(materials=(Material("Concrete", "Mix", 0.1 + 0.2, "m³"), Material("A", "B", 12.0, "C")))
    )
    assert ["Concrete", "Mix", "0.3", "m³", ""] in rows
    assert ["A", "B", "12", "C", ""] in rows


@pytest.mark.parametrize(
    "cell", ["=1+1", "+64 21", "-deck", "@home", "1/2", "2-10", "3 May", "007", "1e5", "TRUE"]
)
def test_what_a_spreadsheet_would_change_stays_text(cell):
    rows = csv_rows(job(answers={"title": cell}, materials=(Material("Fixings", cell, 1, "each"),)))
    assert rows[0] == ["Job", f"'{cell}"]
    assert ["Fixings", f"'{cell}", "1", "each", ""] in rows


@pytest.mark.parametrize("cell", ["2-2x10", "1/2 in bolt", "12 Marine Parade", "May"])
def test_other_text_is_left_alone(cell):
    assert csv_rows(job(answers={"title": cell}))[0] == ["Job", cell]


def test_a_guide_with_no_materials_says_so():
    with pytest.raises(InputError, match="lists no materials"):
        render(job(materials=()), "csv")


def test_a_job_for_an_engineer_has_a_sheet_with_nothing_to_order():
    assert any("nothing to order" in cell for row in csv_rows(job("engineer", materials=())) for cell in row)


def test_a_semicolon_cannot_start_a_cell():
    assert '"Deck;=1+1"' in render(job(answers={"title": "Deck;=1+1"}), "csv").decode("utf-8-sig")
