"""The worked examples of the lesson on two-ports in a row."""

import cmath
import math
from functools import reduce

from worked import Worked, polar

Z0 = 50
LIGHT = 299_792_458

# Row by row.
Matrix = tuple[complex, complex, complex, complex]


def product(*matrices: Matrix) -> Matrix:
    """From left to right."""

    def times(p: Matrix, q: Matrix) -> Matrix:
        return (
            p[0] * q[0] + p[1] * q[2],
            p[0] * q[1] + p[1] * q[3],
            p[2] * q[0] + p[3] * q[2],
            p[2] * q[1] + p[3] * q[3],
        )

    return reduce(times, matrices)


def inverse(matrix: Matrix) -> Matrix:
    """Of a matrix that has one."""
    a, b, c, d = matrix
    determinant = a * d - b * c
    return d / determinant, -b / determinant, -c / determinant, a / determinant


def same(first: Matrix, second: Matrix) -> bool:
    """But for rounding."""
    return all(cmath.isclose(p, q, abs_tol=1e-9) for p, q in zip(first, second, strict=True))


def series(impedance: complex) -> Matrix:
    """The ABCD matrix of an impedance in series."""
    return 1, impedance, 0, 1


def shunt(admittance: complex) -> Matrix:
    """The ABCD matrix of an admittance in shunt."""
    return 1, 0, admittance, 1


def line(angle: float) -> Matrix:
    """The ABCD matrix of a lossless line of `Z0`."""
    return math.cos(angle), 1j * Z0 * math.sin(angle), 1j * math.sin(angle) / Z0, math.cos(angle)


def scattering(matrix: Matrix) -> Matrix:
    """S from ABCD, checked by the lesson's way back."""
    a, b, c, d = matrix[0], matrix[1] / Z0, matrix[2] * Z0, matrix[3]
    total = a + b + c + d
    s11, s12, s21, s22 = (a + b - c - d) / total, 2 * (a * d - b * c) / total, 2 / total, (d + b - c - a) / total
    back = (
        ((1 + s11) * (1 - s22) + s12 * s21) / (2 * s21),
        ((1 + s11) * (1 + s22) - s12 * s21) / (2 * s21),
        ((1 - s11) * (1 - s22) - s12 * s21) / (2 * s21),
        ((1 - s11) * (1 + s22) + s12 * s21) / (2 * s21),
    )
    assert same(back, (a, b, c, d))
    return s11, s12, s21, s22


def divider() -> Worked:
    """The Z matrix of two resistors, and S from it."""
    along, across = 50, 50
    z11, z21 = along + across, across
    less = (z11 / Z0 - 1, z21 / Z0, z21 / Z0, across / Z0 - 1)
    more = (z11 / Z0 + 1, z21 / Z0, z21 / Z0, across / Z0 + 1)
    s = product(less, inverse(more))
    z_in = along + across * Z0 / (across + Z0)
    assert same(s, scattering(product(series(along), shunt(1 / across))))
    assert cmath.isclose(s[0], (z_in - Z0) / (z_in + Z0))
    return Worked(given=[along, across, Z0], results=[z11, z21, *less, *more, *s, z_in])


def low_pass() -> Worked:
    """Three matrices multiplied, and converted to S."""
    inductance, capacitance, frequency = 31.83e-9, 6.366e-12, 500e6
    omega = math.tau * frequency
    z, y = 1j * round(omega * inductance, 2), 1j * round(omega * capacitance, 5)
    first = product(shunt(y), series(z))
    whole = product(first, shunt(y))
    s11, s12, s21, s22 = scattering(whole)
    assert cmath.isclose(s12, s21)
    assert cmath.isclose(s11, s22)
    assert math.isclose(abs(s11) ** 2 + abs(s21) ** 2, 1)
    return Worked(
        given=[inductance, capacitance, frequency, Z0],
        results=[z, y, z * y, *first, *whole, 2 / s21, *polar(s21), *polar(s11), -20 * math.log10(abs(s21))],
    )


def data_sheet() -> Worked:
    """An insertion loss, split into mismatch and dissipation."""
    return_loss, insertion_loss, incident = 10, 1.5, 1
    returned, passed = 10 ** (-return_loss / 10), 10 ** (-insertion_loss / 10)
    entering = 1 - returned
    mismatch, dissipation = -10 * math.log10(entering), -10 * math.log10(passed / entering)
    assert math.isclose(mismatch + dissipation, insertion_loss)
    return Worked(
        given=[return_loss, insertion_loss, incident],
        results=[returned, passed, entering, mismatch, dissipation, incident * (entering - passed)],
    )


def cable() -> Worked:
    """The ripple between two mismatches, with and without a pad."""
    ratios, length, velocity_factor, pad = (2, 1.5), 1, 0.66, 6
    first, second = ((ratio - 1) / (ratio + 1) for ratio in ratios)
    loop, there_and_back = first * second, 10 ** (-2 * pad / 20)
    delay = length / (velocity_factor * LIGHT)
    spacing = 1 / (2 * delay)

    def ripple(size: float) -> float:
        return 20 * math.log10((1 + size) / (1 - size))

    def level(frequency: float) -> float:
        """Through two shunt resistors with those reflections."""
        before, after = (shunt((ratio - 1) / Z0) for ratio in ratios)
        return 20 * math.log10(abs(scattering(product(before, line(math.tau * frequency * delay), after))[2]))

    assert math.isclose(level(spacing) - level(spacing / 2), ripple(loop))
    return Worked(
        given=[*ratios, length, velocity_factor, pad, Z0],
        results=[
            *(first, second, loop, ripple(loop), length / velocity_factor, delay, spacing),
            *(2 * pad, there_and_back, loop * there_and_back, ripple(loop * there_and_back)),
        ],
    )


def planes() -> Worked:
    """Both reference planes, moved in to a part in series."""
    delays, frequency, reflected, passed = (100e-12, 150e-12), 1e9, (0.6, -125), (0.8, -53)
    first, second = (360 * frequency * delay for delay in delays)
    s11 = cmath.rect(reflected[0], math.radians(reflected[1] + 2 * first))
    s21 = cmath.rect(passed[0], math.radians(passed[1] + first + second))
    impedance = 2 * Z0 * s11 / s21
    measured = scattering(product(line(math.radians(first)), series(impedance), line(math.radians(second))))
    for value, (size, angle) in ((measured[0], reflected), (measured[2], passed)):
        assert math.isclose(abs(value), size)
        assert round(polar(value)[1]) == angle
    return Worked(
        given=[*delays, frequency, *reflected, *passed, Z0],
        results=[
            *(first, second, 2 * first, first + second, *polar(s11), *polar(s21)),
            *(s11 / s21, impedance, -1 / (math.tau * frequency * impedance.imag)),
        ],
    )


def connectors() -> Worked:
    """A shunt capacitance, taken off each side of a measurement."""
    admittance, frequency, measured = 0.004j, 1e9, (0.8, 50j, 0.0072j, 0.8)
    undo = inverse(shunt(admittance))
    half_way = product(undo, measured)
    device = product(half_way, undo)
    impedance = device[1]
    assert same(device, series(impedance))
    return Worked(
        given=[admittance, frequency, *measured],
        results=[
            *(*undo, *half_way, impedance, impedance.imag / (math.tau * frequency)),
            *(abs(scattering(device)[0]), abs(scattering(measured)[0])),
        ],
    )
