"""Sweeps the simulated NanoVNA with two drivers that are not ours, over a pseudo-terminal, and compares with our own."""

import io
import os
import subprocess
import tty
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import numpy as np
import skrf
from numpy.typing import NDArray
from pynanovna.hardware import Hardware, Serial
from skrf.vi.vna.nanovna import NanoVNAv2

START, STOP, POINTS = 10_000_000, 810_000_000, 101
SIMULATED = ["cargo", "run", "--quiet", "--locked", "--package", "telegrapher-nanovna", "--example", "simulated", "--"]

# Three rows: the frequencies, S11 and S21.
Sweep = NDArray[np.complex128]


@contextmanager
def plugged_in(model: str) -> Iterator[str]:
    """The path of a serial port with that model on it."""
    device, port = os.openpty()
    tty.setraw(port)
    with subprocess.Popen([*SIMULATED, model, "serve"], stdin=device, stdout=device) as simulator:
        try:
            # The drivers' own time-outs are short, so wait here until it has started.
            os.write(port, b"\r")
            os.read(port, 64)
            yield os.ttyname(port)
        finally:
            simulator.terminate()
            os.close(port)
            os.close(device)


def by_us(model: str) -> Sweep:
    text = subprocess.check_output([*SIMULATED, model, str(START), str(STOP), str(POINTS)], text=True)
    frequencies, a, b, c, d = np.loadtxt(io.StringIO(text)).T
    return np.array([frequencies, a + 1j * b, c + 1j * d])


def by_pynanovna(path: str) -> Sweep:
    with Serial.Interface("serial", "") as interface:
        interface.port = path
        interface.open()
        interface.comment = Hardware.get_comment(interface)
        vna = Hardware.get_VNA(interface)
        vna.datapoints = POINTS
        vna.set_sweep(START, STOP)
        frequencies = vna.read_frequencies()
        terms = [[complex(*map(float, row.split())) for row in vna.read_values(f"data {term}")] for term in (0, 1)]
    return np.array([frequencies, *terms])


def by_scikit_rf(path: str) -> Sweep:
    vna = NanoVNAv2(f"ASRL{path}::INSTR")
    vna.frequency = skrf.Frequency(START, STOP, POINTS, unit="Hz")
    s11, s21 = vna.get_s11_s21()
    return np.array([s11.f, s11.s.ravel(), s21.s.ravel()])


def main() -> None:
    cases: list[tuple[str, Callable[[str], Sweep]]] = [
        ("h4", by_pynanovna),
        ("classic", by_pynanovna),
        ("unmasked", by_pynanovna),
        ("v2", by_pynanovna),
        ("lite", by_scikit_rf),
    ]
    for model, driver in cases:
        ours = by_us(model)
        with plugged_in(model) as path:
            np.testing.assert_allclose(driver(path), ours, rtol=0, atol=1e-7, err_msg=f"{model}, {driver.__name__}")


if __name__ == "__main__":
    main()
