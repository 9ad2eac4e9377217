package stabilitymaps.internal.task.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.system.Hydrostatic;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.engine.system.Prognostic;
import stabilitymaps.internal.formats.settings.Namelist;

/** Isca's input.nml in our parameters. The mapping and the defaults follow its spectral_dynamics.F90 and implicit.F90. */
final class IscaSettings extends NamelistSettings implements Dialect {
    private static final double EARTH_RADIUS = 6.376e6;

    /** It has no key for its reference temperature. */
    private static final double TREF = 300;

    private final double steps;

    IscaSettings(Namelist namelist) {
        super(new ModelKeys(namelist, KnownKeys.ISCA));
        set(Systems.SYSTEM, Hydrostatic.NAME);
        set(Schemes.SCHEME, Schemes.LEAPFROG.name());
        options = options.with(Physics.TREF, TREF);
        steps = keys.number(1, "NUM_STEPS");
        if (keys.find("DT_ATMOS").isEmpty()) {
            unsettled.put(Stepping.DT, keys.error("DT_ATMOS", "has no default: give dt"));
        } else {
            set(
                    Stepping.DT,
                    steps >= 1 ? "DT_ATMOS" : "NUM_STEPS",
                    keys.number(Double.NaN, "DT_ATMOS") / (steps >= 1 ? steps : Double.NaN));
        }
        set(Ici.ASSELIN, "ROBERT_COEFF", keys.number(0.04, "ROBERT_COEFF"));
        set(Ici.WILLIAMS, "RAW_FILTER_COEFF", keys.number(1, "RAW_FILTER_COEFF"));
        if (keys.logical(true, "USE_IMPLICIT")) {
            // In decimals, so that 0.55 gives 0.1.
            set(
                    Ici.EPSILON,
                    "ALPHA_IMPLICIT",
                    Numbers.parse(Numbers.format(2 * keys.number(0.5, "ALPHA_IMPLICIT") - 1, 12)));
        } else {
            options = options.with(Stepping.BETA, 0);
        }
        set(Layers.PREF, "REFERENCE_SEA_LEVEL_PRESS", keys.number(101325, "REFERENCE_SEA_LEVEL_PRESS"));
        readTruncation();
        keys.remarkOnTheRest();
    }

    /** The shortest wave has k = √(n (n + 1))/a. A rhomboidal truncation adds the zonal wavenumber to n. */
    private void readTruncation() {
        double n = keys.number(43, "NUM_SPHERICAL")
                - 1
                + (keys.logical(true, "TRIANG_TRUNC") ? 0 : keys.number(42, "NUM_FOURIER"));
        double radius = keys.find("RADIUS").isPresent() ? keys.number(Double.NaN, "RADIUS") : EARTH_RADIUS;
        set(Flow.DX, radius > 0 ? "NUM_SPHERICAL" : "RADIUS", Math.floor(Math.PI * radius / Math.sqrt(n * (n + 1))));
        Map.of("GRAV", Physics.GRAVITY, "RDGAS", Physics.RD).forEach((key, p) -> {
            if (keys.find(key).isPresent()) set(p, key, keys.number(Double.NaN, key));
        });
        if (keys.find("RDGAS").isPresent() || keys.find("KAPPA").isPresent()) {
            set(Physics.CP, "KAPPA", options.number(Physics.RD) / keys.number(2.0 / 7, "KAPPA"));
        }
    }

    @Override
    public boolean isElastic() {
        return false;
    }

    @Override
    public boolean hasLevels() {
        return keys.find("NUM_LEVELS").isPresent()
                && !option("VERT_COORD_OPTION").matches("mcm|v197");
    }

    private String option(String key) {
        return keys.find(key)
                .map(entry -> entry.values().get(0).replaceAll("['\" ]", ""))
                .orElse("");
    }

    /** After its spectral_damping.F90. The order is a power of the Laplacian. */
    @Override
    public Optional<OwnDiffusion> diffusion(double dx) {
        String option = option("DAMPING_OPTION");
        if (option.startsWith("exp")) throw keys.error("DAMPING_OPTION", "is not represented");
        return Optional.of(keys.diffusion(() -> {
            double[] temperature = {keys.number(1.15740741e-4, "DAMPING_COEFF"), keys.number(2, "DAMPING_ORDER")};
            double[] wind = {keys.number(-1, "DAMPING_COEFF_DIV"), keys.number(-1, "DAMPING_ORDER_DIV")};
            Arrays.setAll(wind, i -> wind[i] < 0 ? temperature[i] : wind[i]);
            return (variable, pressures, at) -> {
                double[] own = variable.kind() == Prognostic.Kind.WIND ? wind : temperature;
                double r =
                        option.endsWith("independent") ? Math.abs(at.get(Physics.K)) : OwnDiffusion.shortness(at, dx);
                return variable.kind() == Prognostic.Kind.OTHER ? 0 : own[0] * Math.pow(r, 2 * own[1]);
            };
        }));
    }

    @Override
    public Dialect dialect() {
        return this;
    }

    @Override
    public List<Knob> knobs() {
        return List.of(Knob.ASSELIN, Knob.EPSILON, Knob.DT);
    }

    @Override
    public String key(Knob knob) {
        return knob == Knob.ASSELIN ? "robert_coeff" : knob == Knob.EPSILON ? "alpha_implicit" : "dt_atmos";
    }

    @Override
    public Knob.Range range(Knob knob, double dt) {
        // dt_atmos is a whole number.
        return knob == Knob.DT && dt < 30 ? new Knob.Range(1, 1, (int) Math.max(1, dt)) : knob.range(dt);
    }

    @Override
    public String spell(Knob knob, BigDecimal value) {
        if (knob == Knob.DT && steps >= 1) {
            return value.multiply(BigDecimal.valueOf((long) steps)).toPlainString();
        }
        return (knob == Knob.EPSILON ? value.add(BigDecimal.ONE).divide(BigDecimal.valueOf(2)) : value).toPlainString();
    }

    @Override
    public List<String> lines(Knob knob, BigDecimal value) {
        return List.of(key(knob) + " = " + spell(knob, value) + ",");
    }
}
