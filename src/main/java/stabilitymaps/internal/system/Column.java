package stabilitymaps.internal.system;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.atmosphere.Levels;
import stabilitymaps.internal.levels.LevelFile;
import stabilitymaps.internal.numerics.RealMatrix;
import stabilitymaps.internal.parameter.Domain;
import stabilitymaps.internal.parameter.Options;
import stabilitymaps.internal.parameter.Parameter;
import stabilitymaps.internal.parameter.Point;
import stabilitymaps.internal.text.Numbers;

/** A hydrostatic atmosphere with any temperature profile, on a model's own levels. */
public final class Column implements Equations {
    /** Its name as a system. */
    public static final String NAME = "column";

    public static final Parameter LEVELS = Parameter.text(
                    "levels",
                    Parameter.Kind.INPUT_FILE,
                    "Levels",
                    "a file of levels, a list of σ, a number of equal σ layers, or hybrid for 20 generic ones")
            .byDefault("hybrid");
    public static final Parameter PROFILE = Parameter.text(
                    "profile",
                    Parameter.Kind.INPUT_FILE,
                    "Profile",
                    "a sounding, table or NetCDF file, standard, one temperature in K, or one for each layer")
            .byDefault("standard");
    public static final Parameter PS = Parameter.number(
                    "ps", "Surface pressure", Domain.atLeast(5000), "surface pressure; a sounding's own by default")
            .written("pₛ", "Pa")
            .byDefault("101325")
            .along(5e4, 1.1e5, false);
    public static final Parameter PREF = Parameter.number(
                    "pref", "Reference pressure", Domain.atLeast(5000), "surface pressure of the reference state")
            .written("p*", "Pa")
            .byDefault("100000")
            .along(6e4, 1.2e5, false);
    public static final Parameter REFPROFILE = Parameter.text(
                    "refprofile",
                    Parameter.Kind.INPUT_FILE,
                    "Reference profile",
                    "a reference profile in place of tref, given as profile is")
            .ifAbsent("tref");
    public static final Parameter TOFFSET = Parameter.number(
                    "toffset", "Warming", Domain.FINITE, "added to the atmosphere's temperatures")
            .written("ΔT", "K")
            .byDefault("0")
            .along(-60, 60, false);

    public static final Parameter ADJUST = Parameter.flag(
            "adjust", "Mix unstable layers", "mix the atmosphere's steepest layers until they are statically stable");

    public static final Parameter LAT = Parameter.text(
                    "lat",
                    Parameter.Kind.TEXT,
                    "Latitude",
                    "latitude of the column to take from a gridded profile, in degrees north")
            .yielding();
    public static final Parameter LON = Parameter.text(
                    "lon", Parameter.Kind.TEXT, "Longitude", "longitude of that column, in degrees east")
            .yielding();
    public static final Parameter TIME = Parameter.text(
                    "time",
                    Parameter.Kind.TEXT,
                    "Date and time",
                    "time of the profile to take from a file of several, such as 2020-01-31T06:00")
            .ifAbsent("the first")
            .yielding();

    /** The parameters that pick a profile from a file of many. */
    public static final List<Parameter> PLACE = List.of(LAT, LON, TIME);

    /** The other parameters that only it has. */
    public static final List<Parameter> OWN = List.of(LEVELS, PROFILE, PS, PREF, REFPROFILE, TOFFSET, ADJUST);

    /** The steepest lapse rate that mixing leaves, over the neutral one. */
    private static final double MIXED_LAPSE = 0.95;

    private static final String HYBRID = "hybrid";
    private static final Parameter TREF = Physics.TREF.along(200, 400, false);

    private final Levels levels;
    private final Profile profile;
    private final Optional<Profile> reference;

    /** The column of the default options. */
    Column() {
        this(Options.NONE, new Monitor() {});
    }

    private Column(Options options, Monitor monitor) {
        levels = levels(options, monitor);
        profile = Profile.of(PROFILE, options, levels.layers(), options.number(PS), monitor);
        reference = Optional.of(options.text(REFPROFILE))
                .filter(given -> !given.isEmpty())
                .map(given -> Profile.of(REFPROFILE, options, levels.layers(), options.number(PREF), monitor));
        double surface = options.number(restated(PS));
        profile.noteGaps(PROFILE, levels.full(surface), surface, monitor);
        reference.ifPresent(
                given -> given.noteGaps(REFPROFILE, levels.full(options.number(PREF)), options.number(PREF), monitor));
    }

