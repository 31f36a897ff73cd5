"""Writes scikit-rf's values for loaded lines to crates/physics/tests/reference."""

import json
import math
from pathlib import Path

import numpy as np
from skrf import tlineFunctions as tline

OUTPUT = Path(__file__).parents[2] / "crates/physics/tests/reference/reflection.json"

# Z0 and the load in ohms, the length in wavelengths, the loss in dB a wavelength.
LINES: list[tuple[float, complex, float, float]] = [
    (50, 100 - 50j, 0.3, 0),
    (50, 25 + 25j, 1.37, 1.5),
    (75, 300, 0.25, 0.2),
    (50, 0.01, 0.49, 0),
    (50, -80j, 2.1, 3),
    (300, 73 + 42.5j, 0.81, 0.05),
    (50, -20 + 10j, 0.6, 1),
]


def pair(value: complex) -> list[float]:
    number = complex(np.ravel(value)[0])
    return [number.real, number.imag]


def case(z0: float, zl: complex, length: float, loss: float) -> dict[str, object]:
    theta = complex(loss * math.log(10) / 20, 2 * math.pi) * length
    zin = tline.zl_2_zin(z0, zl, theta)
    # The voltage and current at the load, for 1 V across the input.
    voltage, current = tline.voltage_current_propagation(1, 1 / zin, z0, theta)
    return {
        "z0": z0,
        "zl": pair(zl),
        "length": length,
        "loss": loss,
        "gamma_in": pair(tline.zl_2_Gamma_in(z0, zl, theta)),
        "zin": pair(zin),
        "load_voltage": pair(voltage),
        "load_current": pair(current),
    }


def main() -> None:
    rows = ",\n".join(json.dumps(case(*line)) for line in LINES)
    OUTPUT.write_text(f"[\n{rows}\n]\n")


if __name__ == "__main__":
    main()
