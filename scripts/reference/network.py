"""Writes scikit-rf's values for the network tests, and what it reads from the files that our writer makes.

The files in `crates/physics/tests/reference/written/` are our writer's output, which a test keeps true.
"""

import json
from pathlib import Path

import numpy as np
import numpy.typing as npt
import skrf

FOLDER = Path(__file__).resolve().parents[2] / "crates/physics/tests/reference"


def pairs(values: npt.ArrayLike) -> list[list[float]]:
    """Complex values in row order, each as its real and imaginary part."""
    return [[z.real, z.imag] for z in np.asarray(values, dtype=complex).ravel().tolist()]


def random_network(random: np.random.Generator, references: list[float]) -> skrf.Network:
    """A network at one frequency that is neither reciprocal nor lossless."""
    shape = (1, len(references), len(references))
    s = np.round(random.uniform(-0.5, 0.5, shape) + 1j * random.uniform(-0.5, 0.5, shape), 3)
    return skrf.Network(frequency=skrf.Frequency(1, 1, 1, "GHz"), s=s, z0=np.array([references]))


def conversions(network: skrf.Network) -> dict[str, object]:
    """The network in other parameters, and against 30 ohms."""
    renormalised = network.copy()
    renormalised.renormalize(30)
    case: dict[str, object] = {
        "references": network.z0[0].real.tolist(),
        "s": pairs(network.s),
        "z": pairs(network.z),
        "y": pairs(network.y),
        "s30": pairs(renormalised.s),
    }
    if network.nports == 2:
        case |= {
            "h": pairs(network.h),
            "abcd": pairs(network.a),
            "twice": pairs((network**network).s),
        }
    return case


def reading(path: Path) -> dict[str, object]:
    """What scikit-rf takes a file to hold."""
    network = skrf.Network(str(path))
    return {
        "file": path.name,
        "frequencies": network.f.tolist(),
        "references": network.z0[0].real.tolist(),
        "s": pairs(network.s),
        "optimum": pairs(network.g_opt) if network.noisy else [],
        "resistance": network.rn.tolist() if network.noisy else [],
    }


def main() -> None:
    """Writes `network.json`."""
    random = np.random.default_rng(1)
    references = [[75.0], [75.0, 75.0], [50.0, 25.0, 100.0]]
    values = {
        "conversions": [conversions(random_network(random, each)) for each in references],
        "written": [reading(path) for path in sorted((FOLDER / "written").iterdir())],
    }
    (FOLDER / "network.json").write_text(json.dumps(values) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
