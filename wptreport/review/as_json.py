"""The changes for programs: every one, with nothing rounded."""

import json

from wptreport.review.changes import Edit, Review


def as_json(review: Review) -> str:
    content: dict[str, list[dict[str, object]]] = {}
    for study in review.studies:
        parts: dict[str, list[dict[str, object]]] = {
            "inputs": [_edit(edit) for edit in study.inputs],
            "results": [
                {"id": str(m.address), "old": m.old, "new": m.new, "unit": m.unit.symbol, "depends_on": m.causes}
                for m in sorted(study.moves, key=lambda move: not isinstance(move.new, bool))
            ],
            "added": [{"id": part.id, "what": part.what} for part in study.added],
            "removed": [{"id": part.id, "what": part.what} for part in study.removed],
            "published": [{"id": str(entry.address), "old": entry.old, "new": entry.new} for entry in study.reaudits],
            "remarks": [_edit(edit) for edit in study.remarks],
            "prose": [_edit(edit) for edit in study.prose],
            "errors": [
                {"side": side, "path": problem.path.as_posix(), "line": problem.line, "message": problem.message}
                for side, problems in study.faults.items()
                for problem in problems
            ],
        }
        for name, entries in parts.items():
            content.setdefault(name, []).extend({"study": study.name} | entry for entry in entries)
    names = ("inputs", "results", "added", "removed", "published", "remarks", "prose", "errors")
    lists = (
        ",".join(f"\n  {json.dumps(entry, ensure_ascii=False)}" for entry in content.get(name, ())) for name in names
    )
    return (
        '{"format": 1'
        + "".join(f',\n "{name}": [{entries}]' for name, entries in zip(names, lists, strict=True))
        + "}\n"
    )


def _edit(edit: Edit) -> dict[str, object]:
    return {"id": edit.id, "old": edit.old and edit.old.text, "new": edit.new and edit.new.text}
