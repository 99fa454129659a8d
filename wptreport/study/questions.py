"""The keys that ask more of any analysis: how likely, how much is allowed, and what matters most."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, PlainValidator, WithJsonSchema, model_validator

from wptreport.basics.errors import InvalidError
from wptreport.basics.quantity import Quantity
from wptreport.study.bands import Range, parse_range
from wptreport.study.measures import exactly
from wptreport.study.tree import Map, Scalar, found
from wptreport.study.validation import Located, Model

MAX_TRIALS = 10_000_000


def _quantity(node: Any) -> Quantity:
    try:
        return Quantity.parse(node if isinstance(node, str) else "")
    except InvalidError as cause:
        raise InvalidError(f'needs a quantity, such as "0.8 m", but {found(node)}: {cause}') from cause


def _number(low: float, high: float, *, whole: bool) -> PlainValidator:
    def read(node: Any) -> float:
        number = _quantity(node)
        if (
            number.unit.symbol not in ("", "%" * (not whole))
            or not low <= float(number) <= high
            or (whole and float(number) % 1)
        ):
            raise InvalidError(f"needs a {'whole ' * whole}number from {low:,} to {high:,}, but {found(node)}")
        return int(float(number)) if whole else float(number)

    return PlainValidator(read, json_schema_input_type=float | str)


def _steps(node: Any) -> Any:
    """A list of keys leaves each its usual step."""
    if isinstance(node, list) and all(isinstance(key, Scalar) for key in node):
        return Map(((key, None) for key in node), getattr(node, "where"))  # noqa: B009
    return node


Written = Annotated[Quantity, PlainValidator(_quantity), WithJsonSchema({"type": ["string", "number"]})]
Ends = Annotated[list[Written], exactly(2, "two values, such as [1 W, 10 kW]")]
Keys = Annotated[
    list[Located],
    BeforeValidator(lambda node: [node] if isinstance(node, str) else node, json_schema_input_type=list[str] | str),
]


class Event(Model):
    output: Located
    """The result to watch."""
    below: Written | None = None
    """A trial counts if the result is under this."""
    above: Written | None = None
    """A trial counts if it is over this."""

    @model_validator(mode="after")
    def _has_one_side(self) -> Self:
        if (self.below is None) == (self.above is None):
            raise InvalidError('needs either "below" or "above"')
        return self


class Simulation(Model):
    trials: Annotated[int, _number(10, MAX_TRIALS, whole=True)] = 10_000
    """How many times the uncertain inputs are drawn."""
    seed: Annotated[int, _number(0, 2**32 - 1, whole=True)] = 0
    """The same seed gives the same draws."""
    percentiles: list[Annotated[float, _number(0.0001, 99.9999, whole=False)]] = Field(
        default=[5, 50, 95], min_length=1, max_length=9
    )
    """Each gives a result such as `distance_p95`."""
    outputs: Keys = Field(default_factory=list)
    """The results that get percentiles; by default the main ones."""
    event: Event | None = None
    """What `probability` is of; by default that the verdict fails."""


class Solve(Model):
    input: Located = Field(alias="for")
    """The dotted key of the input to find."""
    until: Located
    """The result that is to reach the target."""
    reaches: Written
    """The target."""
    between: Ends | None = None
    """The range to search; by default a wide one around the input's value."""
    over: Annotated[Range, PlainValidator(parse_range, json_schema_input_type=str)] | None = None
    """A band: the strictest solution of all cases at each frequency is the emission mask."""


class Sensitivity(Model):
    of: Located | None = None
    """The result; by default the one that the cases are ranked by."""
    inputs: Annotated[
        dict[
            str,
            Annotated[
                Any,
                PlainValidator(
                    lambda node: node and (list(map(_quantity, node)) if isinstance(node, list) else _quantity(node))
                ),
            ],
        ],
        BeforeValidator(_steps, json_schema_input_type=dict[str, Any] | list[str]),
    ] = Field(default_factory=dict)
    """Dotted keys, each with a step or two values; by default all that the result rests on."""


class Questions(Model):
    simulation: Simulation | None = None
    """Carries the inputs' distributions through, by Monte Carlo."""
    solve: Solve | None = None
    """Finds the input that brings a result to a target."""
    sensitivity: Sensitivity | None = None
    """Moves one input at a time. Write `{}` for the defaults."""
