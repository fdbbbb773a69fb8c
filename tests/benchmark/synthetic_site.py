#!/usr/bin/python3
"""Make a synthetic site for the benchmark:  synthetic_site.py SCENARIOS OUT

It writes OUT.json, and the same scenarios as OUT.xlsx, with the formulas that a spreadsheet's user would keep.
OUT-plain.json has no designs, and OUT-full.json has designs with elements, unlike channels and partial tests.
OUT-plan.json has a gap in every scenario, and a recommendation for each five. In OUT-tangled.json those act
across the whole site, and eight on each scenario, which makes the plan hard to prove.
The site is in operation: it has SIF designs, a test log with some failures, and bypasses in force.
"""
import json
import math
import random
import sys
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path
from typing import Any

Json = dict[str, Any]
SCENARIOS_PER_UNIT, SCENARIOS_PER_NODE = 4, 20
TOLERABLE = {"2": 1e-5, "3": 1e-4, "4": 1e-3}
SIF_DESIGN: list[Json] = [
    {"name": "Transmitters", "role": "sensor", "vote": "2oo3", "lambda_du": 4e-7, "beta": 0.1},
    {"name": "Logic solver", "role": "logic", "pfd": 2e-4},
    {"name": "Shutdown valve", "role": "final", "lambda_du": 3e-6},
]
SAFE: Json = {"lambda_s": 8e-7, "device_type": "A", "systematic_capability": 3}
FULL_DESIGN: list[Json] = [
    dict(
        name="Transmitters", role="sensor", vote="2oo3", beta=0.05, beta_factor=1.5, mttr_hours=8,
        channels=[[dict(SAFE, lambda_du=rate, lambda_dd=1e-6)] for rate in (3e-7, 4e-7, 6e-7)],
    ),
    dict(name="Logic solver", role="logic", pfd=2e-4, spurious_per_year=0.01, certified_sil=3),
    dict(
        name="Shutdown valves", role="final", vote="1oo2", beta=0.1, mttr_hours=24, coverage=0.85,
        lifetime_years=15, partial_interval_years=0.25, partial_coverage=0.6,
        elements=[dict(SAFE, name=name, lambda_du=9e-7) for name in ("Solenoid", "Actuator", "Valve")],
    ),
]


@dataclass(frozen=True)
class Protection:
    prefix: str
    kind: str
    pfd: float
    description: str


PROTECTIONS = (
    Protection("LAH", "alarm", 0.1, "Alarm on high level, at which the operator shuts off the feed"),
    Protection("SIF", "sif", 0.02, "Trip on very high level, which closes the feed shutdown valve"),
    Protection("PSV", "relief", 0.01, "Relief valve to the flare, sized for the full feed rate"),
    Protection("NRV", "mechanical", 0.1, "Non-return valve at the pump, inspected at each shutdown"),
)
CAUSES = (
    "Level control LIC-{unit} drives the feed valve fully open",
    "The outlet valve HV-{unit} is still closed after an overhaul",
    "The bottoms pump P-{unit} stops and the feed carries on",
)
EXCLUSION = "It cannot act in time, since the drum is full within minutes"


def frequency_of(scenario: Json) -> float:
    total = 0.0
    for cause in scenario["causes"]:
        pfds = [each.pfd for layer, each in zip(cause["layers"], PROTECTIONS) if layer["status"] == "credited"]
        total += cause["frequency"] * scenario["enablers"][0]["value"] * math.prod(pfds)
    return total


