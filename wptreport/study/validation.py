"""Checks a tree against a pydantic model, and words each fault with its place."""

import copy
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, ClassVar, Literal, TypeVar, get_args, get_origin

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    GetJsonSchemaHandler,
    PlainValidator,
    ValidationError,
    ValidationInfo,
    WithJsonSchema,
    model_validator,
)
from pydantic.fields import FieldInfo
from pydantic_core import CoreSchema, ErrorDetails

from wptreport.basics.errors import InvalidError, Location, Problem, listing, nearest, suggest
from wptreport.basics.text import LANGUAGES, Text
from wptreport.study.descriptions import key_descriptions
from wptreport.study.project import Project
from wptreport.study.tree import Map, Scalar, folded, found

M = TypeVar("M", bound=BaseModel)

_NEEDS = {
    "dict_type": "a map of keys",
    "model_type": "a map of keys",
    "model_attributes_type": "a map of keys",
    "list_type": "a list",
    "tuple_type": "a list",
    "too_short": "at least one entry",
    "string_type": "text",
    "int_parsing": "a whole number",
    "int_type": "a whole number",
    "bool_parsing": "true or false",
    "bool_type": "true or false",
}


@dataclass(frozen=True)
class Credit:
    """The catalogue entry that a value came from."""

    name: str
    cite: str
    secondary: bool


@dataclass
class Checker:
    """Gathers a study's problems, so that all are reported at once."""

    problems: list[Problem] = field(default_factory=list)
    sources: Collection[str] = ()  # what `cite` may name
    project: Project | None = None  # where data files are read from
    entry_at: Callable[[Location], Credit | None] = lambda where: None
    incomplete: bool = False  # a missing key is no fault, since the cases may supply it
    other_keys: Collection[str] = ()  # taken out of the top map by the caller, but worth suggesting

    def report(self, where: Location, message: str) -> None:
        self.problems.append(where.problem(message))

    def check(self, model: type[M], tree: Map) -> M | None:
        try:
            return model.model_validate(tree, context=(self, tree))
        except ValidationError as error:
            for fault in error.errors():
                is_excused = self.incomplete or getattr(fault["input"], "is_unresolved", False)
                if not (is_excused and _is_omission(fault)):
                    self.report(*_explain(fault, tree))
            return None


class IncompleteError(InvalidError):
    """A key is missing that another one calls for."""


def require_one(given: Mapping[str, object]) -> None:
    """Of keys that stand in for each other."""
    if (count := sum(value is not None and value != [] for value in given.values())) != 1:
        how = "either" if len(given) == 2 else "exactly one of"
        raise (InvalidError if count else IncompleteError)(f"needs {how} {listing(given)}")


class Model(BaseModel):
    """The base of all input models."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    # True for a model that reads one side of a catalogue entry, such as a victim's band but not its immunity.
    takes_part_of_an_entry: ClassVar[bool] = False

    @classmethod
    def __get_pydantic_json_schema__(cls, core: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        schema = handler(core)
        keys = handler.resolve_ref_schema(schema)["properties"]
        for key, description in key_descriptions(cls).items():
            keys[key]["description"] = description
        return schema

    @model_validator(mode="before")
    @classmethod
    def _report_unknown_keys(cls, data: Any, info: ValidationInfo) -> Any:
        """A misspelt key is reported once, and its value is still checked under the name that was meant."""
        if not isinstance(data, Map):
            return data
        checker, top = info.context or (Checker(), None)
        own = [spec.alias or name for name, spec in cls.model_fields.items()]
        optional = [spec.alias or name for name, spec in cls.model_fields.items() if not spec.is_required()]
        known = [*own, *checker.other_keys] if data is top else own
        result = Map((), data.where)
        result.is_unresolved = data.is_unresolved
        for key, value in data.items():
            if key in own:
                if value is None and key in optional:
                    checker.report(data.key_at(key), "is empty; give it a value, or leave the key out")
                else:
                    result[key] = _with_words_folded(value, cls.model_fields.get(key))
                continue
            if cls.takes_part_of_an_entry and checker.entry_at(data.key_at(key)):
                continue
            deeper = [dotted for dotted in known if dotted.endswith(f".{key}")]
            hint = (
                f"; did you mean {listing(deeper)}?" if deeper else suggest(key, known if nearest(key, known) else own)
            )
            if (entry := checker.entry_at(data.key_at(key))) and data.where.file is not data.key_at(key).file:
                checker.report(data.where, f'takes no "{key}", which "{entry.name}" brings; add "{key}: null"')
                continue
            hint = "; inside {…}, put text with a comma in quotes" if value is None and key[:1].isdigit() else hint
            checker.report(data.key_at(key), f"is an unknown key{hint}")
            for meant in nearest(key, known):
                if meant in own and meant not in data:
                    result[meant] = value
        return result


def _with_words_folded(value: Any, spec: FieldInfo | None) -> Any:
    """A map's `model` must be folded here, since it chooses the class that will read the rest."""
    if isinstance(value, Map) and "model" in value:
        value = copy.copy(value)
        value["model"] = folded(value["model"])
    forms = (spec.annotation, *get_args(spec.annotation)) if spec else ()
    return folded(value) if any(get_origin(form) is Literal for form in forms) else value


