"""Reads a map that `stability-maps map --out map.nc` wrote. It needs xarray, with netCDF4 or scipy.

usage: read_netcdf.py MAP.nc
"""
import sys

import xarray as xr


def describe(file: str) -> None:
    with xr.open_dataset(file) as dataset:
        values = dataset[dataset.attrs["quantity"]]
        print(dataset.attrs["title"])
        print(f"{values.long_name} [{values.units}]")
        for name in values.dims:
            print(f"{name}: {values[name].long_name} [{values[name].units}], {values.sizes[name]} values")
        print(f"The largest is {float(values.max()):.6g}. The file was made by: {dataset.attrs['history']}")


if __name__ == "__main__":
    describe(sys.argv[1])