    private static Levels levels(Options options, Monitor monitor) {
        String text = options.text(LEVELS);
        if (text.equalsIgnoreCase(HYBRID)) return Levels.hybrid(20);
        double count = Numbers.parse(text);
        Domain counts = Domain.integers(1, Levels.MAX_LAYERS);
        if (counts.contains(count)) return Levels.sigma((int) count);
        return LevelFile.typed(LEVELS.name(), text).orElseGet(() -> {
            if (Double.isNaN(count)) return LevelFile.read(options.path(LEVELS), monitor);
            throw LEVELS.refuse(text, "is not allowed: it must be a file, hybrid, a list of σ, or " + counts);
        });
    }

    @Override
    public Equations reading(Options options, Monitor monitor) {
        return new Column(options, monitor);
    }

    @Override
    public String name() {
        return NAME;
    }

    /** Γ depends on k·Δt alone, and the other systems' defaults would make that too small to tell anything. */
    @Override
    public Options schemeDefaults() {
        return Options.of(Map.of("dt", 900));
    }

    @Override
    public List<Parameter> parameters() {
        Parameter surface = Double.isNaN(profile.surface()) ? PS : PS.byDefault(Numbers.format(profile.surface()));
        return List.of(
                Physics.K.byDefault("1e-4"),
                TREF,
                Physics.RD,
                Physics.CP,
                Physics.GRAVITY,
                LEVELS,
                PROFILE,
                surface,
                PREF,
                REFPROFILE,
                TOFFSET,
                ADJUST,
                LAT,
                LON,
                TIME);
    }

    @Override
    public boolean uses(Parameter p, Options options) {
        if (PLACE.contains(p)) return Profile.isFile(options.text(PROFILE)) || Profile.isFile(options.text(REFPROFILE));
        return uses(p) && !(p.equals(TREF) && options.has(REFPROFILE));
    }

    public Levels levels() {
        return levels;
    }

    /** The atmosphere's temperatures, top first. */
    public double[] temperatures(Point at) {
        double[] given = profile.temperatures().apply(levels.full(at.get(PS)), at);
        double[] warmed = Arrays.stream(given).map(t -> t + at.get(TOFFSET)).toArray();
        return at.get(ADJUST) == 0
                ? warmed
                : levels.mixed(warmed, at.get(PS), MIXED_LAPSE * at.get(Physics.RD) / at.get(Physics.CP));
    }

    /** The reference state's temperatures, top first. */
    public double[] referenceTemperatures(Point at) {
        double[] pressures = levels.full(at.get(PREF));
        return reference
                .map(given -> given.temperatures().apply(pressures, at))
                .orElseGet(() -> Arrays.stream(pressures).map(p -> at.get(TREF)).toArray());
    }

    /** The levels, counted from 1 at the top, whose potential temperature is below that of the next one down. */
    public int[] staticallyUnstable(Point at) {
        double[] p = levels.full(at.get(PS));
        double[] t = temperatures(at);
        return IntStream.range(1, t.length)
                .filter(l -> t[l - 1] < t[l] * Math.pow(p[l - 1] / p[l], at.get(Physics.RD) / at.get(Physics.CP)))
                .toArray();
    }

    @Override
    public Optional<Operators<?>> operators(Point at) {
        if (!whyUndefined(at).isEmpty()) return Optional.empty();
        return Optional.of(new Operators<>(
                operator(temperatures(at), at.get(PS), at), operator(referenceTemperatures(at), at.get(PREF), at)));
    }

    private RealMatrix operator(double[] temperatures, double surface, Point at) {
        return new ColumnOperator(levels, temperatures, surface)
                .matrix(at.get(Physics.K), at.get(Physics.RD), at.get(Physics.CP));
    }

    @Override
    public String whyUndefined(Point at) {
        for (Parameter p : List.of(PS, PREF)) {
            int layer = levels.crossing(at.get(p));
            if (layer > 0) {
                return p + " = " + Numbers.format(at.get(p)) + " is not allowed: the half levels round layer " + layer
                        + " cross at it; it must be higher";
            }
        }
        if (Arrays.stream(temperatures(at)).anyMatch(t -> !(t > 0))) {
            return "toffset = " + Numbers.format(at.get(TOFFSET)) + " is not allowed: the air must stay above 0 K";
        }
        return at.get(Physics.CP) > at.get(Physics.RD) ? "" : "cp must be above rd";
    }
}
