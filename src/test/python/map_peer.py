"""An (alpha, dt) map of the Euler equations in batched numpy: what the map benchmark is compared with.

usage: map_peer.py SCHEME SIDE  -> microseconds a pixel, and then the map's values with alpha running fastest.
SCHEME is 2tl (with two iterations), 3tl, or a Runge-Kutta scheme of the catalogue.
"""
import json
import sys
import time
from fractions import Fraction
from pathlib import Path
from typing import Callable

import numpy as np
from numpy.typing import NDArray

Matrices = NDArray[np.complex128]
Array = NDArray[np.float64]
CATALOGUE = Path(__file__).parents[2] / "main/resources/stabilitymaps/internal/formats/scheme/catalogue.json"
GAS, HEAT, GRAVITY, WAVENUMBER, VERTICAL, REFERENCE = 287.0, 1004.5, 9.81, 5e-4, 3j - 0.5, 300.0
ONE = np.eye(4)


def tendencies(temperature: Array) -> Matrices:
    """The operator on (U, d, T', P) at each temperature."""
    ik, s, cv = 1j * WAVENUMBER, VERTICAL, HEAT - GAS
    rt = GAS * temperature
    zero = np.zeros_like(rt)
    rows = [
        [zero, zero, zero + GAS * ik / s, -rt * ik * (s + 1) / s],
        [zero, zero, zero, -GRAVITY**2 * s * (s + 1) / rt],
        [-rt * ik / cv, -rt / cv, zero, zero],
        [zero + ik / (s + 1) - ik * HEAT / cv, zero - HEAT / cv, zero, zero],
    ]
    return np.ascontiguousarray(np.moveaxis(np.array(rows, complex), -1, 0))


def corrector(implicit: Matrices, explicit: Matrices) -> Matrices:
    solver = np.linalg.inv(ONE - implicit / 2)
    known, feedback = solver @ (ONE + (implicit + explicit) / 2), solver @ explicit / 2
    return known + feedback @ (known + feedback)


def leapfrog(implicit: Matrices, explicit: Matrices) -> Matrices:
    step = np.zeros((len(implicit), 8, 8), complex)
    step[:, :4] = np.linalg.solve(ONE - implicit, np.concatenate([2 * explicit, ONE + implicit], axis=2))
    step[:, 4:, :4] = ONE
    return step


def runge_kutta(name: str) -> Callable[[Matrices, Matrices], Matrices]:
    table = next(scheme for scheme in json.loads(CATALOGUE.read_text("utf-8")) if scheme["name"] == name)
    slow, fast = ([[float(Fraction(x)) for x in row] for row in table[part]["a"] + [table[part]["b"]]] for part in ("explicit", "implicit"))

    def step(implicit: Matrices, explicit: Matrices) -> Matrices:
        """The first stage must be explicit, and no other."""
        inverses = {weight: np.linalg.inv(ONE - weight * implicit) for weight in {fast[i][i] for i in range(1, len(fast) - 1)}}
        terms: list[tuple[Matrices, Matrices]] = [(explicit, implicit)]
        for i in range(1, len(fast)):
            stage = ONE + sum(slow[i][j] * c + fast[i][j] * b for j, (c, b) in enumerate(terms))
            if i < len(fast) - 1:
                stage = inverses[fast[i][i]] @ stage
                terms.append((explicit @ stage, implicit @ stage))
        return stage

    return step


def growth(scheme: str, side: int) -> Array:
    step = corrector if scheme == "2tl" else leapfrog if scheme == "3tl" else runge_kutta(scheme)
    alpha = np.tile(np.linspace(-0.9, 1.5, side), side)
    dt = np.repeat(np.geomspace(1, 1e4, side), side)[:, None, None]
    implicit = dt * tendencies(np.array([REFERENCE]))
    return np.abs(np.linalg.eigvals(step(implicit, dt * tendencies(REFERENCE * (1 + alpha)) - implicit))).max(axis=1)


if __name__ == "__main__":
    times: list[float] = []
    for _ in range(5):
        start = time.perf_counter()
        values = growth(sys.argv[1], int(sys.argv[2]))
        times.append(time.perf_counter() - start)
    print(1e6 * float(np.median(times)) / values.size, *values)
