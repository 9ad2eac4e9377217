"""Computes a map through JPype, and returns it as an xarray DataArray. It needs jpype1, numpy and xarray."""
from pathlib import Path

import jpype
import numpy as np
import xarray as xr

JAR = Path(__file__).resolve().parents[2] / "target" / "stability-maps-cli.jar"
# Debian keeps JPype's own jar where JPype does not look for it.
DEBIAN = ["/usr/share/java/org.jpype.jar"] if jpype.__file__.startswith("/usr/lib/python3/dist-packages/") else []


def stability_map(**options: object) -> xr.DataArray:
    """The map of these options, which are those of `stability-maps map`."""
    if not jpype.isJVMStarted():
        jpype.startJVM("-Djava.awt.headless=true", classpath=[str(JAR), *DEBIAN], convertStrings=True)
    result = jpype.JClass("stabilitymaps.Stability").map({name: str(value) for name, value in options.items()})
    # The first axis runs fastest, so in numpy's order it comes last.
    coordinates = [(axis.name(), np.array(axis.values())) for axis in result.axes()][::-1]
    values = np.array(result.img().update(None).getCurrentStorageArray())
    return xr.DataArray(
        values.reshape([len(samples) for _, samples in coordinates]),
        coords=coordinates,
        name=result.quantity(),
        attrs=dict(result.parameters()),
    )


if __name__ == "__main__":
    gamma = stability_map(iterations=2, xmin=-0.5, xmax=0.5, xsteps=11, ymin=2, ymax=2000, ysteps=4)
    print(gamma.coords)
    print(f"Γ = {float(gamma.sel(alpha=0.3, dt=20, method='nearest')):.5f} at α = 0.3 and Δt = 20 s")
