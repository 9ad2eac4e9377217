package stabilitymaps.internal.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.flow.Advection;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.search.Band;
import stabilitymaps.internal.engine.system.Equations;
import stabilitymaps.internal.engine.system.Physics;

/** The options that say over which waves the worst case is taken. */
public final class Spectrum {
    public static final Parameter WORST =
            Parameter.flag("worst", "Worst case over k and ν", "take the largest value over ranges of k and nu");
    public static final Parameter KMIN = limit("kmin", "Smallest k (rad/m)", "smallest k of the worst case", "1e-6");
    public static final Parameter KMAX =
            limit("kmax", "Largest k (rad/m)", "largest k of the worst case", "π/dx, or 0.1");
    public static final Parameter NUMIN =
            limit("numin", "Smallest ν", "smallest nu of the worst case", "0.1, or 1e-6 rad/m");
    public static final Parameter NUMAX =
            limit("numax", "Largest ν", "largest nu of the worst case", "from dz; else 316, or 0.03 rad/m");

    /** The options that give the ranges. */
    public static final List<Parameter> RANGES = List.of(KMIN, KMAX, NUMIN, NUMAX, Flow.DX, Flow.DZ);

    /** All time steps that matter; the last stands for the limit, which no resolved wave can tell from it. */
    public static final Band EVERY_DT = new Band(Stepping.DT, 1e-3, 1e9, 49);

    private static final double STRIDE = 1.3;
    private static final int MOST_SAMPLES = 160;

    private Spectrum() {}

    private static Parameter limit(String name, String label, String description, String absent) {
        return Parameter.number(name, label, Domain.atLeast(0), description).ifAbsent(absent);
    }

    /** The ranges of a problem's worst case: those wavenumbers that the system depends on and that are on no axis. */
    static List<Band> bands(Problem problem, Monitor monitor) {
        Values options = problem.options();
        if (!options.flag(WORST)) {
            RANGES.stream()
                    .filter(p -> options.has(p) && !Flow.ALL.contains(p))
                    .forEach(p -> monitor.note(p + " is ignored without worst = true"));
            return List.of();
        }
        Equations system = problem.equations();
        Point point = problem.point();
        List<Band> bands = new ArrayList<>();
        if (isFree(problem, Physics.K)) {
            bands.add(band(
                    problem,
                    system.restated(Physics.K),
                    List.of(KMIN, KMAX, Flow.DX),
                    Flow.reach(point),
                    system.isCostly() ? 32 : 24,
                    false));
        }
        if (isFree(problem, Physics.NU)) {
            Parameter nu = system.restated(Physics.NU);
            double height = nu.unit().isEmpty()
                    ? point.get(Physics.RD) * point.get(Physics.TREF) / point.get(Physics.GRAVITY)
                    : 1;
            // Only (k, ν) → (−k, −ν) is a symmetry on a slope, in wind, and in equations that we do not know.
            boolean mirrored = !system.isBuiltIn()
                    || problem.features().hasWind()
                    || point.get(Physics.SLOPE) != 0
                    || problem.varied().contains(Physics.SLOPE);
            bands.add(band(problem, nu, List.of(NUMIN, NUMAX, Flow.DZ), height, 14, mirrored));
        }
        if (bands.isEmpty()) throw WORST.refuse("true", "is not allowed here: no wavenumber is left to search");
        for (Band band : bands) {
            if (options.has(band.parameter())) {
                monitor.note(band.parameter() + " is ignored: the worst case searches a range of it");
            }
        }
        return bands.size() > 1 || system.isCostly() ? bands : List.of(denser(bands.get(0)));
    }

    /**
     * The bands with enough samples that no root turns much further than {@link #STRIDE} from one wavenumber to the next. A
     * root that turned by half a circle could pass for its conjugate, standing still.
     */
    static List<Band> resolving(Problem problem, List<Band> bands, Point point) {
        Point far = point.copy();
        bands.forEach(band ->
                far.set(band.parameter(), Math.abs(band.min()) > Math.abs(band.max()) ? band.min() : band.max()));
        double pace = problem.scheme().pace(far);
        // Trajectories turn every root by kUΔt.
        double drift = far.get(Flow.WIND) != 0 && Advection.at(far).isLagrangian()
                ? Math.abs(far.get(Physics.K) * far.get(Flow.WIND) * far.get(Stepping.DT))
                : 0;
        if (pace <= 1 && drift <= 1) return bands;
        return bands.stream()
                .map(band -> {
                    boolean horizontal = band.parameter().equals(Physics.K);
                    if (!band.log() || !horizontal && !band.parameter().equals(Physics.NU)) return band;
                    double needed = band.length() * Math.max(pace, horizontal ? drift : 0) / STRIDE;
                    return needed <= band.samples()
                            ? band
                            : band.withAtLeast(4 * (int) Math.ceil(Math.min(MOST_SAMPLES, needed) / 4));
                })
                .toList();
    }

    private static boolean isFree(Problem problem, Parameter wavenumber) {
        return problem.equations().uses(wavenumber) && !problem.varied().contains(wavenumber);
    }

    private static Band denser(Band band) {
        return new Band(
                band.parameter(), band.min(), band.max(), Math.max(64, 3 * band.samples()), true, band.mirrored());
    }

    /** {@code keys} are the options of the minimum, the maximum, and the grid spacing that may stand for it. */
    private static Band band(
            Problem problem, Parameter p, List<Parameter> keys, double length, int samples, boolean mirrored) {
        Values options = problem.options();
        Parameter upper = keys.get(1);
        Parameter spacing = keys.get(2);
        if (problem.varied().contains(spacing) && !options.has(upper)) {
            throw WORST.refuse(
                    "true", "has no one range of " + p + " while " + spacing + " is on an axis: give " + upper);
        }
        if (options.has(upper)
                && options.has(spacing)
                && problem.lackedBy(spacing).isPresent()) {
            throw options.refuse(spacing, "is given beside " + upper + ": give only one of them");
        }
        double min = options.number(keys.get(0), p.span().min());
        double max = options.number(
                upper,
                options.has(spacing)
                        ? Math.PI * length / options.number(spacing)
                        : p.span().max());
        if (!(min < max)) {
            throw keys.get(0)
                    .refuse(
                            Numbers.format(min),
                            "is not allowed: it must be below " + upper + " = " + Numbers.format(max, 6)
                                    + (options.has(spacing) ? ", which " + spacing + " gives" : ""));
        }
        // Another range than the default keeps its density, within bounds.
        double start = min > 0 ? min : Math.min(max, p.span().min()) / 2;
        double width =
                Math.log(max / start) / Math.log(p.span().max() / p.span().min());
        return new Band(p, min, max, (int) Math.round(samples * Math.min(8, Math.max(0.5, width))), true, mirrored);
    }

    /** The options that give these ranges. */
    static Values describe(List<Band> bands) {
        Values options = Values.NONE;
        for (Band band : bands) {
            if (band.parameter().equals(Stepping.DT)) continue;
            boolean horizontal = band.parameter().equals(Physics.K);
            options = options.with(WORST, true)
                    .with(horizontal ? KMIN : NUMIN, band.min())
                    .with(horizontal ? KMAX : NUMAX, band.max());
        }
        return options;
    }
}
