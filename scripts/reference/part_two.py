"""Writes scikit-rf's values for microstrip, for a fixture that is removed, and for an amplifier."""

import itertools
import json
import warnings
from pathlib import Path

import numpy as np
import skrf
from skrf.media import DefinedGammaZ0, MLine

TARGET = Path(__file__).parents[2] / "crates/physics/tests/reference/part-two.json"
HEIGHT = 1e-3
# The resistivity of copper that the physics core uses.
COPPER = 1 / 5.8e7


def pair(value: complex) -> list[float]:
    return [float(value.real), float(value.imag)]


def terms(s: np.ndarray) -> list[list[float]]:
    return [pair(term) for term in (s[0, 0], s[1, 0], s[0, 1], s[1, 1])]


def microstrip() -> list[list[float]]:
    """Rows of w, thickness, er, f, Z0, effective permittivity, and the two losses for tan delta = 0.001."""
    frequency = skrf.Frequency.from_f([1e8, 3e9, 12e9, 29.9e9], unit="Hz")
    rows = []
    for ratio, thickness, er in itertools.product([0.1, 0.4, 1.9, 10], [0, 30e-6], [1.2, 2.2, 4.4, 9.8, 18]):
        line = MLine(
            frequency,
            w=ratio * HEIGHT,
            h=HEIGHT,
            t=thickness,
            ep_r=er,
            tand=1e-3,
            rho=COPPER,
            rough=0,
            diel="frequencyinvariant",
        )
        columns = [frequency.f, line.z0.real, line.ep_reff_f.real, line.alpha_conductor, line.alpha_dielectric]
        rows += [
            [ratio * HEIGHT, thickness, er, *(float(f"{x:.6g}") for x in row)] for row in zip(*columns, strict=True)
        ]
    return rows


def fixture() -> dict[str, list[list[float]]]:
    """At 2 GHz: 0.3 pF and then 200 ps of 45 ohms, and what is left of a made-up measurement without two of those."""
    frequency = skrf.Frequency.from_f([2e9], unit="Hz")
    line = DefinedGammaZ0(
        frequency, z0_port=50, z0=45, gamma=2j * np.pi * frequency.f + 0.5 * np.sqrt(2) / 8.685889638 / 200e-12
    )
    half = DefinedGammaZ0(frequency, z0=50).shunt_capacitor(0.3e-12) ** line.line(200e-12, "m")
    measured = skrf.Network(frequency=frequency, s=np.array([[[0.3 - 0.2j, 0.1j], [0.7 + 0.1j, -0.4]]]), z0=50)
    device = half.inv**measured ** half.flipped().inv
    return {"half": terms(half.s[0]), "measured": terms(measured.s[0]), "device": terms(device.s[0])}


def amplifiers() -> list[dict[str, object]]:
    random = np.random.default_rng(1)
    rows: list[dict[str, object]] = []
    for _ in range(12):
        s = (
            np.array([[0.8, 0.15], [5, 0.7]])
            * random.uniform(0.2, 1, (2, 2))
            * np.exp(2j * np.pi * random.random((2, 2)))
        )
        network = skrf.Network(frequency=skrf.Frequency.from_f([1e9], unit="Hz"), s=s[np.newaxis], z0=50)
        network.set_noise_a(network.frequency, nfmin_db=1.2, gamma_opt=0.3 + 0.4j, rn=15)
        source = 30 + 20j
        rows.append(
            {
                "s": terms(s),
                "k": float(network.stability[0]),
                "gain": float(network.max_gain[0]),
                "unstable-source": pair(network.stability_circle(0, npoints=5)[1, 0]),
                "unstable-load": pair(network.stability_circle(1, npoints=5)[1, 0]),
                "noise-factor": float(network.nf(source)[0]),
            }
        )
    return rows


def main() -> None:
    # It warns of copper that is under three skin depths thick.
    warnings.simplefilter("ignore", RuntimeWarning)
    TARGET.write_text(json.dumps({"microstrip": microstrip(), "fixture": fixture(), "amplifiers": amplifiers()}) + "\n")


if __name__ == "__main__":
    main()