def _is_omission(fault: ErrorDetails) -> bool:
    cause = fault.get("ctx", {}).get("error")
    return fault["type"] in ("missing", "union_tag_not_found") or isinstance(cause, IncompleteError)


def _explain(fault: ErrorDetails, tree: Map) -> tuple[Location, str]:
    kind, context, node = fault["type"], fault.get("ctx", {}), fault["input"]
    where = getattr(node, "where", None) or _locate(fault["loc"], tree)
    if kind == "missing":
        return where, f'needs the key "{fault["loc"][-1]}", which is missing'
    if kind.startswith("union_tag"):
        key = context["discriminator"].strip("'")
        if not isinstance(node, dict):
            return where, f'needs a map with the key "{key}", but {found(node)}'
        if key not in node:
            return where, f'needs the key "{key}", which is missing'
        tags = context["expected_tags"].replace("'", "").split(", ")
        return getattr(node[key], "where", where), choice_message(node[key], tags)
    if kind == "value_error":
        return where, str(context["error"])
    if kind == "literal_error":
        return where, choice_message(node, context["expected"].replace(" or ", ", ").replace("'", "").split(", "))
    if kind in _NEEDS:
        return where, f"needs {_NEEDS[kind]}, but {found(node)}"
    return where, f"{fault['msg'].removeprefix('Input ')}, but {found(node)}"


def _locate(path: tuple[int | str, ...], tree: Map) -> Location:
    """The place of a value that has none of its own, an empty one above all: its key's."""
    node: Any = tree
    where = tree.where
    for part in path:
        if isinstance(node, Map) and part in node:
            node, where = node[str(part)], node.key_at(str(part))
    return where


def choice_message(node: Any, choices: Collection[str]) -> str:
    close = nearest(node, choices) if isinstance(node, str) and len(choices) > 1 else []
    return f"needs {listing(choices)}, but {found(node)}" + (f'; did you mean "{close[0]}"?' if close else "")


def checker_of(info: ValidationInfo) -> Checker:
    assert info.context
    checker: Checker = info.context[0]
    return checker


def short_for(key: str, model: type[BaseModel]) -> BeforeValidator:
    """Lets a single value, or a text in two languages, stand for a map that has it under `key`."""

    def expand(node: Any) -> Any:
        if node is None or (isinstance(node, Map) and not (node and node.keys() <= set(LANGUAGES))):
            return node
        return Map([(key, node)], node.where)

    return BeforeValidator(expand, json_schema_input_type=model | Bilingual)


def _text(node: Any, info: ValidationInfo) -> Text:
    if isinstance(node, Text):
        return node
    if isinstance(node, str):
        return Text.both(str(node))
    if not isinstance(node, Map) or not node:
        raise InvalidError(f"needs text, or {{ja: …, en: …}}, but {found(node)}")
    for key, value in node.items():
        if key not in LANGUAGES:
            hint = "; put text with a comma in quotes" if value is None else ""
            checker_of(info).report(node.key_at(key), f'is an unknown key; expected "ja" or "en"{hint}')
        elif not isinstance(value, str):
            checker_of(info).report(node.key_at(key), f"needs text, but {found(value)}")
    return Text(str(node.get("ja", node.get("en"))), str(node.get("en", node.get("ja"))))


def _scalar(node: Any) -> Scalar:
    if not isinstance(node, Scalar):
        raise InvalidError(f"needs a single value, but {found(node)}")
    return node


def _citation(node: Any, info: ValidationInfo) -> str:
    key, checker = _scalar(node), checker_of(info)
    if key not in checker.sources:
        checker.report(key.where, f'names the source "{key}", which is not in sources{suggest(key, checker.sources)}')
    return str(key)


_WORDS = {"type": ["string", "number"]}
_IN_BOTH = {"type": "object", "properties": dict.fromkeys(LANGUAGES, _WORDS), "additionalProperties": False}

Bilingual = Annotated[Text, PlainValidator(_text), WithJsonSchema({"anyOf": [_WORDS, _IN_BOTH]})]
Located = Annotated[Scalar, PlainValidator(_scalar), WithJsonSchema(_WORDS)]
Citation = Annotated[str, PlainValidator(_citation)]
