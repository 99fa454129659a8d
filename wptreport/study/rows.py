"""A list of inputs that may be written in the study or kept in a table."""

from typing import Any

from pydantic import BaseModel, BeforeValidator, ValidationInfo

from wptreport.basics.errors import InvalidError, StudyError
from wptreport.study.table_file import MAX_LISTED, read_named_table
from wptreport.study.tree import Items, Map, Scalar, found
from wptreport.study.validation import checker_of


def rows_of(model: type[BaseModel], column: str) -> BeforeValidator:
    """Takes a list, a table's name, or `{file: …}` with remarks, which then hold for each row's `column`."""

    def read(node: Any, info: ValidationInfo) -> Any:
        if isinstance(node, list):
            return node
        name = node.get("file") if isinstance(node, Map) else node
        if not isinstance(name, Scalar):
            raise InvalidError(f"needs a list, or the name of a CSV file, but {found(node)}")
        rows = read_rows(name, column, info)
        for row in (row for row in rows if isinstance(node, Map) and row.get(column)):
            row[column] = Map([(Scalar("value", row.where), row[column]), *node.without(["file"]).items()], row.where)
        return Items(rows, name.where)

    return BeforeValidator(read, json_schema_input_type=list[model] | str | dict[str, Any])  # type: ignore[valid-type]


def read_rows(name: Scalar, column: str, info: ValidationInfo) -> list[Map]:
    checker = checker_of(info)
    assert checker.project
    try:
        return read_named_table(name, column, checker.project, checker.problems, MAX_LISTED)
    except StudyError as error:
        checker.problems += error.problems
        raise InvalidError(f'names "{name}", which has no rows that can be read') from error
