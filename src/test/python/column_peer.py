"""A column in plain numpy, with LAPACK on the full step matrix: what the column benchmark is compared with.

usage: column_peer.py LEVELS SCHEME SYSTEM  -> gamma, and milliseconds an evaluation, for 250 K air and T* = 300 K.
"""
import sys
import time

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
R, CP, K, DT = 287.0, 1004.5, 1e-4, 900.0


def layers(a: Array, b: Array, ps: float) -> tuple[Array, Array, Array, Array]:
    p = a + b * ps
    dp = np.diff(p)
    delta = np.concatenate([[0.0], np.log(p[2:] / p[1:-1])])
    alpha = 1 - p[:-1] * delta / dp
    return dp, delta, alpha, R * (np.triu(np.tile(delta, (len(dp), 1)), 1) + np.diag(alpha))


def operator(a: Array, b: Array, t: float, ps: float) -> Array:
    n = len(a) - 1
    dp, delta, alpha, phi = layers(a, b, ps)
    change = (layers(a, b, ps * (1 + 1e-5))[3] - layers(a, b, ps * (1 - 1e-5))[3]).sum(1) * t / 2e-5
    m = np.zeros((2 * n + 1, 2 * n + 1))
    m[:n, n:-1] = K * K * phi
    m[:n, -1] = K * K * (change + R * t * ps * (delta * b[:-1] + alpha * np.diff(b)) / dp)
    m[n:-1, :n] = -R / CP * t * (np.tril(np.outer(delta / dp, dp), -1) + np.diag(alpha))
    m[-1, :n] = -dp / ps
    return m


def elastic(a: Array, b: Array, t: float, ps: float) -> Array:
    """The operator on (D/k, d, T', q, ln ps) of isothermal air, under a top at zero pressure."""
    n, cv, half = len(a) - 1, CP - R, a + b * ps
    dp, one = np.diff(half), np.eye(n)
    p = np.concatenate([[half[1] / (1 + CP / R)], np.sqrt(half[1:-1] * half[2:])])
    own = np.diag(1 - half[:-1] / p)
    g, s = np.triu(np.tile(dp / p, (n, 1)), 1) + own, np.tril(np.outer(1 / p, dp), -1) + own
    w = np.diff(np.diag(p), axis=0, prepend=0) / np.diff(p, prepend=0)[:, None]
    laplacian = np.diff(w, axis=0, append=0) * (p / dp)[:, None]
    return np.block([
        [0 * one, 0 * one, K * R * g, K * R * t * (one - g), np.full((n, 1), K * R * t)],
        [np.zeros((n, 3 * n)), -9.81**2 / (R * t) * laplacian, np.zeros((n, 1))],
        [-K * R * t / cv * one, -R * t / cv * one, np.zeros((n, 2 * n + 1))],
        [K * (s - CP / cv * one), -CP / cv * one, np.zeros((n, 2 * n + 1))],
        [-K * dp[None, :] / ps, np.zeros((1, 3 * n + 1))],
    ])


def gamma(a: Array, b: Array, scheme: str, system: str) -> float:
    make = operator if system == "column" else elastic
    h = DT if scheme == "3tl" else DT / 2
    actual, reference = h * make(a, b, 250, 101325), h * make(a, b, 300, 80000)
    one = np.eye(len(actual))
    inverse = np.linalg.inv(one - reference)
    f, g = inverse @ (one + actual), inverse @ (actual - reference)
    if scheme == "2tl":
        return float(np.abs(np.linalg.eigvals(f + g)).max())
    top = [2 * g, f - g] if scheme == "3tl" else [f + 2 * g, -g]
    return float(np.abs(np.linalg.eigvals(np.block([top, [one, 0 * one]]))).max())


if __name__ == "__main__":
    table = np.loadtxt(sys.argv[1])
    times: list[float] = []
    for _ in range(7):
        start = time.perf_counter()
        result = gamma(table[:, 0], table[:, 1], sys.argv[2], sys.argv[3])
        times.append(time.perf_counter() - start)
    print(result, 1e3 * float(np.median(times)))
