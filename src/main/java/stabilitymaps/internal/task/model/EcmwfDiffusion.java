package stabilitymaps.internal.task.model;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import stabilitymaps.internal.engine.flow.Diffuser;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.engine.system.Prognostic;

/** The spectral diffusion and the sponge of the IFS, after suhdir.F90 and suhdf_ec.F90 of OpenIFS 49r1. */
final class EcmwfDiffusion implements Diffuser {
    /** The Earth's radius in the IFS. */
    static final double RADIUS = 6371229;

    /** The sponge's time in s, from each truncation up. */
    private static final NavigableMap<Integer, Integer> SPONGE_TIMES = new TreeMap<>(Map.ofEntries(
            Map.entry(0, 108000),
            Map.entry(42, 54000),
            Map.entry(63, 27000),
            Map.entry(95, 15000),
            Map.entry(106, 12570),
            Map.entry(159, 5400),
            Map.entry(213, 2700),
            Map.entry(255, 2500),
            Map.entry(319, 2100),
            Map.entry(511, 1800),
            Map.entry(799, 1200),
            Map.entry(1279, 600),
            Map.entry(2047, 450),
            Map.entry(3999, 240)));

    private final int truncation;

    /** The wavenumber by which the sponge measures a wave: that of the linear grid of as many latitudes. */
    private final double spongeTruncation;

    private final boolean viscous;
    private final double steps;
    private final double power;
    private final double windTime;
    private final double temperatureTime;
    private final double spongeStart;
    private final double spongeLevels;

    /** The diffusion at a truncation, on a grid of so many latitudes. */
    EcmwfDiffusion(ModelKeys keys, int truncation, double latitudes, boolean lagrangian) {
        this.truncation = truncation;
        spongeTruncation = lagrangian ? Math.max(truncation, latitudes - 1) : truncation;
        viscous = keys.logical(latitudes > truncation + 1, "LSPECVIS");
        steps = viscous ? Double.NaN : keys.number(6, "NDIFFACT");
        power = keys.number(4, "REXPDH");
        double time = SPONGE_TIMES.floorEntry(truncation).getValue();
        windTime = keys.number(lagrangian ? time : time / 2.5, "HDIRDIV");
        temperatureTime = keys.number(time, "HDIRT");
        spongeStart = keys.number(9, "RBEGSPONGE");
        spongeLevels = keys.number(Double.NaN, "KLSPONGE");
    }

    @Override
    public double rate(Prognostic variable, double[] pressures, Point at) {
        if (variable.kind() == Prognostic.Kind.PRESSURE || variable.kind() == Prognostic.Kind.OTHER) return 0;
        double n = Math.abs(at.get(Physics.K)) * RADIUS;
        double dt = at.get(Stepping.DT);
        double strength = variable.level() == 0 ? 1 : strength(variable.level(), pressures);
        double sponge = strength > 1 ? sponge(variable, pressures, strength, n / spongeTruncation) : 0;
        if (!viscous) return Math.max(sponge, strength * Math.pow(n / spongeTruncation, power) / (steps * dt));
        double onset = truncation >= 1999 ? truncation - 800 : truncation / 2;
        double shape = n <= onset ? 0 : Math.exp(-Math.pow(Math.min(0, n - truncation) / (n - onset), 2));
        return sponge + shape * Math.pow(n / truncation, 4) / (2 * truncation * dt);
    }

    private static boolean reachesMesosphere(double[] pressures) {
        return pressures[0] <= 10.5;
    }

    /** The sponge's factor on a level; 1 outside it. */
    private double strength(int level, double[] pressures) {
        if (!reachesMesosphere(pressures)) return Math.min(16, Math.pow(1.3, Math.max(0, 9 - level)));
        return 1 + Math.max(0, 1 + 7.5 * (3 - Math.log10(pressures[level - 1])) - spongeStart);
    }

    private double sponge(Prognostic variable, double[] pressures, double strength, double r) {
        boolean wind = variable.kind() != Prognostic.Kind.TEMPERATURE;
        double time = wind ? windTime : temperatureTime;
        int layers = pressures.length;
        double top =
                Double.isNaN(spongeLevels) ? layers < 60 ? 16 : layers < 91 ? 8 : layers < 137 ? 10 : 14 : spongeLevels;
        double extra = !wind || !reachesMesosphere(pressures)
                ? 0
                : Math.max(0, top - variable.level()) * (layers >= 91 ? r : spongeTruncation > 200 ? 5 * r * r : 0);
        return time > 1 ? (strength * Math.pow(r, power) + extra) / time : 0;
    }
}
