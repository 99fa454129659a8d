"""Runs a job, or recalls it from the cache."""

import dataclasses
import hashlib
import io
import json
from collections.abc import Iterator
from typing import Any

import numpy as np

from wptreport.basics.cache import recall, remember
from wptreport.tracing.job import Job, Reception, Route, Survey
from wptreport.tracing.version import code_digest


def survey(job: Job) -> Survey:
    """Raises `SurfaceError`, and `InvalidError` for a job that is too large."""
    key = hashlib.sha256(b"|".join([code_digest().encode(), *_fingerprint(job)])).hexdigest()
    stored = recall(key)
    if stored is None:
        from wptreport.tracing.layout import arrange, check_places

        planes = arrange(job.surfaces)
        check_places(job, planes)
        from wptreport.tracing.tracer import trace  # last, so that a fault is reported before anything is compiled

        stored = _packed(trace(job, planes))
        remember(key, stored)
    return _unpacked(stored)


def _fingerprint(node: Any) -> Iterator[bytes]:
    if isinstance(node, np.ndarray):
        yield f"{node.shape}{node.dtype}".encode() + node.tobytes()
    elif dataclasses.is_dataclass(node) or isinstance(node, list):
        children = node if isinstance(node, list) else list(vars(node).values())
        yield b"%d" % len(children)
        for child in children:
            yield from _fingerprint(child)
    else:
        yield repr(node).encode()


def _packed(found: Survey) -> bytes:
    buffer = io.BytesIO()
    buffer.write(json.dumps(dataclasses.asdict(dataclasses.replace(found, map=None))).encode() + b"\n")
    if found.map is not None:
        np.save(buffer, found.map)
    return buffer.getvalue()


def _unpacked(stored: bytes) -> Survey:
    text, _, cells = stored.partition(b"\n")
    fields = json.loads(text)

    def reception(own: dict[str, Any]) -> Reception:
        own["routes"] = [Route(**route) for route in own["routes"]]
        return Reception(**own)

    fields["points"], fields["leak"] = (
        list(map(reception, fields["points"])),
        fields["leak"] and reception(fields["leak"]),
    )
    return Survey(**fields | {"map": np.load(io.BytesIO(cells)) if cells else None})
