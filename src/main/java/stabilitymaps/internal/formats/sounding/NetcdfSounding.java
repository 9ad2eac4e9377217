package stabilitymaps.internal.formats.sounding;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.formats.netcdf.ColumnPicker;
import stabilitymaps.internal.formats.netcdf.Netcdf;
import stabilitymaps.internal.formats.netcdf.Place;
import stabilitymaps.internal.formats.netcdf.Variable;
import stabilitymaps.internal.formats.table.Label;
import stabilitymaps.internal.formats.table.Units;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.Ledger;

/** A sonde's profile, or one column of a gridded file, on pressures, hybrid levels or heights. */
final class NetcdfSounding implements SoundingFormat {
    /** How the levels of a temperature are found: along which dimension, and how to read them in a column. */
    private record Vertical(
            String dimension,
            Function<Map<String, Long>, Series> levels,
            ToDoubleFunction<Map<String, Long>> surface) {}

    @Override
    public String name() {
        return "NetCDF";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.isNetcdf();
    }

    @Override
    public boolean picks() {
        return true;
    }

    @Override
    public Readings read(InputFile file, Place place) {
        return Netcdf.read(file.path(), data -> read(data, file.path(), place));
    }

    private static Readings read(Netcdf data, Path file, Place place) {
        List<Variable> temperatures = Stream.of(Meaning.TEMPERATURE, Meaning.POTENTIAL)
                .flatMap(meaning -> meaning(data, meaning))
                .toList();
        for (Variable t : temperatures) {
            if (t.text("description").contains("perturbation")) {
                throw new InputException(file + " is WRF's, whose " + t.name()
                        + " is a perturbation of θ: export a column of pressure and temperature as CSV");
            }
            Optional<Vertical> found =
                    hybrid(data, t).or(() -> along(data, t, Meaning.PRESSURE)).or(() -> along(data, t, Meaning.HEIGHT));
            if (found.isEmpty()) continue;
            if (!Units.TEMPERATURE.containsKey(t.unit())) {
                throw new InputException(file + ": the unit of " + t.name()
                        + " is not known: it must be K or °C, but is \"" + Words.excerpt(t.text("units")) + "\"");
            }
            ColumnPicker column = new ColumnPicker(data, file, t, found.get().dimension, place);
            Series levels = found.get().levels.apply(column.held());
            double[] values = t.values(column.held());
            if (values.length != levels.values().length) {
                throw new InputException(file + ": " + t.name() + " and " + levels.name() + " differ in length");
            }
            return new Readings(
                    levels,
                    new Series(t.name(), values, t.unit()),
                    rank(t, Meaning.TEMPERATURE) < 0,
                    found.get().surface.applyAsDouble(column.held()),
                    null,
                    column.describe() + caveat(data, levels, column.held()),
                    new Ledger());
        }
        throw new InputException(file
                + (temperatures.isEmpty()
                        ? " has no temperature or potential temperature"
                        : ": " + temperatures.get(0).name()
                                + " has no pressures or heights with a known unit, and no hybrid levels with a surface pressure")
                + "; its variables are " + data.names());
    }

    /** What is doubtful about pressures that were taken as they stand. */
    private static String caveat(Netcdf data, Series levels, Map<String, Long> held) {
        Optional<Variable> coordinate = data.coordinate(levels.name()).filter(v -> !levels.isHeight());
        if (coordinate.filter(ModelLevels::isNominal).isPresent()) {
            return "; these are the nominal pressures of model levels, since the file lacks their coefficients or the surface pressure, and they are wrong over high ground";
        }
        return coordinate
                .flatMap(v -> data.find("ps", "sp"))
                .filter(v -> held.keySet().containsAll(v.dimensions()) && Units.PRESSURE.containsKey(v.unit()))
                .map(v -> "; its own surface pressure, "
                        + Numbers.format(v.values(held)[0] * Units.PRESSURE.get(v.unit()), 6)
                        + " Pa, is not used unless you give it as ps")
                .orElse("");
    }

    /** The variables that have a meaning, the surest first. */
    private static Stream<Variable> meaning(Netcdf data, Meaning meaning) {
        return data.variables().stream()
                .filter(v -> !v.dimensions().isEmpty() && rank(v, meaning) >= 0)
                .sorted(Comparator.comparingInt(v -> rank(v, meaning)));
    }

    /** A standard name decides; without one, the variable's own name does. */
    private static int rank(Variable variable, Meaning meaning) {
        String standard = variable.text("standard_name");
        Label label = new Label(
                variable.name(),
                Label.of(standard.isEmpty() ? variable.name() : standard).name(),
                variable.unit());
        int rank = meaning.rank(label);
        return rank < 0 ? -1 : 2 * rank + (standard.isEmpty() ? 1 : 0);
    }

    /** Levels that are a coordinate of the temperature, or a variable beside it. */
    private static Optional<Vertical> along(Netcdf data, Variable t, Meaning meaning) {
        Stream<Variable> coordinates = t.dimensions().stream()
                .flatMap(d -> data.coordinate(d).stream())
                .filter(v -> meaning == Meaning.PRESSURE || rank(v, meaning) >= 0);
        return Stream.concat(
                        coordinates,
                        meaning(data, meaning).filter(v -> t.dimensions().containsAll(v.dimensions())))
                .filter(v -> meaning.units().contains(v.unit()) && v.size() > 1)
                .flatMap(v -> vertical(data, t, v).stream()
                        .map(d -> new Vertical(
                                d, held -> new Series(v.name(), v.values(held), v.unit()), held -> Double.NaN)))
                .findFirst();
    }

    /** A sonde rises along its only dimension, even if that is time. Among more, the vertical is known by its name. */
    private static Optional<String> vertical(Netcdf data, Variable t, Variable levels) {
        List<String> dimensions = IntStream.range(0, levels.shape().length)
                .filter(d -> levels.shape()[d] > 1)
                .mapToObj(levels.dimensions()::get)
                .toList();
        if (dimensions.size() == 1 && (t.size() == levels.size() || !ColumnPicker.isTime(data, dimensions.get(0)))) {
            return Optional.of(dimensions.get(0));
        }
        return dimensions.stream()
                .filter(d -> d.matches("(?i).*(lev|lay|height|alt|pres|vert|hybrid|sigma|pfull).*|n?z\\w?|k"))
                .findFirst();
    }

    private static Optional<Vertical> hybrid(Netcdf data, Variable t) {
        return data.find("ps", "aps", "sp", "pressfc")
                .flatMap(ps -> ModelLevels.of(data, t).map(levels -> {
                    ToDoubleFunction<Map<String, Long>> surface =
                            held -> ps.values(held)[0] * Units.PRESSURE.getOrDefault(ps.unit(), 1.0);
                    return new Vertical(
                            levels.dimension(),
                            held -> {
                                double ground = surface.applyAsDouble(held);
                                return new Series(
                                        levels.names() + " and " + ps.name(),
                                        IntStream.range(0, levels.b().length)
                                                .mapToDouble(i -> levels.a()[i] + levels.b()[i] * ground)
                                                .toArray(),
                                        "Pa");
                            },
                            surface);
                }));
    }
}
