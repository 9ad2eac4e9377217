/** Reads NetCDF, classic or NetCDF-4, a slice at a time, with the conventions of CF for packing, places and times. */
package stabilitymaps.internal.formats.netcdf;
