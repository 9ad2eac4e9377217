package stabilitymaps.internal.engine.scheme.ici.fast;

/** The roots that need no iteration: the zeros of the factors a and b that were taken out of the polynomial. */
final class KnownRoots {
    private KnownRoots() {}

    /** Writes those of a lane into {@code roots} from index {@code at} on. Any that are left there stay zero. */
    static void write(Shape shape, Characteristic polynomial, double[][] inputs, int lane, double[] roots, int at) {
        int next = at;
        for (int i = 0; i < polynomial.commonA(); i++) {
            next = put(roots, next, 1, 0);
            if (shape.usesPast()) next = put(roots, next, 1 - inputs[Scalar.A1.ordinal()][lane], 0);
        }
        double weight = inputs[Scalar.W_NEXT.ordinal()][lane];
        double constant = inputs[Scalar.B0.ordinal()][lane] / weight;
        double half = inputs[Scalar.B1.ordinal()][lane] / (2 * weight);
        double discriminant = half * half - constant;
        double root = Math.sqrt(Math.abs(discriminant));
        for (int i = 0; i < polynomial.commonB(); i++) {
            if (!shape.usesPast()) next = put(roots, next, 1 - constant, 0);
            for (int sign = -1; shape.usesPast() && sign <= 1; sign += 2) {
                next = discriminant < 0
                        ? put(roots, next, 1 - half, sign * root)
                        : put(roots, next, 1 - half + sign * root, 0);
            }
        }
    }

    private static int put(double[] roots, int at, double re, double im) {
        roots[at] = re;
        roots[at + 1] = im;
        return at + 2;
    }
}
