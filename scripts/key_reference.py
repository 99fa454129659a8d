"""Prints docs/keys.md from the models that check a study."""

import re

import wptreport

HEAD = """# Key reference

`python scripts/key_reference.py > docs/keys.md` writes this page from the models that check a study.
An example shows the kind of quantity that a key takes. Every quantity has [a long form](#longform)."""


def key_reference() -> str:
    schema = wptreport.schema()
    definitions = schema["definitions"]
    branches = schema["properties"]["analyses"]["additionalProperties"]["allOf"]
    kinds = {own["then"]["$ref"].rpartition("/")[2]: own["if"]["properties"]["kind"]["const"] for own in branches}
    shared = set.intersection(*(set(definitions[name]["properties"]) for name in kinds)) - {"use"}
    first = definitions[next(iter(kinds))]["properties"]
    models = {"The study": schema["properties"], "Any analysis": {k: v for k, v in first.items() if k in shared}}
    for name in (*kinds, *(name for name in definitions if name not in kinds)):
        keys = definitions[name].get("properties", {})
        models[f"kind: {kinds[name]}" if name in kinds else _title(name)] = {
            key: own for key, own in keys.items() if key != "use" and not (name in kinds and key in shared)
        }
    tables = (
        f"## {name}\n\n| Key | Takes | Meaning |\n| --- | --- | --- |\n" + "\n".join(map(_row, keys, keys.values()))
        for name, keys in models.items()
        if keys
    )
    return "\n\n".join([HEAD, *tables]) + "\n"


def _title(name: str) -> str:
    """Two kinds may each have a model of one name."""
    parts = name.split("__")
    return f"{parts[-1]} of {parts[2]}" if parts[1:] else name


def _row(key: str, schema: dict) -> str:
    default = f" Default: `{schema['default']}`." if isinstance(schema.get("default"), str | int) else ""
    meaning = re.sub(r"\s+", " ", schema.get("description", ""))
    return f"| `{key}` | {', '.join(dict.fromkeys(_forms(schema)))} | {meaning}{default} |"


def _forms(schema: object) -> list[str]:
    if not isinstance(schema, dict):
        return []
    if name := schema.get("$ref", "").removeprefix("#/definitions/"):
        is_own = "/" not in name and name != "LongForm"
        return [f"[{_title(name)}](#{_title(name).lower().replace(' ', '-')})"] * is_own
    values = [schema["const"]] if "const" in schema else schema.get("enum") or schema.get("examples", [])
    inner = (*schema.get("anyOf", ()), schema.get("items"), schema.get("additionalProperties"))
    return [*(f"`{value}`" for value in values), *(form for own in inner for form in _forms(own))]


if __name__ == "__main__":
    print(key_reference(), end="")
