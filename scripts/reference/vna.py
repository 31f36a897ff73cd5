"""Writes scikit-rf's SOL and SOLT corrections to crates/physics/tests/reference."""

import json
from pathlib import Path

import numpy as np
import skrf
from numpy.typing import NDArray
from skrf.calibration import OnePort, TwelveTerm

OUTPUT = Path(__file__).parents[2] / "crates/physics/tests/reference/vna.json"
FREQUENCY = skrf.Frequency(1, 2, 2, unit="GHz")
RANDOM = np.random.default_rng(6)

# Each error term's nominal value, and how far it strays.
TERMS: dict[str, tuple[float, float]] = {
    "directivity": (0, 0.1),
    "source match": (0, 0.2),
    "reflection tracking": (0.8, 0.2),
    "load match": (0, 0.2),
    "transmission tracking": (0.7, 0.2),
    "isolation": (0, 0.01),
}


def scatter(size: float, *shape: int) -> NDArray[np.complex128]:
    parts = RANDOM.uniform(-size, size, (2, len(FREQUENCY), *shape))
    return np.asarray(parts[0] + 1j * parts[1], dtype=np.complex128)


def network(s: NDArray[np.complex128]) -> skrf.Network:
    # scikit-rf's error boxes are always 50 ohms, and any other label would add a step.
    # The correction itself is the same at any reference.
    return skrf.Network(frequency=FREQUENCY, s=s, z0=50)


def flat(sweep: skrf.Network) -> list[list[float]]:
    return [[value.real, value.imag] for value in sweep.s.ravel()]


def case(z0: float) -> dict[str, object]:
    terms = {
        f"{way} {name}": nominal + scatter(size)
        for way in ("forward", "reverse")
        for name, (nominal, size) in TERMS.items()
    }
    analyzer = TwelveTerm.from_coefs(FREQUENCY, terms, n_thrus=1)

    def read(truth: skrf.Network) -> skrf.Network:
        # With noise the answer is not the device, so only the same method agrees.
        return network(analyzer.embed(truth).s + scatter(1e-3, 2, 2))

    reflects = [(gamma + scatter(0.1, 1, 1)) * np.eye(2) for gamma in (1, -1, 0)]
    thru = np.array([[0, 0.8j], [0.8j, 0]]) + scatter(0.1, 2, 2)
    defined = [network(s) for s in (*reflects, thru)]
    raw = [read(standard) for standard in defined]
    device = read(network(scatter(0.7, 2, 2)))
    solt = TwelveTerm(raw, defined, n_thrus=1, isolation=raw[2])
    sol = OnePort([s.s11 for s in raw[:3]], [s.s11 for s in defined[:3]])
    return {
        "z0": z0,
        "defined": [flat(s.s11) for s in defined[:3]] + [flat(defined[3])],
        "raw": [flat(s) for s in raw],
        "device": flat(device),
        "sol": flat(sol.apply_cal(device.s11)),
        "solt": flat(solt.apply_cal(device)),
    }


def main() -> None:
    rows = ",\n".join(json.dumps(case(z0)) for z0 in (50, 75))
    OUTPUT.write_text(f"[\n{rows}\n]\n")


if __name__ == "__main__":
    main()