class Site:
    def __init__(self, count: int, today: date):
        self.random = random.Random(count)
        self.today = today
        self.safeguards: list[Json] = []
        self.tests: list[Json] = []
        self.bypasses: list[Json] = []
        self.scenarios = [self.scenario(index) for index in range(count)]

    def day(self, offset: int) -> str:
        return (self.today + timedelta(days=offset)).isoformat()

    def equip(self, unit: int) -> None:
        """One unit in 50 has a failed safeguard, and another one a bypass in force."""
        for each in PROTECTIONS:
            tag, tested = f"{each.prefix}-{unit}", self.day(-self.random.randint(10, 330))
            safeguard: Json = {"tag": tag, "type": each.kind, "pfd": each.pfd, "description": each.description}
            safeguard.update(test_interval_years=1, last_tested=tested)
            test = {"tag": tag, "date": tested, "result": "pass"}
            if each.kind == "relief" and unit % 50 == 3:
                test.update(result="fail", corrective_action="Sent to the workshop")
            if each.kind == "sif" and unit % 50 == 7:
                period = {"start": self.day(-1), "end": self.day(3)}
                self.bypasses.append({"kind": "bypass", "tag": tag, "reason": "Transmitter swap", **period})
            self.safeguards.append(safeguard)
            self.tests.append(test)

    def layer(self, tag: str) -> Json:
        if self.random.random() < 0.3:
            return {"tag": tag, "status": "excluded", "justification": EXCLUSION}
        return {"tag": tag, "status": "credited", "independent": True, "effective": True, "auditable": True}

    def scenario(self, index: int) -> Json:
        unit, case = divmod(index, SCENARIOS_PER_UNIT)
        unit += 100
        node, place = divmod(index, SCENARIOS_PER_NODE)
        if case == 0:
            self.equip(unit)
        causes = [
            {
                "description": text.format(unit=unit),
                "frequency": self.random.choice((0.01, 0.1, 0.1, 0.2)),
                "layers": [self.layer(f"{each.prefix}-{unit}") for each in PROTECTIONS],
            }
            for text in CAUSES[: self.random.randint(1, len(CAUSES))]
        ]
        ignition = {"kind": "ignition", "value": self.random.choice((0.1, 0.3, 1)), "justification": "Zone 2 area"}
        return {
            "number": f"{node + 1}.{place + 1}",
            "node": f"Node {node + 1}",
            "consequence": f"Drum V-{unit} fills and bursts, and the flammable liquid catches fire (case {case + 1})",
            "severity": {"safety": self.random.choice(("2", "3", "3", "4"))},
            "enablers": [ignition],
            "causes": causes,
        }

    def write_json(self, path: Path, design: list[Json]) -> None:
        study = {
            "format": "lopa-study",
            "version": 1,
            "study": {"title": f"A synthetic site of {len(self.scenarios)} scenarios"},
            "safeguards": [{**each, "design": design} if each["type"] == "sif" else each for each in self.safeguards],
            "scenarios": self.scenarios,
            "impairments": self.bypasses,
            "test_log": self.tests,
        }
        path.write_text(json.dumps(study), encoding="utf-8")

    def write_plan(self, path: Path, reach: int, serves: int) -> None:
        """Each recommendation serves scenarios that lie within `reach` of each other. One in four is an upgrade."""
        count, rng = len(self.scenarios), random.Random(reach)
        recommendations = []
        for index in range(count // 5):
            first = index * 5 // reach * reach
            served = rng.sample(self.scenarios[first:first + reach], serves)
            each: Json = {"number": f"R{index + 1}", "scenarios": [scenario["number"] for scenario in served]}
            each.update(pfd=rng.choice((0.1, 0.1, 0.01)), cost=rng.randint(5, 200) * 1000)
            if index % 4 == 0:
                each.update(pfd=0.002, improves=served[0]["causes"][0]["layers"][1]["tag"])
            recommendations.append(each)
        scenarios = []
        for scenario in self.scenarios:
            target = frequency_of(scenario) / rng.choice((3, 8, 30, 80))
            scenarios.append({**scenario, "targets": {"safety": target}})
        study = {"format": "lopa-study", "version": 1, "safeguards": self.safeguards, "scenarios": scenarios}
        path.write_text(json.dumps({**study, "recommendations": recommendations}), encoding="utf-8")

    def rows(self) -> list[list[object]]:
        """A row for each cause, under one of headings."""
        layers = [heading for n in range(1, len(PROTECTIONS) + 1) for heading in (f"IPL {n}", f"IPL {n} PFD")]
        rows: list[list[object]] = [
            ["Scenario", "Consequence", "TMEL", "Initiating event", "IEF", "Ignition", *layers, "MEL", "RRF"]
        ]
        for scenario in self.scenarios:
            results = f"O{len(rows) + 1}:O{len(rows) + len(scenario['causes'])}"
            for cause in scenario["causes"]:
                n = len(rows) + 1
                row = [scenario["number"], scenario["consequence"], TOLERABLE[scenario["severity"]["safety"]]]
                row += [cause["description"], cause["frequency"], scenario["enablers"][0]["value"]]
                for layer, each in zip(cause["layers"], PROTECTIONS):
                    credited = layer["status"] == "credited"
                    row += [f"{layer['tag']} {each.description if credited else EXCLUSION}"]
                    row += [each.pfd if credited else 1]
                rows.append([*row, f"=E{n}*F{n}*H{n}*J{n}*L{n}*N{n}", f"=SUM({results})/C{n}"])
        return rows

    def write_workbook(self, path: Path) -> None:
        from openpyxl import Workbook
        from openpyxl.styles import Alignment

        book = Workbook()
        sheet = book.active
        for row in self.rows():
            sheet.append(row)
        wrapped = Alignment(vertical="top", wrap_text=True)
        for letter in "BDGIKM":
            sheet.column_dimensions[letter].width = 24
            for cell in sheet[letter]:
                cell.alignment = wrapped
        # Printed a page wide, as its user would.
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        sheet.page_setup.fitToHeight = 0
        sheet.page_setup.orientation = "landscape"
        book.save(path)


def write_site(count: int, stem: Path) -> None:
    site = Site(count, date.today())
    designs: dict[str, list[Json]] = {"": SIF_DESIGN, "-plain": [], "-full": FULL_DESIGN}
    for suffix, design in designs.items():
        site.write_json(stem.with_name(f"{stem.name}{suffix}.json"), design)
    for suffix, reach, serves in (("-plan", 50, 15), ("-tangled", count, 40)):
        site.write_plan(stem.with_name(f"{stem.name}{suffix}.json"), reach, serves)
    site.write_workbook(stem.with_suffix(".xlsx"))


if __name__ == "__main__":
    if len(sys.argv) != 3 or not sys.argv[1].isdigit():
        sys.exit(__doc__)
    write_site(int(sys.argv[1]), Path(sys.argv[2]))
