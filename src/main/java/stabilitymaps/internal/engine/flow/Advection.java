package stabilitymaps.internal.engine.flow;

import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.internal.engine.parameter.Point;

/** The ways in which a wind U carries the wave exp(ikx), with θ = kΔx. */
public enum Advection {
    SPECTRAL("Spectral"),
    CENTRED2("Centred, 2nd order"),
    CENTRED4("Centred, 4th order"),
    CENTRED6("Centred, 6th order"),
    UPWIND3("Upwind, 3rd order"),
    UPWIND5("Upwind, 5th order"),
    LAGRANGIAN("Exact trajectories"),
    LAGRANGIAN_LINEAR("Linear"),
    LAGRANGIAN_CUBIC("Cubic"),
    LAGRANGIAN_QUINTIC("Quintic");

    private static final Advection[] ALL = values();

    private final String title;

    Advection(String title) {
        this.title = title;
    }

    /** The one that a point has. */
    public static Advection at(Point point) {
        return ALL[(int) point.get(Flow.ADVECTION)];
    }

    static Advection named(String key) {
        return valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** Its name as an option. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String title() {
        return title;
    }

    public boolean isLagrangian() {
        return compareTo(LAGRANGIAN) >= 0;
    }

    /** Whether it depends on the grid spacing. */
    boolean hasStencil() {
        return this != SPECTRAL && this != LAGRANGIAN;
    }

    /** The tendency of a wave of amplitude 1; none if semi-Lagrangian. Upwind terms damp whichever way the wind blows. */
    Complex tendency(double wind, double k, double dx) {
        if (wind == 0 || isLagrangian()) return Complex.ZERO;
        if (this == SPECTRAL) return new Complex(0, -wind * k);
        double theta = k * dx;
        double sin = Math.sin(theta);
        // 1 − cos θ, in which long waves lose no digits
        double v = 2 * Math.pow(Math.sin(theta / 2), 2);
        double centred =
                switch (this) {
                    case CENTRED2 -> sin;
                    // (8 sin θ − sin 2θ)/6
                    case CENTRED4, UPWIND3 -> sin * (1 + v / 3);
                    // (45 sin θ − 9 sin 2θ + sin 3θ)/30
                    default -> sin * (1 + v / 3 + 2 * v * v / 15);
                };
        double damping = this == UPWIND3 ? v * v / 3 : this == UPWIND5 ? 2 * v * v * v / 15 : 0;
        return new Complex(-Math.abs(wind) * damping / dx, -wind * centred / dx);
    }

    /** The wave's value at a distance upwind, over that at the grid point; 1 if Eulerian. */
    Complex departure(double distance, double k, double dx) {
        if (distance == 0 || !isLagrangian()) return Complex.ONE;
        if (this == LAGRANGIAN) return turn(-k * distance);
        double before = Math.floor(-distance / dx);
        double t = -distance / dx - before;
        // Lagrange's polynomial through so many points on each side of the departure point
        int reach = ordinal() - LAGRANGIAN.ordinal();
        Complex shift = turn(k * dx);
        Complex sum = Complex.ZERO;
        for (int i = reach; i > -reach; i--) {
            double weight = 1;
            for (int j = reach; j > -reach; j--) weight *= j == i ? 1 : (t - j) / (i - j);
            sum = sum.multiply(shift).add(weight);
        }
        return sum.multiply(turn(k * dx * (before + 1 - reach)));
    }

    private static Complex turn(double angle) {
        return new Complex(Math.cos(angle), Math.sin(angle));
    }
}
