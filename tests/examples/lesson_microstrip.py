"""The worked examples of the lesson on lines on a board."""

import math

from worked import Worked

LIGHT = 299_792_458
MU0 = 4e-7 * math.pi
COPPER = 5.8e7
DB_PER_NEPER = 20 / math.log(10)
# The lesson's board, and the impedance of its system.
ER, HEIGHT, Z0 = 4.4, 1.6e-3, 50
# The impedance of a vacuum, as the fitted formulas round it.
VACUUM = 377


def effective(u: float) -> float:
    """The effective permittivity of a thin track with w/h = `u`."""
    return (ER + 1) / 2 + (ER - 1) / (2 * math.sqrt(1 + 12 / u))


def widened(u: float) -> float:
    """The w/h of the plates that have a wide track's capacitance in air."""
    return u + 1.393 + 0.667 * math.log(u + 1.444)


def in_air(u: float) -> float:
    """The track's impedance without the board."""
    return 60 * math.log(8 / u + u / 4) if u <= 1 else VACUUM / widened(u)


def impedance(u: float) -> float:
    """The track's impedance on the board."""
    return in_air(u) / math.sqrt(effective(u))


def two_capacitances() -> Worked:
    """A line's constants from its capacitance with and without the dielectric."""
    loaded, empty = 120.8e-12, 36.32e-12
    z_air = 1 / (LIGHT * empty)
    inductance = 1 / (LIGHT**2 * empty)
    root = math.sqrt(loaded / empty)
    assert math.isclose(z_air / root, math.sqrt(inductance / loaded))
    assert math.isclose(LIGHT / root, 1 / math.sqrt(inductance * loaded))
    assert math.isclose(z_air / root, impedance(3e-3 / HEIGHT), rel_tol=0.01)
    return Worked(
        given=[loaded, empty, ER, LIGHT / 1e8],
        results=[z_air, inductance, root**2, root, z_air / root, 1 / root, 1 / math.sqrt(ER)],
    )


def fifty_ohms() -> Worked:
    """The width for 50 Ω, between two trials."""
    wide, narrow = 2, 1.8
    u = narrow + (wide - narrow) * (impedance(narrow) - Z0) / (impedance(narrow) - impedance(wide))
    assert math.isclose(impedance(u), Z0, rel_tol=1e-3)
    return Worked(
        given=[HEIGHT, ER, Z0, VACUUM, wide, narrow],
        results=[
            *((ER + 1) / 2, (ER - 1) / 2, 1 + 12 / wide, widened(wide), wide - narrow),
            *(value(trial) for trial in (wide, narrow) for value in (effective, in_air, impedance)),
            *(u, u * HEIGHT),
        ],
    )


def transformer() -> Worked:
    """The width and the length of a quarter-wave transformer, and the cost of taking the wrong permittivity."""
    load, frequency, u = 100, 2.4e9, 1
    wanted = math.sqrt(Z0 * load)
    assert math.isclose(impedance(u), wanted, rel_tol=0.01)
    wavelength = LIGHT / frequency
    length, mistaken = (wavelength / 4 / math.sqrt(permittivity) for permittivity in (effective(u), ER))
    return Worked(
        given=[load, Z0, frequency, HEIGHT, ER],
        results=[
            *(wanted, effective(u), in_air(u), impedance(u), u * HEIGHT),
            *(wavelength, length, mistaken, frequency * length / mistaken),
        ],
    )


def feed_loss() -> Worked:
    """The loss of a track in its copper and in its board."""
    width, length, frequency, tangent, permittivity = 3e-3, 0.1, 2.4e9, 0.02, 3.35
    surface = math.sqrt(math.pi * frequency * MU0 / COPPER)
    copper = surface / (Z0 * width)
    filling = (permittivity - 1) / (ER - 1)
    half_beta = math.pi * frequency / LIGHT
    board = half_beta * filling * ER / math.sqrt(permittivity) * tangent
    total = copper + board

    # The exact propagation constant of a line with these R, L, G and C.
    omega, speed = 2 * math.pi * frequency, LIGHT / math.sqrt(permittivity)
    series = complex(2 * surface / width, omega * Z0 / speed)
    shunt = omega / (Z0 * speed) * complex(filling * ER / permittivity * tangent, 1)
    assert math.isclose(((series * shunt) ** 0.5).real, total, rel_tol=1e-3)
    assert round(board / copper) == 10
    return Worked(
        given=[Z0, width, length, frequency, ER, tangent, permittivity, DB_PER_NEPER],
        results=[
            *(surface, copper, permittivity - 1, ER - 1, filling, half_beta, board, total),
            *(total * DB_PER_NEPER, total * DB_PER_NEPER * length, 1 - math.exp(-2 * total * length)),
        ],
    )
