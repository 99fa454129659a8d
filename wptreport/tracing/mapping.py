"""The map of the mean power at one height."""

import numpy as np

from wptreport.basics.workers import in_parallel
from wptreport.physics.waves import Floats
from wptreport.tracing.job import Area
from wptreport.tracing.kernels.launch import launch, launch_diffracted
from wptreport.tracing.records import TRIAL, Desk, Layer, Records
from wptreport.tracing.scene import tabulate, walls_of
from wptreport.tracing.stage import Stage

_THICKEST_LAYER = 0.25
_COARSE = 3e-3  # the error allowed in R and T; a short table stays in the processor's cache
_LARGEST_BATCH, _FEWEST_BATCHES = 100_000, 8


def power_map(stage: Stage, area: Area) -> Floats:
    radio, edges = stage.radio, stage.edges
    scene = stage.scene._replace(walls=tabulate(walls_of(stage.job.surfaces), radio.k, _COARSE))
    thickness = min(area.cell, _THICKEST_LAYER)
    (low,) = stage.inward([area.x, area.y, area.height - thickness / 2])
    high = low + np.array([area.columns * area.cell, area.rows * area.cell, thickness])
    layer = Layer(tuple(low), tuple(high), area.cell, float(stage.size + np.abs([low, high]).sum()))
    size = min(-(-area.rays // _FEWEST_BATCHES), _LARGEST_BATCH)
    batches = [range(first, min(first + size, area.rays)) for first in range(0, area.rays, size)]
    orders = stage.orders(stage.diffracted_reflections * bool(len(edges.edges)))

    def work(numbers: range) -> Floats:
        cells = np.zeros((area.rows, area.columns))
        launch(scene, radio, layer, numbers.start, numbers.stop, area.rays, Desk.new(), cells)
        if len(edges.edges):
            trials = _trials(edges.edges, len(orders), numbers, area.rays)
            most = stage.diffracted_reflections
            launch_diffracted(scene, edges, radio, layer, orders, trials, most, Desk.new(), cells)
        return cells

    tracks = sum(in_parallel("Tracing the map", work, batches), np.zeros((area.rows, area.columns)))
    # Track length over volume is the power density, and λ²/4π is an isotropic antenna's area.
    return np.asarray(tracks / (area.cell**2 * thickness) * np.pi / radio.k**2)


def _trials(edges: Records, orders: int, numbers: range, total: int) -> Records:
    """Places along the edges, denser near the transmitter. Half are for direct light, the rest for the other orders."""
    middles = edges["start"] + edges["along"] * edges["length"][:, None] / 2
    density = 1 / (np.linalg.norm(middles, axis=1) + 1)
    ends = np.cumsum(edges["length"] * density)
    trials = np.zeros(len(numbers), TRIAL)
    trials["number"] = numbers
    places = (trials["number"] + 0.5) / total * ends[-1]
    edge = trials["edge"] = np.searchsorted(ends, places)
    trials["place"] = edges["length"][edge] - (ends[edge] - places) / density[edge]
    trials["length"] = ends[-1] / total / density[edge]
    if orders > 1:
        reflected = 1 + np.random.default_rng(numbers.start).integers(orders - 1, size=len(numbers))
        trials["order"] = np.where(trials["number"] % 2, reflected, 0)
        trials["length"] *= np.where(trials["order"], 2 * (orders - 1), 2)
    return trials
