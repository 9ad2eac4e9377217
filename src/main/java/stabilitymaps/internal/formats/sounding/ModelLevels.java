package stabilitymaps.internal.formats.sounding;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stabilitymaps.internal.formats.netcdf.Netcdf;
import stabilitymaps.internal.formats.netcdf.Variable;
import stabilitymaps.internal.formats.table.Units;

/**
 * The full levels of a model's output, at p = a + b·pₛ.
 *
 * @param dimension the one along which they lie
 * @param a in Pa
 * @param names the variables that they come from
 */
record ModelLevels(String dimension, double[] a, double[] b, String names) {
    /** Those of a temperature, if the file has their coefficients. */
    static Optional<ModelLevels> of(Netcdf data, Variable t) {
        return Stream.<Supplier<Optional<ModelLevels>>>of(
                        () -> full(data, t), () -> half(data, t), () -> sigma(data, t))
                .flatMap(way -> way.get().stream())
                .findFirst();
    }

    /** Whether a coordinate's pressures are only those that its levels would have over a standard surface. */
    static boolean isNominal(Variable coordinate) {
        return (coordinate.text("standard_name") + " " + coordinate.text("long_name"))
                .matches("(?is).*(hybrid|sigma|ref(erence)? full).*");
    }

    /** Pressure levels may keep a model's coefficients as a relic, so the dimension must be no plain one of pressure. */
    private static Optional<String> dimension(Netcdf data, Variable t, long length, List<String> own) {
        return IntStream.range(0, t.shape().length)
                .filter(d -> t.shape()[d] == length)
                .mapToObj(t.dimensions()::get)
                .filter(d -> own.contains(d)
                        || d.matches("(?i).*(lev|pfull|hybrid).*")
                                && data.coordinate(d)
                                        .filter(v -> Units.PRESSURE.containsKey(v.unit()) && !isNominal(v))
                                        .isEmpty())
                .findFirst();
    }

    private static double pascals(Netcdf data, String name, double otherwise) {
        return data.find(name)
                .map(v -> v.values()[0] * Units.PRESSURE.getOrDefault(v.unit(), 1.0))
                .orElse(otherwise);
    }

    /** CAM's hyam is a share of P0; CDO's, and CMIP's ap, are pressures. */
    private static Optional<ModelLevels> full(Netcdf data, Variable t) {
        Optional<Variable> a = data.find("hyam", "ap", "a").filter(v -> !Units.HEIGHT.containsKey(v.unit()));
        Optional<Variable> b = data.find("hybm", "b");
        if (a.isEmpty() || b.isEmpty() || a.get().size() != b.get().size()) return Optional.empty();
        return dimension(data, t, b.get().size(), b.get().dimensions()).map(d -> {
            double[] given = a.get().values();
            double scale = Units.PRESSURE.getOrDefault(
                    a.get().unit(), Series.largest(given) > 1 ? 1 : pascals(data, "P0", 1e5));
            return new ModelLevels(
                    d,
                    Arrays.stream(given).map(x -> scale * x).toArray(),
                    b.get().values(),
                    a.get().name() + ", " + b.get().name());
        });
    }

    /** GFDL and UFS give the half levels, in Pa, as variables or as global attributes. */
    private static Optional<ModelLevels> half(Netcdf data, Variable t) {
        Object a = data.find("ak", "pk")
                .<Object>map(Variable::values)
                .orElse(data.attributes().get("ak"));
        Object b = data.find("bk")
                .<Object>map(Variable::values)
                .orElse(data.attributes().get("bk"));
        if (!(a instanceof double[] as && b instanceof double[] bs && as.length == bs.length)) return Optional.empty();
        return dimension(data, t, bs.length - 1, List.of())
                .map(d -> new ModelLevels(d, means(as), means(bs), "ak, bk"));
    }

    private static double[] means(double[] half) {
        return IntStream.range(1, half.length)
                .mapToDouble(i -> (half[i - 1] + half[i]) / 2)
                .toArray();
    }

    /** CF's σ, with p = p_top + σ (pₛ − p_top). */
    private static Optional<ModelLevels> sigma(Netcdf data, Variable t) {
        return t.dimensions().stream()
                .flatMap(d -> data.coordinate(d).stream())
                .filter(v -> v.text("standard_name").equals("atmosphere_sigma_coordinate"))
                .findFirst()
                .map(v -> {
                    double top = pascals(data, "ptop", 0);
                    return new ModelLevels(
                            v.name(),
                            Arrays.stream(v.values()).map(s -> top * (1 - s)).toArray(),
                            v.values(),
                            v.name());
                });
    }
}
