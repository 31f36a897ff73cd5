"""The worked examples of the lesson on the small-signal amplifier."""

import cmath
import math
from typing import NamedTuple

from worked import Worked, polar

Z0 = 50


def at(magnitude: float, degrees: float) -> complex:
    """A number in polar form."""
    return cmath.rect(magnitude, math.radians(degrees))


def db(ratio: float) -> float:
    """A ratio of powers in decibels."""
    return 10 * math.log10(ratio)


def from_db(decibels: float) -> float:
    """The ratio of powers."""
    return math.pow(10, decibels / 10)


def kept(gamma: complex) -> float:
    """The share of a wave's power that is not reflected."""
    return 1 - abs(gamma) ** 2


def impedance(gamma: complex) -> complex:
    """What has this reflection against `Z0`."""
    return Z0 * (1 + gamma) / (1 - gamma)


class Device(NamedTuple):
    """A two-port. What is said of its load holds for the source of `flipped()`."""

    s11: complex
    s21: complex
    s12: complex
    s22: complex

    def flipped(self) -> "Device":
        """With its ports exchanged."""
        return Device(self.s22, self.s12, self.s21, self.s11)

    def gamma_in(self, load: complex) -> complex:
        """The reflection at port 1."""
        return self.s11 + self.s12 * self.s21 * load / (1 - self.s22 * load)

    def delta(self) -> complex:
        """The determinant."""
        return self.s11 * self.s22 - self.s12 * self.s21

    def feedback(self) -> float:
        """|S12 S21|."""
        return abs(self.s12 * self.s21)

    def c(self) -> complex:
        """The lesson's C2."""
        return self.s22 - self.delta() * self.s11.conjugate()

    def d(self) -> float:
        """The lesson's D2."""
        return abs(self.s22) ** 2 - abs(self.delta()) ** 2

    def b(self) -> float:
        """The lesson's B2."""
        return kept(self.s11) + self.d()

    def k(self) -> float:
        """Rollett's factor."""
        return (kept(self.s11) - self.d()) / (2 * self.feedback())

    def mu(self) -> float:
        """The distance to the nearest unsafe load."""
        return kept(self.s11) / (abs(self.c()) + self.feedback())

    def best_load(self) -> complex:
        """That of the simultaneous match."""
        return (self.b() - math.sqrt(self.b() ** 2 - 4 * abs(self.c()) ** 2)) / (2 * self.c())

    def most_gain(self) -> float:
        """The maximum available gain."""
        return abs(self.s21 / self.s12) * (self.k() - math.sqrt(self.k() ** 2 - 1))

    def gain(self, source: complex, load: complex) -> float:
        """The transducer gain, from the volts and amperes of a source of 1 V."""
        z_source, z_in, z_load = impedance(source), impedance(self.gamma_in(load)), impedance(load)
        incoming = (z_in + Z0) / (z_source + z_in) / 2
        across_load = incoming * self.s21 * (1 + load) / (1 - self.s22 * load)
        return abs(across_load / z_load) ** 2 * z_load.real * 4 * z_source.real

    def available_gain(self, source: complex) -> float:
        """The gain with the output matched."""
        return self.gain(source, self.flipped().gamma_in(source).conjugate())


A = Device(at(0.6, -160), at(3, 70), at(0.05, 40), at(0.45, -45))
B = Device(at(0.8, -60), at(6, 130), at(0.05, 55), at(0.75, -30))


def three_gains() -> Worked:
    """The transducer, operating and available gain with one source and load."""
    resistance, load = 25, at(0.45, 45)
    source = (resistance - Z0) / (resistance + Z0)
    gamma_in, gamma_out = A.gamma_in(load), A.flipped().gamma_in(source)
    loops = [abs(1 - own) ** 2 for own in (source * gamma_in, A.s22 * load, A.s11 * source)]
    gains = [A.gain(source, load), A.gain(gamma_in.conjugate(), load), A.available_gain(source)]
    forward = abs(A.s21) ** 2
    assert math.isclose(gains[0], kept(source) * forward * kept(load) / (loops[0] * loops[1]))
    assert math.isclose(gains[1], forward * kept(load) / (kept(gamma_in) * loops[1]))
    assert math.isclose(gains[2], forward * kept(source) / (kept(gamma_out) * loops[2]))
    return Worked(
        given=[resistance, *polar(load)],
        results=[
            *(source, *polar(gamma_in), *polar(gamma_out), *loops, forward),
            *map(kept, (source, load, gamma_in, gamma_out)),
            *(*gains, *map(db, gains), db(gains[1] / gains[0])),
        ],
    )


