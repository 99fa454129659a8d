"""The case matrix: for each equipment and placement, whether it is calculated, and by which case."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import Field, PlainValidator

from wptreport.basics.errors import InvalidError, Location, listing, suggest
from wptreport.study.tree import Map, Scalar, found
from wptreport.study.validation import Bilingual, Checker, Model, short_for

WITH_A_CASE = ("calculated", "follows")
WITHOUT_A_CASE = ("not-expected", "not-applicable", "to-confirm")


@dataclass(frozen=True)
class Decision:
    status: str
    case: Scalar | None  # `analysis.case`


@dataclass(frozen=True)
class Decisions:
    by_column: dict[str, Decision]
    where: Location


def _decisions(node: Any) -> Decisions:
    if not isinstance(node, Map):
        raise InvalidError(f"needs a map from columns to cells, but {found(node)}")
    return Decisions({column: _decision(column, cell) for column, cell in node.items()}, node.where)


def _decision(column: str, node: Any) -> Decision:
    if node in WITHOUT_A_CASE:
        return Decision(str(node), None)
    for status in WITH_A_CASE:
        if isinstance(node, Map) and list(node) == [status] and isinstance(node[status], Scalar):
            return Decision(status, node[status])
    forms = [*WITHOUT_A_CASE, *(f"{{{status}: analysis.case}}" for status in WITH_A_CASE)]
    raise InvalidError(f'needs {listing(forms)} under "{column}", but {found(node)}')


class Line(Model):
    title: Bilingual
    """The name of the column or row."""
    group: Bilingual | None = None
    """Neighbours of one group share a header."""


class MatrixRow(Line):
    cells: Annotated[Decisions, PlainValidator(_decisions)]
    """What is decided for each column."""


class Matrix(Model):
    title: Bilingual
    """The table's caption."""
    columns: dict[str, Annotated[Line, short_for("title", Line)]] = Field(min_length=1)
    """The placements, by name."""
    rows: dict[str, MatrixRow] = Field(min_length=1)
    """The equipment, by name."""


def check_matrices(
    matrices: Mapping[str, Matrix], cases: Mapping[str, Collection[str]], unreadable: Collection[str], checker: Checker
) -> None:
    """Every cell must be decided, and every case that one names must exist."""
    ids = (
        {f"{analysis}.{case}".rstrip(".") for analysis, names in cases.items() for case in names} if matrices else set()
    )
    for matrix in matrices.values():
        for cells in (row.cells for row in matrix.rows.values()):
            if missing := [column for column in matrix.columns if column not in cells.by_column]:
                checker.report(cells.where, f"needs a cell for {listing(missing, 'and')}")
            for column, decision in cells.by_column.items():
                if column not in matrix.columns:
                    checker.report(
                        cells.where, f'has "{column}", which is not a column{suggest(column, matrix.columns)}'
                    )
                if (case := decision.case) is not None and case not in ids and case.partition(".")[0] not in unreadable:
                    checker.report(case.where, f'names "{case}", which is not a case{suggest(case, sorted(ids))}')
