"""Runs one job of `rays.py` in Sionna RT, and saves its answer with the time that its solver took.

python benchmarks/sionna_peer.py STUDY JOB RUNS OUT.npz
"""

import sys
import time

import numpy as np
import sionna.rt as rt  # before Mitsuba, whose variant it chooses
from ruamel.yaml import YAML

MAP_SIDE, MAP_HEIGHT, MAP_CELL = 60, 1.3, 0.25


def scene_of(study: dict) -> rt.Scene:
    import mitsuba

    scene, objects = rt.load_scene(), []
    scene.frequency = float(study["frequency"].split()[0]) * 1e9
    for name, material in study["materials"].items():
        (layer,) = material["layers"]
        quads = np.array([own["corners"] for own in study["surfaces"] if own["material"] == name], np.float32)
        mesh = mitsuba.Mesh(name, 4 * len(quads), 2 * len(quads))
        buffers = mitsuba.traverse(mesh)
        buffers["vertex_positions"] = quads.ravel()
        buffers["faces"] = (4 * np.arange(len(quads))[:, None] + [0, 1, 2, 0, 2, 3]).ravel().astype(np.uint32)
        buffers.update()
        thickness, conductivity = (float(layer[key].split()[0]) for key in ("thickness", "conductivity"))
        own = rt.RadioMaterial(f"{name}-material", thickness, layer["permittivity"], conductivity)
        objects.append(rt.SceneObject(mi_mesh=mesh, name=name, radio_material=own))
    scene.edit(add=objects)
    scene.tx_array = scene.rx_array = rt.PlanarArray(num_rows=1, num_cols=1, pattern="iso", polarization="V")
    scene.add(rt.Transmitter("tx", position=study["transmitter"]["position"]))
    return scene


def points(scene: rt.Scene, **limits: object) -> dict:
    real, imaginary = rt.PathSolver()(scene, refraction=True, diffuse_reflection=False, **limits).a
    powers = (real.numpy().astype(float) ** 2 + imaginary.numpy().astype(float) ** 2).reshape(len(scene.receivers), -1)
    return {"mean_power": powers.sum(axis=1), "paths": np.count_nonzero(powers, axis=1)}


def power_map(scene: rt.Scene, centre: list[float]) -> dict:
    found = rt.RadioMapSolver()(
        scene,
        center=[*centre[:2], MAP_HEIGHT],
        orientation=[0, 0, 0],
        size=[MAP_SIDE] * 2,
        cell_size=[MAP_CELL] * 2,
        samples_per_tx=4_100_000,
        max_depth=6,
        refraction=True,
        diffuse_reflection=False,
    )
    return {"mean_power": found.path_gain.numpy()[0], "centres": found.cell_centers.numpy()}


if __name__ == "__main__":
    path, job, runs, out = sys.argv[1:]
    with open(path, encoding="utf-8") as file:  # noqa: PTH123
        study = YAML(typ="safe").load(file)["analyses"]["scene"]
    scene = scene_of(study)
    if job != "map":
        for name, position in study["points"].items():
            scene.add(rt.Receiver(name, position=position))
    solve = {
        "points": lambda: points(scene, max_depth=6),
        "full": lambda: points(scene, max_depth=10, diffraction=True, edge_diffraction=True),
        "map": lambda: power_map(scene, study["transmitter"]["position"]),
    }[job]
    for _ in range(int(runs)):
        start = time.perf_counter()
        answer = solve()
    np.savez(out, seconds=time.perf_counter() - start, **answer)