def two_devices() -> Worked:
    """K and μ of both devices, and the stability circle of the second."""
    centre, radius = B.c().conjugate() / B.d(), B.feedback() / abs(B.d())
    for degrees in range(0, 360, 30):
        assert math.isclose(abs(B.gamma_in(centre + at(radius, degrees))), 1)
    assert math.isclose(abs(centre) - radius, B.mu())
    return Worked(
        given=[abs(A.s11) ** 2, abs(A.s22) ** 2],
        results=[
            *(*polar(A.delta()), abs(A.delta()) ** 2, A.feedback(), *polar(A.c()), kept(A.s11), A.k(), A.mu()),
            *(abs(B.delta()), B.feedback(), *polar(B.c()), B.k(), B.mu(), B.d(), *polar(centre), radius),
        ],
    )


def most_from_a() -> Worked:
    """The simultaneous conjugate match."""
    back = A.flipped()
    source, load, gain = back.best_load(), A.best_load(), A.most_gain()
    assert cmath.isclose(A.gamma_in(load), source.conjugate())
    assert cmath.isclose(back.gamma_in(source), load.conjugate())
    assert math.isclose(gain, A.gain(source, load))
    return Worked(
        given=[abs(A.s21), abs(A.s12), Z0],
        results=[
            *(A.k(), A.b(), *polar(A.c()), *polar(load), back.b(), *polar(back.c()), *polar(source)),
            *(gain * abs(A.s12 / A.s21), gain, db(gain), db(A.gain(0, 0)), impedance(source), impedance(load)),
        ],
    )


def tame_b() -> Worked:
    """A shunt resistor at the output."""
    resistance = 75
    y = Z0 / resistance
    reflected, passed = -y / (y + 2), 2 / (y + 2)
    trips = 1 - reflected * B.s22
    s22 = reflected + passed**2 * B.s22 / trips
    pair = Device(B.gamma_in(reflected), passed * B.s21 / trips, passed * B.s12 / trips, s22)
    assert cmath.isclose(1 / impedance(s22), 1 / impedance(B.s22) + 1 / resistance)
    gain, limit = pair.most_gain(), abs(B.s21 / B.s12)
    assert math.isclose(gain, pair.gain(pair.flipped().best_load(), pair.best_load()))
    return Worked(
        given=[resistance],
        results=[
            *(y, reflected, passed, *polar(trips), *(part for term in pair for part in polar(term))),
            *(abs(pair.delta()), pair.k(), pair.mu(), limit, gain, db(gain), db(limit / gain)),
        ],
    )


def receiver() -> Worked:
    """Two stages in both orders."""
    decibels = (1, 15, 6, 10)
    f1, g1, f2, g2 = map(from_db, decibels)
    right, wrong = f1 + (f2 - 1) / g1, f2 + (f1 - 1) / g2
    return Worked(
        given=[*decibels, Z0],
        results=[f1, g1, f2, f2 - 1, f1 - 1, right, db(right), wrong, db(wrong), db(g1 * g2), db(wrong / right)],
    )


def low_noise() -> Worked:
    """The most gain on one noise circle."""
    least, wanted, optimum, resistance = 1, 1.5, at(0.45, 90), 15

    def figure(source: complex) -> float:
        """The noise figure, from the form in admittances."""
        y, best = 1 / impedance(source), 1 / impedance(optimum)
        return db(from_db(least) + resistance / y.real * abs(y - best) ** 2)

    excess = from_db(wanted) - from_db(least)
    n = excess * Z0 * abs(1 + optimum) ** 2 / (4 * resistance)
    centre, radius = optimum / (1 + n), math.sqrt(n * (n + kept(optimum))) / (1 + n)
    source = max((centre + at(radius, step / 100) for step in range(36000)), key=A.available_gain)
    assert math.isclose(figure(source), wanted)
    quiet, gain = db(A.available_gain(optimum)), db(A.available_gain(source))
    return Worked(
        given=[least, wanted, wanted - least, *polar(optimum), resistance, Z0],
        results=[
            *(quiet, db(A.most_gain()), figure(A.flipped().best_load()), from_db(wanted), from_db(least)),
            *(excess, abs(1 + optimum) ** 2, n, *polar(centre), radius, *polar(source), gain),
            *(*polar(A.flipped().gamma_in(source).conjugate()), gain - quiet),
        ],
    )
