"""The JSON Schema of a study file, from the models that check it."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import models_json_schema

from wptreport.analyses.registry import KINDS
from wptreport.basics.wording import phrases
from wptreport.study.inputs import SHARED, JsonSchema, LongForm, Remarks
from wptreport.study.schema import AnalysisKeys, StudyKeys

_USE = {"type": "string", "description": "The name of a catalogue entry. Keys beside it override the entry's."}


def study_schema() -> JsonSchema:
    models: list[type[BaseModel]] = [
        StudyKeys,
        AnalysisKeys,
        LongForm,
        Remarks,
        *(kind.model for kind in KINDS.values()),
    ]
    references, whole = models_json_schema(
        [(model, "validation") for model in models], ref_template="#/definitions/{model}"
    )
    definitions = whole["$defs"]
    study, shared = definitions.pop("StudyKeys"), definitions.pop("AnalysisKeys")["properties"]
    definitions = {name: _lenient(definition) for name, definition in definitions.items() if name != "Text"}
    branches = []
    for name, kind in KINDS.items():
        reference = references[kind.model, "validation"]
        definitions[reference["$ref"].rpartition("/")[2]]["properties"] |= shared
        branches.append({"if": {"properties": {"kind": {"const": name}}, "required": ["kind"]}, "then": reference})
    described = ", ".join(f"{name} ({phrases()[f'{name}.name'].en.lower()})" for name in KINDS)
    study["properties"]["analyses"]["additionalProperties"] = {
        "type": "object",
        "properties": {"kind": {"enum": list(KINDS), "description": f"What is computed: {described}."}},
        "required": ["kind"],
        "allOf": branches,
    }
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        **study,
        "title": "wptreport study",
        "definitions": definitions,
    }


def _lenient(node: Any) -> Any:
    """The catalogue or a case may supply any key, and `null` removes one. `wptreport check` has the last word."""
    if isinstance(node, list):
        return [_lenient(item) for item in node]
    if not isinstance(node, dict):
        return node
    if SHARED in node:
        return {"$ref": f"#/definitions/{node[SHARED]}"}
    schema = {
        "anyOf" if key == "oneOf" else key: _lenient(value)
        for key, value in node.items()
        if key not in ("required", "discriminator")
    }
    if schema.get("additionalProperties") is False and "ja" not in schema["properties"]:
        schema["properties"] = {name: _or_null(key) for name, key in schema["properties"].items()} | {"use": _USE}
    return schema


def _or_null(schema: JsonSchema) -> JsonSchema:
    notes = {key: value for key, value in schema.items() if key in ("description", "default") and value is not None}
    forms = schema.get("anyOf") or [{key: value for key, value in schema.items() if key not in notes}]
    return notes | {"anyOf": [form for form in forms if form != {"type": "null"}] + [{"type": "null"}]}
