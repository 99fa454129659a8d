"""The rows of a table that hold no data: notes, and sums."""

import re
import unicodedata
from collections.abc import Sequence

from wptreport.study.csv_file import Row

_NOTE = re.compile(
    r"[※*†]|#(?!\d+$)|\(?(注|備考|出典|出所)(?![\u3400-\u9fff])|注[記意]|以上|(note|source|remark)s? ?\d*:",
    re.IGNORECASE,
)
_SUM = re.compile(r"((grand|sub-?)?total|sum|総?合計|[総小累]?計):?")
_MEAN = re.compile(r"(average|mean|平均値?):?")


def without_feet(body: Sequence[Row], keys: Sequence[str]) -> list[Row]:
    """Notes are left out, and what may be either is refused. `keys` are the columns', and empty for remarks."""
    rows = [row for row in body if not _is_note(row)]
    for row in rows:
        key, label = next(((key, cell) for key, cell in zip(keys, row, strict=False) if key and cell), ("", row[0]))
        word = "".join(unicodedata.normalize("NFKC", label).lower().split())
        # A case may well be an average one, but no reading is.
        if _SUM.fullmatch(word) or (key != "case" and _MEAN.fullmatch(word)):
            raise label.where.error(f'"{label}" marks a row of sums, which would be read as data; remove or rename it')
    # A name alone is a case that changes nothing; but at the end, after an empty row, it is more likely a remark.
    for at in range(len(rows) - 1, 0, -1) if sum(map(bool, keys)) > 1 else ():
        if len(texts := set(filter(None, rows[at]))) > 1:
            break
        if rows[at][0].where.line > rows[at - 1][0].where.line + 1:
            raise texts.pop().where.error("stands alone below the table; start a note with ※ or #, or remove the gap")
    return rows


def _is_note(row: Row) -> bool:
    """One text, which a merged cell repeats."""
    texts = set(filter(None, row))
    return len(texts) == 1 and bool(_NOTE.match(unicodedata.normalize("NFKC", texts.pop())))
