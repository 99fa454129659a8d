"""What a report says of where an input came from, and of what a result rests on."""

import numpy as np

from wptreport.analyses.labels import Labels
from wptreport.analyses.numerals import spell
from wptreport.analyses.outcome import Case
from wptreport.document.inline import Cite, Inline, Inlines, joined
from wptreport.study.inputs import Given, Input

_ASSUMPTIONS_NAMED = 4


class Provenance(Labels):
    def assumptions(self, case: Case, output: str) -> Inlines:
        """A sentence that says what this result rests on, if any of that is assumed or made up."""
        givens = {
            key: leaf for key in case.sheet.depends_on(output) if isinstance(leaf := case.batch.leaves[key], Given)
        }
        # An input that the conditions do not list has no name of its own, and a long list says little.
        assumed = [key for key, given in givens.items() if "assumed" in case.doubts(given)]
        is_short = len(assumed) <= _ASSUMPTIONS_NAMED and all(
            self.is_listed(case, key) and givens[key].assumed for key in assumed
        )
        names = dict.fromkeys(self.in_sentence(self.label(case, key)) for key in assumed)
        said = self.inline("rests_on.assumed", names=self.listed(names)) if names and is_short else []
        said = said or self.inline("rests_on.many") * bool(names)
        is_drawn = case.sheet.results[output].method == "trials" if output in case.sheet.results else False
        if is_drawn and not said and any("assumed_spread" in case.doubts(given) for given in givens.values()):
            said = self.inline("rests_on.spread")
        is_synthetic = any("synthetic" in case.doubts(given) for given in givens.values())
        return self.sentences([said, self.inline("rests_on.synthetic") if is_synthetic else []])

    def remark(self, given: Given, origin: Inlines = ()) -> list[Inline]:
        """What a table says of where an input came from."""
        flags = {
            "default": given.where is None,
            "assumed": given.assumed,
            "synthetic": given.synthetic,
            "secondary": given.secondary,
        }
        parts: list[Inlines] = [self.inline(f"conditions.{flag}") for flag, holds in flags.items() if holds]
        text = joined(
            [*parts, origin, self._spread(given), given.note[self.language] if given.note else ""],
            self.plain("conditions.separator"),
        )
        return joined([text, [Cite(given.cite)] if given.cite else []], " ")

    def _spread(self, given: Given) -> Inlines:
        if not (isinstance(given, Input) and (spread := given.distribution)):
            return []
        values = (
            [spell(spread.values.pick(at)) for at in range(np.size(spread.values.value))]
            if spread.values and not spread.file
            else []
        )
        if spread.weights is not None and np.ptp(spread.weights) > 1e-12:
            shares = zip(values, spread.weights, strict=True)
            values = [
                self.plain("distribution.weighted", value=value, share=f"{100 * share:.3g}") for value, share in shares
            ]
        count, sigma = np.size(spread.values.value) if spread.values else 0, spell(spread.sigma) if spread.sigma else ""
        text = self.inline(
            f"distribution.{spread.shape}", sigma=sigma, values=self.commas(values), file=spread.file, count=count
        )
        if ends := {name: spell(end) for name, end in (("least", spread.least), ("greatest", spread.greatest)) if end}:
            text = self.inline(f"distribution.{'both' if len(ends) > 1 else next(iter(ends))}", shape=text, **ends)
        text = joined([text, [Cite(spread.cite)] if spread.cite else []], " ")
        return self.inline("distribution.assumed", text=text) if spread.is_assumed else text
