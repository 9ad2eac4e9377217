package stabilitymaps.internal.formats.levels;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.formats.netcdf.ColumnPicker;
import stabilitymaps.internal.formats.netcdf.Netcdf;
import stabilitymaps.internal.formats.netcdf.Variable;
import stabilitymaps.internal.formats.table.Units;
import stabilitymaps.internal.formats.text.InputFile;

/** The hybrid levels in a model's NetCDF output. */
final class HistoryLevels implements LevelFormat {
    @Override
    public String name() {
        return "NetCDF";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.isNetcdf();
    }

    @Override
    public Coefficients read(InputFile file) {
        return Netcdf.read(
                file.path(),
                data -> variables(data, file)
                        .or(() -> wrf(data))
                        .or(() -> attributes(data))
                        .orElseThrow(() -> new InputException(
                                file.path() + " has no hybrid half levels, such as hyai and hybi, ak and bk,"
                                        + " or a_bnds and b_bnds; its variables are " + data.names())));
    }

    /** CAM, E3SM and CDO; GFDL; and CMIP, which gives the two bounds of each layer. */
    private static Optional<Coefficients> variables(Netcdf data, InputFile file) {
        Optional<Variable> a = data.find("hyai", "ak", "pk", "ap_bnds", "a_bnds", "vct_a", "a_half");
        Optional<Variable> b = data.find("hybi", "bk", "b_bnds", "vct_b", "b_half");
        if (a.filter(v -> Units.HEIGHT.containsKey(v.unit())).isPresent()) {
            throw new InputException(file.path() + ": " + Coefficients.HEIGHTS);
        }
        if (a.isEmpty() || b.isEmpty()) return Optional.empty();
        double[] values = halfLevels(data, a.get());
        double p0 = data.find("P0")
                .map(v -> first(v) * Units.PRESSURE.getOrDefault(v.unit(), 1.0))
                .orElse(Double.NaN);
        double pascals = Units.PRESSURE.getOrDefault(
                a.get().unit(), Coefficients.pascalsOf(a.get().name(), values, p0));
        return Optional.of(new Coefficients(
                values,
                halfLevels(data, b.get()),
                pascals,
                null,
                a.get().name() + " and " + b.get().name()));
    }

    private static double first(Variable variable) {
        return variable.values(variable.dimensions().stream().collect(Collectors.toMap(d -> d, d -> 0L, (x, y) -> x)))[
                0];
    }

    /** Files that were joined repeat their levels for each time. */
    private static double[] halfLevels(Netcdf data, Variable variable) {
        double[] values = variable.values(variable.dimensions().stream()
                .filter(d -> ColumnPicker.isTime(data, d))
                .collect(Collectors.toMap(d -> d, d -> 0L)));
        if (!variable.name().endsWith("_bnds") || values.length < 4) return values;
        // Which of a layer's two bounds comes first differs from model to model.
        int lead = values[1] == values[2] && values[values.length - 3] == values[values.length - 2] ? 0 : 1;
        return IntStream.rangeClosed(0, values.length / 2)
                .mapToDouble(i -> i == 0 ? values[lead] : values[2 * i - 1 - lead])
                .toArray();
    }

    /** In WRF, p = C3F (pₛ − p_top) + C4F + p_top; before its hybrid coordinate, C3F was η and C4F was 0. */
    private static Optional<Coefficients> wrf(Netcdf data) {
        return data.find("C3F", "ZNW")
                .flatMap(shares -> data.find("P_TOP").map(top -> {
                    double[] b = halfLevels(data, shares);
                    double[] extra =
                            data.find("C4F").map(v -> halfLevels(data, v)).orElse(new double[b.length]);
                    double pressure = first(top);
                    double[] a = IntStream.range(0, b.length)
                            .mapToDouble(i -> extra[i] + pressure * (1 - b[i]))
                            .toArray();
                    return new Coefficients(a, b, 1, null, "WRF's " + shares.name() + " and P_TOP");
                }));
    }

    /** UFS keeps them as global attributes. */
    private static Optional<Coefficients> attributes(Netcdf data) {
        return data.attributes().get("ak") instanceof double[] a
                        && data.attributes().get("bk") instanceof double[] b
                ? Optional.of(new Coefficients(a, b, Double.NaN, null, "the attributes ak and bk"))
                : Optional.empty();
    }
}
