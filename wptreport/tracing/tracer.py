"""A job from start to end: the points, the map, and the strongest leak."""

from collections.abc import Sequence

import numpy as np

from wptreport.physics.waves import Floats
from wptreport.tracing.exact import check_size, receptions
from wptreport.tracing.job import Area, Job, Reception, Survey
from wptreport.tracing.layout import Plane
from wptreport.tracing.stage import Stage

_CELLS_TRIED, _CELLS_SAMPLED = 48, 12


def trace(job: Job, planes: Sequence[Plane]) -> Survey:
    stage = Stage(job, planes)
    check_size(stage, job.points, job.patch)
    is_indoors = not stage.see_the_sky(np.zeros((1, 3)))[0]
    points, powers, leak = receptions(stage, job.points, job.patch, "Tracing the points"), None, None
    if job.area:
        from wptreport.tracing.mapping import power_map

        powers = power_map(stage, job.area)
        leak = _strongest_leak(stage, job.area, powers) if is_indoors else None
    return Survey(len(planes), len(stage.edges.edges), is_indoors, points, leak, powers)


def _strongest_leak(stage: Stage, area: Area, powers: Floats) -> Reception | None:
    """The map is noisy, so it only nominates cells. Those that are strongest when traced exactly are sampled too."""
    from scipy import ndimage

    centres = area.centres().reshape(-1, 3)
    is_open = stage.see_the_sky(stage.inward(centres)).reshape(powers.shape)
    clearance = ndimage.distance_transform_edt(is_open) * area.cell if not is_open.all() else np.inf
    outside = (powers * is_open * (clearance >= area.standoff + area.cell / 2)).ravel()
    best = np.sort(np.argsort(-outside, kind="stable")[: min(_CELLS_TRIED, np.count_nonzero(outside))])
    label = "Finding the strongest leak"
    tried = [own for own in receptions(stage, centres[best].round(9).tolist(), (0, 1), label) if own.paths]
    # Rounded, so that of two places that are alike by symmetry, the same one wins on every machine.
    tried.sort(key=lambda own: -float(f"{own.mean_power:.4g}"))
    sampled = receptions(stage, [own.at for own in tried[:_CELLS_SAMPLED]], stage.job.patch, label)
    return max(sampled, key=lambda own: float(f"{own.power_90:.4g}"), default=None)
