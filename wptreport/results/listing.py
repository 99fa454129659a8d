"""All of a study's results, for a program or for the terminal."""

import json
from typing import Any

from wptreport.analyses.writer import Writer
from wptreport.document.inline import plain
from wptreport.results.computed import Computed
from wptreport.results.warnings import warnings_of


def published_rows(computed: Computed) -> list[dict[str, Any]]:
    return [
        {
            "id": f"{prefix}{audited.entry.address}",
            "printed": float(audited.entry.printed),
            "computed": float(audited.computed),
            "unit": audited.computed.unit.symbol,
            "verdict": audited.verdict,
        }
        for prefix, own in computed.studies()
        for audited in own.audits
    ]


def warning_lines(computed: Computed, *, with_places: bool = True) -> list[str]:
    return [
        f"{outcome.analysis.where}: warning: " * with_places + f"{prefix}{name}: {plain(warning)}"
        for prefix, own in computed.studies()
        for name, outcome in own.outcomes.items()
        for warning in warnings_of(outcome, Writer("en", {}))
    ]


def results_json(computed: Computed) -> str:
    # Joined by hand: `json.dumps` would first need a dictionary for each of a sweep's million results.
    quote, encode = json.encoder.encode_basestring, json.JSONEncoder(ensure_ascii=False).encode
    rows = (f'{quote(id)}: {{"value": {str(value).lower()}, "unit": "{unit}"}}' for id, value, unit in computed.rows())
    results, published = ",\n  ".join(rows), ",\n  ".join(map(encode, published_rows(computed)))
    return (
        f'{{"format": 1,\n "results": {{\n  {results}}},\n "published": [\n  {published}],\n'
        f' "warnings": {encode(warning_lines(computed, with_places=False))}}}'
    )


def results_text(computed: Computed) -> str:
    rows = list(computed.rows())
    width = max(len(id) for id, _, _ in rows)
    lines = [
        f"{id:{width}}  {value:11.6g} {unit}" if type(value) is float else f"{id:{width}}  {str(value).lower():>11}"
        for id, value, unit in rows
    ]
    audits = [(f"{prefix}{one.entry.address}", one) for prefix, own in computed.studies() for one in own.audits]
    lines += ["\nPublished values"] * bool(audits)
    for id, audited in audits:
        values = f"printed {audited.entry.printed}, computed {audited.computed}"
        lines.append(f"{id:{width}}  {values}: {audited.verdict}")
    return "\n".join(lines)
