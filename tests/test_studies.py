"""The examples and the shipped studies, against values that were computed independently."""

import csv
import re

import pytest
from support import EXAMPLES, ROOT, STUDIES

import wptreport


def rows(name):
    with (EXAMPLES / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("row", rows("expected.csv"), ids=lambda row: row["id"])
def test_examples_give_the_expected_values(row):
    (path,) = EXAMPLES.glob(f"{row['study']}*")
    result = wptreport.compute(path)[row["id"]]
    assert result.unit == row["unit"]
    if row["tolerance"]:
        assert result.value == pytest.approx(float(row["value"]), abs=float(row["tolerance"]))
    else:
        assert result.value is (row["value"] == "true")


@pytest.mark.parametrize("name", sorted({row["study"] for row in rows("published.csv")}))
def test_every_published_value_stands_in_its_study_with_its_verdict(name):
    remaining = wptreport.compute(ROOT / "studies" / name).published
    for row in (row for row in rows("published.csv") if row["study"] == name):
        expected = (float(row["printed"]), row["unit"].replace("u", "µ"), row["verdict"])
        alike = [entry for entry in remaining if (entry.printed, entry.unit, entry.verdict) == expected]
        matches = [entry for entry in alike if entry.computed == pytest.approx(float(row["recomputed"]), rel=1e-4)]
        assert matches, row["what"]
        remaining.remove(matches[0])
    assert remaining == []


@pytest.mark.parametrize("study", STUDIES, ids=lambda path: path.name)
def test_shipped_studies_pass_their_check(study):
    assert (study / "results.json").exists()
    assert wptreport.check(study) == []


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))], ids=lambda path: path.name
)
def test_the_manuals_studies_run_and_its_links_lead_somewhere(page, write):
    text = page.read_text("utf-8")
    for study in re.findall(r"```yaml\n(format: 1\n.*?)```", text, re.DOTALL):
        assert wptreport.check(write(study)) == []
    for link in re.findall(r"\]\((?!https?:|#)([^)#]+)", re.sub("```.*?```|`.*?`", "", text, flags=re.DOTALL)):
        assert (page.parent / link).exists(), link
