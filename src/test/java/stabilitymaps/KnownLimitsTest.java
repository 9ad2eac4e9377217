package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stabilitymaps.api.Comparison;
import stabilitymaps.api.Interval;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.OptionLine;

/** Limits from the literature come out of {@code domain} and {@code compare}. */
class KnownLimitsTest {
    private static double limit(String line) {
        List<Interval> stable =
                Tasks.DOMAIN.run(OptionLine.parse(line + " x=dt"), Tasks.SILENT).value();
        return stable.get(0).upper();
    }

    /** Baldauf (2008). The wind crosses one cell a second, and there is no sound. */
    @ParameterizedTest
    @CsvSource({"centred2, 1.732", "centred4, 1.262", "centred6, 1.092", "upwind3, 1.626", "upwind5, 1.435"})
    void thirdOrderRungeKuttaHasItsCourantNumbers(String advection, double courant) {
        assertEquals(
                courant,
                limit(
                        "system=acoustic-2d scheme=wrf sound=0 wind=100 dx=100 worst numin=1e-6 numax=2e-6 xmin=0.1 xmax=3 xsteps=17 advection="
                                + advection),
                6e-4);
    }

    @Test
    void e3smsFiveStagesReachTheRootOfFifteen() {
        assertEquals(
                Math.sqrt(15),
                limit("system=oscillation scheme=e3sm-5 omegaslow=1 omegafast=0 xmin=0.01 xmax=10"),
                1e-7);
    }

    /** With c·k = 1 the step is ckΔt. The limit at 1e-9 is that of a scan of 20,000 ν in numpy. */
    @ParameterizedTest
    @CsvSource({
        "trap2-232, 1e-8, 2, 1e-3",
        "ark2, 1e-8, 1.252, 1e-3",
        "ars343, 1e-9, 0.0346, 1e-4",
        "ars343, 1e-6, 0.22, 5e-3",
        "ars343, 1e-4, 1.41, 5e-3"
    })
    void heviSchemesHaveTheirLimitsOverAllVerticalWaves(
            String scheme, String tolerance, double expected, double allowed) {
        assertEquals(
                expected,
                limit(
                        "system=acoustic-2d splitting=vertical sound=100 k=0.01 worst kmin=0.00999999 kmax=0.01 numin=0 numax=100 xmin=0.001 xmax=3 xsteps=33 scheme="
                                + scheme + " tolerance=" + tolerance),
                allowed);
    }

    @Test
    void compareGivesThoseLimitsAndTheirCost() {
        List<Comparison> rows = Tasks.COMPARE
                .run(
                        OptionLine.parse(
                                "schemes=trap2-232,ark2 system=acoustic-2d splitting=vertical sound=100 kmax=0.01 numax=100 solvecost=0.5 dt=0.1"),
                        Tasks.SILENT)
                .value();
        assertEquals(2, rows.get(0).stableStep(), 2e-3);
        assertEquals(1.252, rows.get(1).stableStep(), 2e-3);
        assertEquals(3 + 0.5 * 2, rows.get(1).cost());
        assertEquals(1.252 / 4, rows.get(1).stepPerCost(), 1e-3);
    }

    /** The limit is ckΔt = 2, and the shortest wave has k = π/dx = 0.01 along an axis. */
    @ParameterizedTest
    @CsvSource({"false, 2", "true, 1.41421"})
    void compareSaysWhenItLeavesOutTheDiagonal(boolean diagonal, double limit) {
        List<String> notes = new ArrayList<>();
        List<Comparison> rows = Tasks.COMPARE
                .run(
                        OptionLine.parse(
                                "schemes=trap2-232 system=acoustic-2d splitting=vertical sound=100 dx=314.159 dt=0.1 diagonal="
                                        + diagonal),
                        Shared.noting(notes))
                .value();
        assertEquals(limit, rows.get(0).stableStep(), 2e-3);
        assertEquals(!diagonal, notes.toString().contains("diagonal = true"), notes::toString);
    }

    /** Forward Euler has λ = 1 + iωΔt, and leapfrog sin(arg λ) = ωΔt. */
    @Test
    void compareGivesTheClosedFormsOfExplicitSchemes() {
        List<Comparison> rows = Tasks.COMPARE
                .run(
                        OptionLine.parse("schemes=[ars111; 3tl] system=oscillation omegaslow=0.01 omegafast=0 dt=50"),
                        Tasks.SILENT)
                .value();
        assertEquals(Math.sqrt(2e-8) / 0.01, rows.get(0).stableStep(), 2e-5);
        assertEquals(2 / (86400 * 1e-4), rows.get(0).weakStep(), 2e-4);
        assertEquals(Math.atan(0.5) / 0.5 - 1, rows.get(0).phaseError(), 1e-12);
        assertEquals(1 - Math.hypot(1, 0.5), rows.get(0).damping(), 1e-12);
        assertEquals(100, rows.get(1).stableStep(), 0.03);
        assertEquals(Math.asin(0.5) / 0.5 - 1, rows.get(1).phaseError(), 1e-12);
    }

    /** The sound of the warmest air limits an explicit step: ckΔt = 1 for leapfrog. */
    @Test
    void compareCoversTheWarmestAir() {
        Comparison row = Tasks.COMPARE
                .run(OptionLine.parse("schemes=[3tl beta=0] system=shallow-water dx=1000 tmax=310"), Tasks.SILENT)
                .value()
                .get(0);
        assertEquals(1000 / Math.PI / Math.sqrt(4 * 287.0 * 287 * 310 / 1004.5), row.stableStep(), 4e-4);
    }

    @Test
    void implicitTermsAboutTheAirItselfAreThoseOfAnEqualReference() {
        String hevi = "system=euler-height scheme=ars343 splitting=vertical dt=9 nu=1e-3 tbar=220 ";
        assertEquals(Cases.gammaOf(hevi + "tref=220"), Cases.gammaOf(hevi + "linearised=actual"), 1e-14);
        assertEquals(1, Cases.gammaOf("levels=hybrid pref=70000 linearised=actual"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "scheme=ars343 dt=inf|dt = inf is not allowed with scheme ars343",
                "wind=10 dt=inf|with wind",
                "scheme=wrf|sound waves in a height coordinate",
                "scheme=ars343 iterations=2|iterations = 2 is not allowed with scheme ars343",
                "scheme=ark2 wind=10 advection=lagrangian|no semi-Lagrangian form",
                "system=hydrostatic splitting=vertical|no vertical sound waves",
                "wind=10 advection=upwind3|give dx",
                "diffusion=100|give dx",
                "system=oscillation wind=1|no horizontal wavenumber",
                "system=boussinesq scheme=wrf substeps=3|an even number",
                "system=boussinesq scheme=wrf splitting=vertical|its own way",
                "williams=0.5|not allowed with scheme 2tl",
                "scheme=ars334|did you mean ars343"
            })
    void whatHasNoMeaningIsRefusedWithTheReason(String line, String reason) {
        Cases.assertRefused(() -> Cases.gammaOf(line), reason);
    }
}
