"""Write crates/physics/tests/reference/line.json: lines, probes and cables."""

import json
from pathlib import Path

import skrf
from skrf.constants import c as SPEED_OF_LIGHT
from skrf.media import Coaxial, DefinedGammaZ0, DistributedCircuit

OUTPUT = Path(__file__).parents[2] / "crates/physics/tests/reference/line.json"

Case = dict[str, float]


def at(hertz: float) -> skrf.Frequency:
    """Return a sweep of one point."""
    return skrf.Frequency(hertz, hertz, 1, unit="Hz")


def line(constants: tuple[float, float, float, float], f: float) -> Case:
    """Return the propagation constant and impedance of an RLGC line."""
    case = dict(zip("RLGC", constants, strict=True))
    media = DistributedCircuit(at(f), **case)
    gamma, z0 = media.gamma[0], media.z0[0]
    results = {"alpha": gamma.real, "beta": gamma.imag, "r0": z0.real, "x0": z0.imag}
    return case | {"f": f} | results


def probe(length: float, impedance: float, f: float) -> Case:
    """Return S21 of an open stub with a velocity factor of 0.66, across 50 ohms."""
    gamma = 1j * at(f).w / (0.66 * SPEED_OF_LIGHT)
    media = DefinedGammaZ0(at(f), z0_port=50, z0=impedance, gamma=gamma)
    s21 = media.shunt_delay_open(length, unit="m").s[0, 1, 0]
    case = {"length": length, "impedance": impedance, "f": f}
    return case | {"re": s21.real, "im": s21.imag}


def coax(a: float, b: float, permittivity: float, tangent: float, f: float) -> Case:
    """Return the constants of a copper coax, from the Bessel-function solution."""
    media = Coaxial(at(f), Dint=2 * a, Dout=2 * b, epsilon_r=permittivity, tan_delta=tangent)
    case = {"a": a, "b": b, "permittivity": permittivity, "tangent": tangent, "f": f}
    constants = {name: float(getattr(media, name).flat[0]) for name in "RLGC"}
    return case | constants | {"alpha": media.gamma[0].real}


def main() -> None:
    """Write every case, one to a line."""
    lines = [(5, 250e-9, 100e-6, 100e-12), (0.17, 600e-9, 1e-10, 50e-12)]
    cables = [(0.45e-3, 1.57e-3, 2.25, 3e-4), (1.52e-3, 3.5e-3, 1.0, 0.0)]
    groups = {
        "lines": [line(rlgc, f) for rlgc in lines for f in (50, 1e4, 1e6, 1e8, 3e10)],
        "probes": [probe(0.3, z, f) for z in (50, 200) for f in (1e7, 1.5e8, 2.4e9)],
        "cables": [coax(*cable, f) for cable in cables for f in (6e5, 1e8, 1e10)],
    }
    blocks = (f'"{name}": [\n' + ",\n".join(map(json.dumps, cases)) + "\n]" for name, cases in groups.items())
    OUTPUT.write_text("{\n" + ",\n".join(blocks) + "\n}\n")


if __name__ == "__main__":
    main()
