package stabilitymaps.internal.task.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.flow.Diffuser;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.system.Prognostic;

/**
 * The spectral diffusion of ARPEGE, AROME, ALARO and HARMONIE, after suhdir.F90, suhdf.F90 and suhdvp.F90 of OpenIFS 49r1.
 * With r the wavenumber over that of the truncation, and g rising with height, its rate is
 *
 * <pre>g·((r − FRANDH)/(1 − FRANDH))^REXPDH·RRDXTAU/(RDAMPx·Δx·(1 + RNLGINC/2)^2.5)</pre>
 */
final class ArpegeDiffusion implements Diffuser {
    private static final double STANDARD_PRESSURE = 101325;

    /** One term of the rate of one variable: its strength, its power of r, the σ at which g starts to rise, and what is taken from g. */
    private record Term(Prognostic.Kind kind, double rate, double power, double level, double reduction) {}

    private final List<Term> terms = new ArrayList<>();
    private final double halfWavelength;
    private final double threshold;
    private final double topLevel;

    ArpegeDiffusion(ModelKeys keys, double dx, boolean elastic) {
        double grid = 1 + keys.number(0, "RNLGINC") / 2;
        halfWavelength = dx * grid;
        threshold = keys.number(0, "FRANDH");
        topLevel = keys.find("SLEVDH3").isPresent() ? keys.number(0, "SLEVDH3") : 100 / STANDARD_PRESSURE;
        double unit = keys.number(123, "RRDXTAU") / (dx * Math.pow(grid, 2.5));
        boolean dynamic = !keys.isOn("LSLHD_STATIC");
        Predicate<String> slhd = name -> dynamic && keys.isOn("LSLHD_" + name);
        double reduction = Stream.of("W", "T", "SVD", "SPD").anyMatch(slhd)
                ? keys.number(Stream.of("W", "T", "SVD").anyMatch(slhd) ? 1 : 0, "SDRED")
                : 0;
        BiConsumer<Prognostic.Kind, String[]> main = (kind, names) -> add(
                kind,
                unit,
                keys.number(Double.parseDouble(names[1]), names[0]),
                keys.number(4, "REXPDH"),
                keys.number(1, "SLEVDH"),
                slhd.test(names[2]) ? reduction : 0);
        main.accept(Prognostic.Kind.WIND, new String[] {"RDAMPDIV", "1", "W"});
        main.accept(Prognostic.Kind.TEMPERATURE, new String[] {"RDAMPT", "5", "T"});
        if (elastic) {
            main.accept(Prognostic.Kind.VERTICAL_WIND, new String[] {"RDAMPVD", "1", "SVD"});
            main.accept(Prognostic.Kind.PRESSURE, new String[] {"RDAMPPD", "5", "SPD"});
        }
        // A wind that the semi-Lagrangian interpolations diffuse gets a supporting diffusion of higher order.
        if (slhd.test("W")) support(keys, Prognostic.Kind.WIND, unit * (2.5 - grid), keys.number(1, "RDAMPDIVS"));
        if (slhd.test("SVD")) {
            support(keys, Prognostic.Kind.VERTICAL_WIND, unit * (2.5 - grid), keys.number(15, "RDAMPVDS"));
        }
    }

    private void support(ModelKeys keys, Prognostic.Kind kind, double unit, double damping) {
        add(kind, unit, damping, keys.number(6, "REXPDHS"), keys.number(0.25, "SLEVDHS"), 0);
    }

    private void add(Prognostic.Kind kind, double unit, double damping, double power, double level, double reduction) {
        if (!(damping <= 0)) terms.add(new Term(kind, unit / damping, power, level, reduction));
    }

    @Override
    public double rate(Prognostic variable, double[] pressures, Point at) {
        double r = Math.max(0, (OwnDiffusion.shortness(at, halfWavelength) - threshold) / (1 - threshold));
        double sigma =
                variable.level() == 0 ? 1 : Math.max(topLevel, pressures[variable.level() - 1] / STANDARD_PRESSURE);
        // The model divides by each term in turn.
        double dt = at.get(Stepping.DT);
        double divisor = 1;
        for (Term term : terms) {
            if (term.kind == variable.kind()) {
                divisor *= 1
                        + dt
                                * term.rate
                                * Math.pow(r, term.power)
                                * Math.max(0, Math.max(1, term.level / sigma) - term.reduction);
            }
        }
        return (divisor - 1) / dt;
    }
}
