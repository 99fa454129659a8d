"""Reading an id: `analysis[.case][.point].output`, or the same with an input's dotted key."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from wptreport.basics.errors import InvalidError, listing, nearest, suggest
from wptreport.study.model import Address

_CASES_TO_SEARCH = 300

# The results that a simulation, solving and a sensitivity add to any kind's.
_PERCENTILE = re.compile(r"_p\d\d(?:_\d+)?$")
_PROBABILITY = ("probability", "probability_low", "probability_high", "probability_is_bound")
_AT_ANY_POINT = ("solution", "binds", "result_low", "result_high")


def percentile_key(output: str, rank: float) -> str:
    """`distance_p05`, `distance_p99_9`."""
    return f"{output}_p{rank:07.4f}".rstrip("0").rstrip(".").replace(f"_p{int(rank):02}.", f"_p{int(rank):02}_")


@dataclass(frozen=True)
class Keys:
    """What can follow one case's name in an id. Which points there are is known only once it is computed."""

    outputs: Collection[str]
    has_points: bool
    inputs: Collection[str] = ()

    def is_result(self, key: str) -> bool:
        own = _PERCENTILE.sub("", key)
        is_answer = own in _PROBABILITY or key.rpartition(".")[2] in _AT_ANY_POINT
        return key not in self.inputs and (
            is_answer or (own.rpartition(".")[2] if self.has_points else own) in self.outputs
        )

    def __contains__(self, key: str) -> bool:
        return key in self.inputs or self.is_result(key)


@dataclass(frozen=True)
class Names:
    """What can follow one analysis's name in an id."""

    cases: Mapping[str, Keys]  # the keys of each case; "" where the analysis has no cases
    common: Collection[str]  # the inputs that need no case


def locate_case(id: str, analyses: Mapping[str, Names]) -> Address | None:
    """If the id names a whole case; its key is empty."""
    analysis, _, case = id.partition(".")
    return Address(analysis, case, "") if analysis in analyses and case in analyses[analysis].cases else None


def locate(id: str, analyses: Mapping[str, Names]) -> Address:
    analysis, _, rest = id.partition(".")
    if analysis not in analyses:
        raise InvalidError(f'names "{id}", but there is no analysis "{analysis}"{suggest(analysis, analyses)}')
    names = analyses[analysis]
    # A case's name may hold dots, so every split is tried.
    splits = [("", rest), *((rest[:at], rest[at + 1 :]) for at, char in enumerate(rest) if char == "." and at)]
    for case, key in sorted(splits, key=lambda split: -len(split[0])):
        if key in names.cases.get(case, ()):
            return Address(analysis, case, key)
    if rest in names.common:
        return Address(analysis, None, rest)
    cases = list(names.cases)[:_CASES_TO_SEARCH]
    if not rest and "" not in names.cases:
        raise InvalidError(f'names "{id}", which needs a case, such as "{analysis}.{cases[0] if cases else ""}"')
    if having := [f"{analysis}.{case}.{rest}" for case in cases if rest in names.cases[case]]:
        raise InvalidError(f'names "{id}", which needs a case, such as {listing(having[:3])}')
    keys = {case: [*names.cases[case].outputs, *names.cases[case].inputs] for case in cases}
    known = [*(f"{case}.{key}".lstrip(".") for case in cases for key in keys[case]), *names.common]
    close = [f"{analysis}.{match}" for match in nearest(rest, known)]
    hint = f'; did you mean "{close[0]}"?' if close else "; `wptreport compute` lists the results"
    raise InvalidError(f'names "{id}", which is neither a result nor an input{hint}')
