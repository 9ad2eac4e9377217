// A figure and a NetCDF file for each scheme.
#@ File (style="directory") folder
import stabilitymaps.Stability

for (scheme in ['2tl', '2tl-x', '3tl']) {
    def map = Stability.map(scheme: scheme, iterations: 2, xsteps: 256, ysteps: 256)
    Stability.save(map, "$folder/${scheme}.png", title: "Scheme $scheme", width: 120)
    Stability.save(map, "$folder/${scheme}.nc")
}
