"""An input that is the name of a data file."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationInfo

from wptreport.basics.errors import InvalidError, StudyError
from wptreport.study.inputs import Datum, JsonSchema, Reader, datum_schema, read_datum
from wptreport.study.tree import Scalar, found
from wptreport.study.validation import Checker, checker_of


@dataclass(frozen=True)
class FileReader(Reader):
    what: str
    load: Callable[[Scalar, Checker], object]

    def read(self, node: Any, info: ValidationInfo) -> Datum[object]:
        return read_datum(node, info, lambda name: self._load(name, checker_of(info)))

    def json_schema(self) -> JsonSchema:
        return datum_schema({"type": "string"})

    def _load(self, name: Any, checker: Checker) -> object:
        if not isinstance(name, Scalar):
            raise InvalidError(f"needs the name of {self.what}, but {found(name)}")
        try:
            return self.load(name, checker)
        except StudyError as error:
            if error.problems[0].path == name.where.file.path:
                raise InvalidError(error.problems[0].message.removeprefix(name.where.key).strip()) from error
            checker.problems += error.problems
            raise InvalidError(f'names "{name}", which cannot be read as {self.what}') from error
