package stabilitymaps.internal.formats.netcdf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Words;

/** Picks one column of a gridded variable: an index for each of its dimensions but the vertical one. */
public final class ColumnPicker {
    private static final double EARTH_KM = 6371;

    private final Netcdf data;
    private final Path file;
    private final Place place;
    private final List<String> free;
    private final Map<String, Long> lengths = new HashMap<>();
    private final Map<String, Long> held = new HashMap<>();
    private final List<String> choices = new ArrayList<>();

    /** Picks the column of a variable that is nearest to a place. */
    public ColumnPicker(Netcdf data, Path file, Variable variable, String vertical, Place place) {
        this.data = data;
        this.file = file;
        this.place = place;
        free = new ArrayList<>(variable.dimensions());
        for (int d = 0; d < free.size(); d++) lengths.put(free.get(d), variable.shape()[d]);
        free.remove(vertical);
        pickTime();
        pickPlace();
        for (String dimension : free) {
            held.put(dimension, 0L);
            if (lengths.get(dimension) > 1) {
                choices.add("the first of " + lengths.get(dimension) + " along " + dimension);
            }
        }
    }

    /** The index of each dimension that is held. */
    public Map<String, Long> held() {
        return held;
    }

    /** What was picked, in words; empty if there was no choice. */
    public String describe() {
        return choices.isEmpty() ? "" : " at " + String.join(", ", choices);
    }

    /** Whether a dimension is one of time. */
    public static boolean isTime(Netcdf data, String dimension) {
        return dimension.matches("(?i)(valid_)?time\\d?|t")
                || data.coordinate(dimension)
                        .filter(v -> v.text("units").contains(" since "))
                        .isPresent();
    }

    private void hold(String dimension, long index) {
        held.put(dimension, index);
        free.remove(dimension);
    }

    private void pickTime() {
        Optional<String> found = free.stream().filter(d -> isTime(data, d)).max(Comparator.comparing(lengths::get));
        if (found.isEmpty()) {
            if (!place.time().isEmpty()) choices.add("its only time, so time is ignored");
            return;
        }
        String dimension = found.get();
        long count = lengths.get(dimension);
        if (place.time().isEmpty()) {
            hold(dimension, 0);
            if (count > 1) choices.add("the first of " + count + " times (time picks another)");
            return;
        }
        Variable time = data.coordinate(dimension)
                .orElseThrow(() -> refuse("time cannot be used: the file has no variable " + dimension));
        double wanted = Double.isNaN(Times.seconds(place.time(), ""))
                ? Numbers.parse(place.time())
                : Times.valueIn(time, place.time());
        if (!Double.isFinite(wanted)) {
            throw refuse("time = " + Words.excerpt(place.time())
                    + " cannot be used: give a date such as 2020-01-31T06:00, or a number of "
                    + Words.excerpt(time.text("units")));
        }
        double[] values = time.values();
        int index = nearest(values.length, i -> Math.abs(values[i] - wanted));
        hold(dimension, index);
        boolean outside = wanted < Arrays.stream(values).min().orElseThrow()
                || wanted > Arrays.stream(values).max().orElseThrow();
        choices.add("time " + (index + 1) + " of " + count + " (" + Numbers.format(values[index], 10) + " "
                + Words.excerpt(time.text("units"))
                + (outside ? "; the time asked for is outside the file's)" : ")"));
    }

    private Optional<Variable> geographic(String names, String units) {
        return data.variables().stream()
                .filter(v -> v.name().matches("(?i)" + names) || v.text("units").matches("(?i)degrees?_?" + units))
                .filter(v -> !v.dimensions().isEmpty()
                        && v.dimensions().stream().allMatch(d -> free.contains(d) || held.containsKey(d)))
                .filter(v -> v.dimensions().stream().anyMatch(free::contains))
                .findFirst();
    }

    private void pickPlace() {
        Optional<Variable> lat = geographic("lat|latitude|xlat|nav_lat", "n(orth)?");
        Optional<Variable> lon = geographic("lon|longitude|xlong|nav_lon", "e(ast)?");
        if (lat.isPresent()
                && lon.isPresent()
                && lat.get().dimensions().equals(lon.get().dimensions())) {
            pickPoint(lat.get(), lon.get());
            return;
        }
        lat.ifPresent(v -> pickAlong(v, "lat", place.latitude()));
        lon.ifPresent(v -> pickAlong(v, "lon", place.longitude()));
        if (lat.isEmpty() && lon.isEmpty() && !(place.lat() + place.lon()).isEmpty()) {
            choices.add("no known place, so lat and lon are ignored");
        }
    }

    private void pickAlong(Variable axis, String key, double wanted) {
        double[] values = axis.values(held);
        require(key, wanted, values);
        IntToDoubleFunction distance = i -> Math.abs(Math.IEEEremainder(values[i] - wanted, 360));
        int index = values.length == 1 ? 0 : nearest(values.length, distance);
        holdAll(axis, index);
        double spacing = values.length > 1 ? Math.abs(values[index] - values[index > 0 ? index - 1 : 1]) : 1;
        choices.add(key + " " + Numbers.format(values[index], 6)
                + (distance.applyAsDouble(index) > spacing ? " (the " + key + " asked for is outside the grid)" : ""));
    }

    /** On a curved or unstructured grid, the point at the least distance on the sphere. */
    private void pickPoint(Variable lat, Variable lon) {
        double[] lats = lat.values(held);
        double[] lons = lon.values(held);
        require("lat", place.latitude(), lats);
        require("lon", place.longitude(), lons);
        double north = Math.toRadians(place.latitude());
        double east = Math.toRadians(place.longitude());
        IntToDoubleFunction haversine = i -> Math.pow(Math.sin((Math.toRadians(lats[i]) - north) / 2), 2)
                + Math.cos(north)
                        * Math.cos(Math.toRadians(lats[i]))
                        * Math.pow(Math.sin((Math.toRadians(lons[i]) - east) / 2), 2);
        int index = lats.length == 1 ? 0 : nearest(lats.length, haversine);
        holdAll(lat, index);
        double km = 2 * EARTH_KM * Math.asin(Math.sqrt(haversine.applyAsDouble(index)));
        choices.add("lat " + Numbers.format(lats[index], 6) + ", lon " + Numbers.format(lons[index], 6)
                + (Double.isNaN(km) ? "" : " (" + Math.round(km) + " km away)"));
    }

    private void require(String key, double wanted, double[] values) {
        if (values.length == 1 || !Double.isNaN(wanted)) return;
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        throw refuse("it holds many columns: give lat and lon to pick one; its " + key + " runs from "
                + Numbers.format(range.getMin(), 6) + " to " + Numbers.format(range.getMax(), 6));
    }

    /** Holds the dimensions of a variable that are still free at one of its values. */
    private void holdAll(Variable variable, int index) {
        long rest = index;
        for (int d = variable.shape().length - 1; d >= 0; d--) {
            if (held.containsKey(variable.dimensions().get(d))) continue;
            hold(variable.dimensions().get(d), rest % variable.shape()[d]);
            rest /= variable.shape()[d];
        }
    }

    private int nearest(int count, IntToDoubleFunction distance) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            if (!(distance.applyAsDouble(i) < least)) continue;
            least = distance.applyAsDouble(i);
            best = i;
        }
        if (best < 0) throw refuse("its coordinates have no values");
        return best;
    }

    private InputException refuse(String reason) {
        return new InputException(file + ": " + reason);
    }
}
