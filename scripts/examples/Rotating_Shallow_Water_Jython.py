# A system of your own. Once this has run, it is in every dialog, macro and script until ImageJ closes.
from stabilitymaps import Stability


def operator(s):
    f, ik = s.get("f"), 1j * s.k()
    depth = 4 * s.rd() ** 2 * s.temperature() / s.cp()
    # Row: the tendency. Column: what drives it.
    return [[0, f, -ik],
            [-f, 0, 0],
            [-ik * depth, 0, 0]]


water = Stability.define("rotating-shallow-water", "u", "v", "phi")
name = water.parameter("f", 1e-4, "1/s", "Coriolis parameter", 0, 1e-3).matrix(operator)
image = Stability.show(Stability.map(dict(system=name, k=1e-6, dt=1800, x="alpha", y="f", xsteps=200, ysteps=200)))
