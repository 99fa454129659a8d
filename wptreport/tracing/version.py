"""A digest of the code behind a trace, so that nothing cached outlives it."""

import hashlib
from functools import cache
from pathlib import Path

from wptreport.physics import slab


@cache
def code_digest() -> str:
    files = [*sorted(Path(__file__).parent.rglob("*.py")), Path(slab.__file__)]
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()[:16]
