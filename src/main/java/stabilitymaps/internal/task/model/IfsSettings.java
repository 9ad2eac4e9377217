package stabilitymaps.internal.task.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.flow.Advection;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.system.Euler;
import stabilitymaps.internal.engine.system.Hydrostatic;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.settings.Listing;
import stabilitymaps.internal.formats.settings.Namelist;

/**
 * A namelist of ARPEGE, AROME or the IFS in our parameters. The mapping and the defaults follow sudyn.F90, sudyna.F90, lattex_dnt.F90 and
 * lattex_tnt.F90 of OpenIFS 49r1.
 */
final class IfsSettings extends NamelistSettings {

    private final boolean ecmwf;
    private final boolean elastic;
    private final boolean quasiElastic;
    private final boolean lagrangian;
    private final boolean twoLevel;

    private double betadt;

    IfsSettings(Namelist namelist) {
        super(new ModelKeys(namelist, KnownKeys.IFS));
        ecmwf = keys.logical(true, "LECMWF");
        quasiElastic = keys.logical(false, "LNHQE");
        boolean blended = keys.isOn("LNHHY") && keys.logical(false, "LNHHY");
        if (blended && quasiElastic) throw contradiction("LNHQE", "LNHHY");
        elastic = quasiElastic ? keys.isOn("LNHEE") : blended || keys.logical(false, "LNHEE", "LNHDYN");
        if (elastic && quasiElastic) throw contradiction("LNHQE", "LNHEE");
        lagrangian = keys.logical(true, "LSLAG");
        twoLevel = lagrangian && keys.logical(true, "LTWOTL");
        if (!lagrangian && keys.isOn("LTWOTL")) {
            keys.remark("LTWOTL is reset to false, as the model does without LSLAG");
        }
        set(Systems.SYSTEM, elastic ? Euler.NAME : Hydrostatic.NAME);
        if (quasiElastic) {
            unsettled.put(
                    Systems.SYSTEM,
                    keys.error(
                            "LNHQE",
                            "selects the quasi-elastic equations, which are not among the systems: give system to use another"));
        }
        if (blended) readBlend();
        readScheme();
        readIterations();
        readReference();
        readFilters();
        readTimeStep();
        if (lagrangian) set(Flow.ADVECTION, Advection.LAGRANGIAN_CUBIC.key());
        Omissions.remarkOn(keys, ecmwf, lagrangian, twoLevel);
        keys.remarkOnTheRest();
    }

    private InputException contradiction(String key, String... other) {
        return keys.contradiction(keys.find(key).orElseThrow(), keys.find(other).orElseThrow());
    }

    /** The blended equations are Euler's where every weight is 1, and no system of ours otherwise. */
    private void readBlend() {
        String advice = ", so the equations are a blend that is not among the systems: give system to use another";
        for (String key : List.of("LNHHY_SOLVER_HY", "LNHHY_VERTIC")) {
            if (keys.isOn(key)) unsettled.putIfAbsent(Systems.SYSTEM, keys.error(key, "is on" + advice));
        }
        for (String key : keys.startingWith("RNHHY_")) {
            if (keys.number(Double.NaN, key) != 1) {
                unsettled.putIfAbsent(Systems.SYSTEM, keys.error(key, "is not 1" + advice));
            }
        }
        for (String key : List.of("RNHHY_NL1", "RNHHY_NL2", "RNHHY_LI1", "RNHHY_LI2")) {
            if (keys.find(key).isEmpty()) {
                unsettled.putIfAbsent(
                        Systems.SYSTEM,
                        keys.error(key, "is a weight of LNHHY whose default we do not know: set it, or give system"));
            }
        }
    }

    private void readScheme() {
        if (keys.isOn("LNESC") && keys.isOn("LSETTLS")) throw contradiction("LSETTLS", "LNESC");
        if (!twoLevel) {
            set(Schemes.SCHEME, Schemes.LEAPFROG.name());
            return;
        }
        boolean plain = keys.logical(false, "LNESC", "LPC_NESC");
        if (plain && keys.isOn("LSETTLS")) throw contradiction("LSETTLS", "LPC_NESC");
        set(Schemes.SCHEME, (plain ? Schemes.TWO_LEVELS : Schemes.EXTRAPOLATED).name());
        if (plain) return;
        // With neither key the model extrapolates along other trajectories, which at rest comes to the same.
        keys.logical(true, "LSETTLS");
        options = options.with(Ici.SETTLS, true);
    }

    private void readIterations() {
        double correctors = keys.number(0, "NSITER");
        set(Ici.ITERATIONS, "NSITER", correctors + 1);
        if (correctors > 0 && lagrangian && !twoLevel) {
            keys.remark("the model stops on a corrector with the three-time-level semi-Lagrangian scheme");
        }
        if (keys.find("LPC_FULL").isEmpty()) {
            if (correctors > 0) keys.remark("LPC_FULL is taken to be on: the model stops if NSITER > 0 without it");
        } else if (keys.logical(false, "LPC_FULL") ? correctors == 0 : correctors > 0) {
            throw keys.find("NSITER").isPresent()
                    ? contradiction("LPC_FULL", "NSITER")
                    : keys.error("LPC_FULL", "contradicts NSITER=0, the default");
        }
    }

