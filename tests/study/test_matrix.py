import pytest
from support import analysis, one_error

import wptreport

CELLS = {"floor": {"calculated": "a.x"}, "seat": {"follows": "a.x"}, "roof": "not-expected"}


@pytest.fixture
def with_cells(write):
    def with_cells(cells):
        matrix = {
            "title": "Placements",
            "columns": {key: key for key in CELLS},
            "rows": {"ats": {"title": "ATS", "cells": cells}},
        }
        return write({"a": analysis(cases={"x": {"title": "Model 1"}})}, matrices={"m": matrix})

    return with_cells


def test_the_matrix_names_each_cells_case(with_cells, text):
    assert "ATS CalculatedModel 1 FollowsModel 1 Not expected" in text(with_cells(CELLS))
    assert "ATS 要計算Model 1 準用Model 1 想定されない" in text(with_cells(CELLS), "ja")


@pytest.mark.parametrize(
    ("cells", "part"),
    [
        (CELLS | {"seat": {"follows": "a.y"}}, 'names "a.y", which is not a case'),
        (CELLS | {"seat": "calculated"}, "{calculated: analysis.case}"),
        (CELLS | {"door": "to-confirm"}, "not a column"),
        ({"floor": "to-confirm", "seat": "not-applicable"}, 'needs a cell for "roof"'),
    ],
)
def test_faults(with_cells, cells, part):
    assert part in one_error(wptreport.load, with_cells(cells)).message
