package stabilitymaps.internal.engine.column;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.numerics.RealMatrix;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.system.Equations;
import stabilitymaps.internal.engine.system.Layered;
import stabilitymaps.internal.engine.system.Operators;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.engine.system.Prognostic;

/** An atmosphere with any temperature profile, on a model's own levels. Each kind of column gives its own operator. */
public abstract class Column implements Equations, Layered {

    /** The steepest lapse rate that mixing leaves, over the neutral one. */
    private static final double MIXED_LAPSE = 0.95;

    private static final Parameter TREF = Physics.TREF.along(200, 400, false);

    private final Levels levels;
    private final Profile profile;
    private final Optional<Profile> reference;

    /** The levels and profiles of a column. */
    public record Setting(Levels levels, Profile profile, Optional<Profile> reference) {
        /** That of the default values. */
        public static final Setting DEFAULT = new Setting(Levels.hybrid(20), Profile.STANDARD, Optional.empty());

        /** Reads what the values name, and says what is assumed where a sounding does not reach. */
        public static Setting of(Values values, Sources sources, Monitor monitor) {
            Levels levels = sources.levels(values, monitor);
            Profile profile =
                    sources.profile(Layers.PROFILE, values, levels.layers(), values.number(Layers.PS), monitor);
            double pref = values.number(Layers.PREF);
            Optional<Profile> reference = values.has(Layers.REFPROFILE)
                    ? Optional.of(sources.profile(Layers.REFPROFILE, values, levels.layers(), pref, monitor))
                    : Optional.empty();
            if (profile.sounding() == null
                    && reference.map(Profile::sounding).isEmpty()
                    && Layers.PLACE.stream().anyMatch(values::has)) {
                monitor.note("lat, lon and time are ignored: no profile is read from a file");
            }
            double surface = values.number(profile.surfacePressure());
            profile.noteGaps(Layers.PROFILE, levels.full(surface), surface, monitor);
            reference.ifPresent(given -> given.noteGaps(Layers.REFPROFILE, levels.full(pref), pref, monitor));
            return new Setting(levels, profile, reference);
        }
    }

    Column(Setting setting) {
        levels = setting.levels;
        profile = setting.profile;
        reference = setting.reference;
    }

    /** The operator L for the temperatures and the surface pressure of the atmosphere, or of the reference state. */
    abstract RealMatrix operator(double[] temperatures, double surface, boolean reference, Point at);

    /** Layer j's part in the vertical advection of temperature in layer l, (M₊ ΔT₊ + M₋ ΔT₋)/(2Δp), for D = 1. */
    double advection(int l, int j, double[] thickness, double[] t) {
        return (flux(l + 1, j, thickness[j], t) + flux(l, j, thickness[j], t)) / (2 * thickness[l]);
    }

    /** Layer j's part in M ΔT at a half level, where M = B Σ D Δp over all layers − Σ D Δp over those above. */
    private double flux(int half, int j, double thickness, double[] t) {
        if (half == 0 || half == t.length) return 0;
        return (levels.b()[half] - (j < half ? 1 : 0)) * thickness * (t[half] - t[half - 1]);
    }

    @Override
    public Optional<Layered> layered() {
        return Optional.of(this);
    }

    @Override
    public boolean isCostly() {
        return true;
    }

    @Override
    public Parameter warmth() {
        return Layers.TOFFSET;
    }

    @Override
    public boolean shapesAtmosphere(Parameter p) {
        return uses(p) && !p.equals(Layers.PREF);
    }

    @Override
    public int winds() {
        return levels.layers();
    }

    /** The variables of each layer, in the order of their blocks, with their names. The surface pressure comes after them. */
    abstract List<Prognostic> blocks();

    @Override
    public List<Prognostic> fields() {
        return Stream.concat(
                        blocks().stream()
                                .flatMap(block -> IntStream.rangeClosed(1, levels.layers())
                                        .mapToObj(level ->
                                                new Prognostic(block.name() + " " + level, block.kind(), level))),
                        Stream.of(new Prognostic("s", Prognostic.Kind.OTHER, 0)))
                .toList();
    }

    /** Which of them is the Lamb wave changes with k. */
    @Override
    public List<String> waves() {
        return Stream.of(
                        Collections.nCopies(levels.layers(), "gravity"),
                        Collections.nCopies(isHydrostatic() ? 0 : levels.layers(), "acoustic"))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Parameter> parameters() {

        return List.of(
                Physics.K.byDefault(1e-4),
                TREF,
                Physics.RD,
                Physics.CP,
                Physics.GRAVITY,
                Layers.LEVELS,
                Layers.PROFILE,
                profile.surfacePressure(),
                Layers.PREF,
                Layers.REFPROFILE,
                Layers.TOFFSET,
                Layers.ADJUST,
                Layers.LAT,
                Layers.LON,
                Layers.TIME);
    }

    @Override
    public boolean uses(Parameter p, Values options) {

        return uses(p) && !(p.equals(TREF) && options.has(Layers.REFPROFILE));
    }

    Levels levels() {
        return levels;
    }

    @Override
    public double[] pressures(Point at) {
        return levels.full(at.get(Layers.PS));
    }

    @Override
    public double[] standardPressures() {
        return levels.full(Values.NONE.number(Layers.PS));
    }

    @Override
    public double[] temperatures(Point at) {
        double[] given = profile.temperatures().apply(levels.full(at.get(Layers.PS)), at);
        double[] warmed =
                Arrays.stream(given).map(t -> t + at.get(Layers.TOFFSET)).toArray();
        return at.get(Layers.ADJUST) == 0
                ? warmed
                : levels.mixed(warmed, at.get(Layers.PS), MIXED_LAPSE * at.get(Physics.RD) / at.get(Physics.CP));
    }

    @Override
    public double[] referenceTemperatures(Point at) {
        if (Flow.followsAir(at)) return temperatures(at);
        double[] pressures = levels.full(at.get(Layers.PREF));
        return reference
                .map(given -> given.temperatures().apply(pressures, at))
                .orElseGet(() -> Arrays.stream(pressures).map(p -> at.get(TREF)).toArray());
    }

    @Override
    public int[] staticallyUnstable(Point at) {
        double[] p = levels.full(at.get(Layers.PS));
        double[] t = temperatures(at);
        return IntStream.range(1, t.length)
                .filter(l -> t[l - 1] < t[l] * Math.pow(p[l - 1] / p[l], at.get(Physics.RD) / at.get(Physics.CP)))
                .toArray();
    }

    @Override
    public Optional<Operators<?>> operators(Point at, Point ofReference) {
        if (!whyUndefined(at).isEmpty()) return Optional.empty();
        return Optional.of(new Operators<>(
                operator(temperatures(at), at.get(Layers.PS), false, at),
                operator(
                        referenceTemperatures(at),
                        at.get(Flow.followsAir(at) ? Layers.PS : Layers.PREF),
                        true,
                        ofReference)));
    }

    @Override
    public String whyUndefined(Point at) {
        for (Parameter p : List.of(Layers.PS, Layers.PREF)) {
            int layer = levels.crossing(at.get(p));
            if (layer > 0) {
                return p + " = " + Numbers.format(at.get(p)) + " is not allowed: the half levels round layer " + layer
                        + " cross at it; it must be higher";
            }
        }
        if (Arrays.stream(temperatures(at)).anyMatch(t -> !(t > 0))) {
            return "toffset = " + Numbers.format(at.get(Layers.TOFFSET))
                    + " is not allowed: the air must stay above 0 K";
        }
        return at.get(Physics.CP) > at.get(Physics.RD) ? "" : "cp must be above rd";
    }
}