    private void readReference() {
        boolean nonHydrostatic = elastic || quasiElastic;
        if (ecmwf
                && twoLevel
                && !keys.isOn("LVERTFE")
                && (keys.find("SITR").isEmpty() || keys.find("XIDT").isEmpty() && !nonHydrostatic)) {
            keys.remark(
                    "the defaults assume a top level above 1 hPa; under a lower top the model takes SITR=300, and XIDT=0.05 if hydrostatic");
        }
        double sitr = ecmwf ? twoLevel ? 350 : 300 : lagrangian && !twoLevel ? 350 : 300;
        set(Physics.TREF, "SITR", keys.number(sitr, "SITR"));
        if (nonHydrostatic) set(Physics.TACOUSTIC, "SITRA", keys.number(ecmwf ? 70 : twoLevel ? 50 : 100, "SITRA"));
        double sipr = ecmwf ? nonHydrostatic ? 85000 : twoLevel ? 100000 : 80000 : lagrangian ? 100000 : 80000;
        set(Layers.PREF, "SIPR", keys.number(sipr, "SIPR"));
    }

    private void readFilters() {
        betadt = keys.number(1, "BETADT");
        double xidt = twoLevel ? Math.max(0, keys.number(ecmwf ? 0 : 0.05, "XIDT")) : 0;
        set(Stepping.BETA, Double.isNaN(xidt) ? "XIDT" : "BETADT", betadt * (1 + xidt));
        double vesl = lagrangian ? keys.number(ecmwf || twoLevel ? 0 : 0.1, "VESL") : 0;
        if (xidt > 0 && vesl != 0) keys.remark("VESL is reset to 0, as the model does where XIDT > 0");
        if (!lagrangian && keys.isOn("VESL")) keys.remark("VESL has no effect without LSLAG");
        if (!twoLevel && keys.isOn("XIDT")) keys.remark("XIDT has no effect with three time levels");
        set(Ici.EPSILON, "VESL", xidt > 0 ? 0 : vesl);
        // Leapfrog takes its explicit terms at the middle time, which VESL does not shift.
        set(Ici.FILTERED, decentredTerms(twoLevel));
        if (twoLevel) return;
        double usual = ecmwf ? 0.1 : 0.05;
        double past = keys.number(usual, "REPS1");
        double next = keys.number(usual, "REPS2");
        if (past < next || past > next) {
            unsettled.put(
                    Ici.ASSELIN, keys.error("REPS1", "differs from REPS2, which cannot be represented: give asselin"));
        } else {
            set(Ici.ASSELIN, Double.isNaN(past) ? "REPS1" : "REPS2", Math.min(past, next));
        }
    }

    private void readTimeStep() {
        String key = keys.find("TSTEP").isEmpty() && keys.find("UTSTEP").isPresent() ? "UTSTEP" : "TSTEP";
        if (keys.find(key).isEmpty()) {
            unsettled.put(Stepping.DT, keys.error(key, "has a default that depends on the resolution: give dt"));
        } else {
            set(Stepping.DT, key, keys.number(Double.NaN, key));
        }
        if (key.equals("TSTEP") && keys.find("UTSTEP").isPresent()) {
            keys.remark("UTSTEP is ignored, since TSTEP takes its place");
        }
    }

    @Override
    public Optional<OwnDiffusion> diffusion(double dx) {
        if (keys.isOn("LNEWHD") && ecmwf) throw keys.error("LNEWHD", "selects a form that is not represented");
        if (!ecmwf) return Optional.of(keys.diffusion(() -> new ArpegeDiffusion(keys, dx, elastic)));
        // Today's grids are cubic, with twice as many latitudes as waves.
        double stated = keys.anywhere("NSMAX");
        int truncation =
                (int) Math.max(1, Math.round(stated > 0 ? stated : Math.PI * EcmwfDiffusion.RADIUS / dx - 0.5));
        double latitudes = keys.anywhere("NDGLG") > 0 ? keys.anywhere("NDGLG") : 2 * truncation + 2;
        OwnDiffusion own = keys.diffusion(() -> new EcmwfDiffusion(keys, truncation, latitudes, lagrangian));
        return Optional.of(new OwnDiffusion(
                own.diffuser(),
                own.origin() + ", at the truncation " + truncation
                        + (stated > 0 ? "" : " that has a shortest wave of 2·dx") + " with " + Numbers.format(latitudes)
                        + " latitudes"));
    }

    @Override
    public boolean hasLevels() {
        return keys.sets("DVBH") || keys.sets(Listing.LEVELS);
    }

    @Override
    public double spacing() {
        double waves = keys.anywhere("NSMAX");
        double dx = keys.isOn("LELAM")
                ? keys.anywhere("EDELX")
                : Math.PI
                        * EcmwfDiffusion.RADIUS
                        / Math.sqrt(waves * (waves + 1))
                        / Math.max(1, keys.isOn("RSTRET") ? keys.anywhere("RSTRET") : 1);
        // The diffusion takes the spacing of the points, which a quadratic or cubic grid has closer.
        return dx > 0 && Double.isFinite(dx)
                ? Math.floor(
                        keys.isOn("LELAM") || ecmwf || !keys.isOn("RNLGINC")
                                ? dx
                                : dx / (1 + keys.anywhere("RNLGINC") / 2))
                : Double.NaN;
    }

    @Override
    public Dialect dialect() {
        return new IfsDialect(Optional.of(this));
    }

    @Override
    public boolean isElastic() {
        return elastic;
    }

    /** Whether the model would heed VESL at all. */
    boolean isLagrangian() {
        return lagrangian;
    }

    /** BETADT if XIDT adds to it, and so must be set to 0 before VESL counts. */
    OptionalDouble betaWithoutXidt() {
        return options.number(Stepping.BETA) > betadt ? OptionalDouble.of(betadt) : OptionalDouble.empty();
    }

    /** The terms on which VESL acts. */
    static String decentredTerms(boolean twoLevel) {
        return twoLevel ? "all" : "linear";
    }

    /** Whether the file switches a key on. */
    boolean isOn(String key) {
        return keys.isOn(key);
    }
}
