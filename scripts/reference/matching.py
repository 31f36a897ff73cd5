"""Writes scikit-rf's response of one ladder that holds every kind of matching element."""

import json
from pathlib import Path

import numpy as np
import skrf
from skrf.media import DefinedGammaZ0

TARGET = Path(__file__).parents[2] / "crates/physics/tests/reference/matching.json"
DESIGN = 500e6
SOURCE = 20 + 35j
FREQUENCY = skrf.Frequency(200, 800, 7, unit="MHz")


def medium(z0: float) -> DefinedGammaZ0:
    """A lossless line between 50 ohm ports, on which one metre is a wavelength at the design frequency."""
    return DefinedGammaZ0(FREQUENCY, z0_port=50, z0=z0, gamma=2j * np.pi * FREQUENCY.f / DESIGN)


def ladder() -> skrf.Network:
    """The elements from the source toward the load."""
    lumped = medium(50)
    omega = FREQUENCY.w
    transformer = skrf.Network(
        frequency=FREQUENCY,
        a=np.tile(np.diag([1.5, 1 / 1.5]), (len(FREQUENCY), 1, 1)),
        z0=50,
    )
    return skrf.network.cascade_list(
        [
            transformer,
            lumped.resistor(omega * 12e-9 / 40) ** lumped.inductor(12e-9),
            lumped.shunt_resistor(150 / (omega * 3e-12)),
            lumped.shunt_capacitor(3e-12),
            medium(75).line(0.31, "m"),
            medium(35).shunt_delay_open(0.07, "m"),
            lumped.capacitor(8e-12),
            medium(90).shunt_delay_short(0.18, "m"),
            lumped.resistor(medium(60).delay_short(0.04, "m").z[:, 0, 0]),
            lumped.shunt_inductor(40e-9),
            lumped.shunt_resistor(900),
        ]
    )


def pair(value: complex) -> list[float]:
    return [float(value.real), float(value.imag)]


def main() -> None:
    network = ladder()
    load = 30 + 1j * FREQUENCY.w * 9e-9 + 1 / (1j * FREQUENCY.w * 5e-12)
    # Against the source and the load themselves, power waves give the reflection and the transducer gain.
    between = network.copy()
    between.renormalize(np.column_stack([np.full_like(load, SOURCE), load]), "power")
    rows = [
        {
            "frequency": float(hertz),
            "s": [pair(term) for term in (s[0, 0], s[1, 0], s[0, 1], s[1, 1])],
            "reflection": pair(power[0, 0]),
            "delivered": float(abs(power[1, 0]) ** 2),
        }
        for hertz, s, power in zip(FREQUENCY.f, network.s, between.s, strict=True)
    ]
    TARGET.write_text("[\n" + ",\n".join(map(json.dumps, rows)) + "\n]\n")


if __name__ == "__main__":
    main()
