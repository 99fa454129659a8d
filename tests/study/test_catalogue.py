import pytest
from support import ROOT, analysis, one_error

import wptreport

OWN = """
sources:
  lab: {title: Our test report, year: 2026}
entries:
  sensor:
    type: victim
    title: Our sensor
    cite: lab
    keys: {model: field, limit: 10 dBµA/m}
"""


def using(entry):
    """An analysis that reads all of an entry's keys."""
    if entry.type == "material" or entry.name.startswith("wall-loss"):
        layer = {"use": entry.name if entry.type == "material" else "air", "thickness": "1 cm"}
        required = {"required_loss": {"use": entry.name}} if entry.type == "limit" else {}
        return {"kind": "material", "frequency": "5.7 GHz", "layers": [layer], **required}
    if entry.type == "limit":
        return {
            "kind": "compliance",
            "limit": {"use": entry.name},
            "emissions": [{"frequency": "1 MHz", "level": "1 V/m"}],
        }
    if entry.type == "system":
        return analysis(
            interferer={"use": entry.name} | ({} if "level" in entry.keys else {"level": "1 V/m", "at": "1 m"})
        )
    if entry.type == "band":
        return analysis(victim__use=entry.name)
    return analysis(**{"victim" if entry.type == "victim" else "available": {"use": entry.name}})


def test_every_entry_is_valid_where_it_belongs_and_names_its_edition(write):
    entries = wptreport.catalogue()
    assert len(entries) > 40
    study = wptreport.load(write({f"a{number}": using(entry) for number, entry in enumerate(entries)}))
    assert all(source.year for source in study.sources.values())


def test_the_clocks_limits_are_those_that_reproduce_the_published_distances(values):
    published = wptreport.compute(ROOT / "studies" / "radio-clock")
    for analysis_ in published._computed.outcomes.values():
        cases = {
            name: {
                "victim.use": f"{name[:5]}-{name[5:7]}khz",
                "interferer.frequency": str(analysis_.case(name).sheet.inputs["interferer.frequency"]),
            }
            for name in analysis_.names
        }
        results = values({"a": analysis(victim={"use": "clock-40khz"}, cases=cases)})
        for name in cases:
            assert results[f"a.{name}.limit_e"] == published[f"{analysis_.analysis.name}.{name}.limit_e"].value


def test_keys_beside_use_override_and_lose_the_entrys_citation(write):
    study = write({"a": analysis(interferer={"use": "charger-100khz", "power": "100 W", "coil": {"turns": 7}})})
    assert wptreport.compute(study)["a.level_h"].value == 34.5
    assert "railway-wg" in wptreport.explain(study, "a.interferer.coil.diameter")
    assert "railway-wg" not in wptreport.explain(study, "a.interferer.coil.turns")


def test_a_secondary_source_is_said_to_be_one(write, text):
    study = write({"a": analysis(interferer__frequency="7.1 MHz", victim__use="amateur")})
    assert "From a secondary source" in text(study)


def test_a_project_adds_entries(write, text, cli, monkeypatch):
    study = write({"a": analysis(victim={"use": "sensor"})}, {"catalogue/ours.yaml": OWN})
    assert wptreport.compute(study)["a.distance"].value == pytest.approx(30)
    assert "“Our test report”, 2026" in text(study)
    monkeypatch.chdir(study)
    assert "Our sensor" in cli("catalogue").stdout
    assert "limit: 10 dBµA/m" in cli("catalogue", "sensor").stdout


@pytest.mark.parametrize(
    ("catalogue", "name", "file", "part"),
    [
        (OWN, "wach-60khz", "study.yaml", 'did you mean "watch-60khz"'),
        (OWN, "ats", "study.yaml", '"ats-100khz"'),
        (OWN, "navdat", "study.yaml", '"model"'),
        (OWN.replace("10 dBµA/m", "10 dBm"), "sensor", "ours.yaml", "a field strength"),
        (OWN.replace("    cite: lab\n", ""), "sensor", "ours.yaml", '"cite"'),
        (OWN.replace("model: field", "use: sensor, model: field"), "sensor", "ours.yaml", "circular"),
    ],
)
def test_faults(write, catalogue, name, file, part):
    problem = one_error(
        wptreport.load, write({"a": analysis(victim={"use": name})}, {"catalogue/ours.yaml": catalogue})
    )
    assert problem.path.name == file
    assert part in problem.message


def test_an_unknown_name_on_the_command_line(cli):
    result = cli("catalogue", "navtx")
    assert result.exit_code == 2
    assert '"navtex"' in result.stderr
