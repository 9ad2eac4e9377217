package stabilitymaps.internal.engine.numerics;

import org.apache.commons.math3.complex.Complex;

/**
 * A complex number in double-double precision: each part is the unevaluated sum of two doubles. The error of an
 * operation is a few times 1e-32 of the size of its operands.
 */
public record Wide(double re, double reLow, double im, double imLow) implements Ring<Wide> {
    public static final Wide ZERO = of(0, 0);
    public static final Wide ONE = of(1, 0);

    public static Wide of(double re, double im) {
        return new Wide(re, 0, im, 0);
    }

    /** What rounding took from {@code sum} = a + b (Knuth). */
    public static double lost(double a, double b, double sum) {
        double part = sum - a;
        return (a - (sum - part)) + (b - part);
    }

    /** What {@code product} = a·b lacks of (a + aLow)(b + bLow). */
    public static double lost(double a, double aLow, double b, double bLow, double product) {
        return Math.fma(a, b, -product) + (a * bLow + aLow * b);
    }

    /** (a + b + rest) + i (c + d + restIm), where the rests are small. */
    private static Wide sum(double a, double b, double rest, double c, double d, double restIm) {
        double x = a + b;
        double xLow = lost(a, b, x) + rest;
        double y = c + d;
        double yLow = lost(c, d, y) + restIm;
        double real = x + xLow;
        double imaginary = y + yLow;
        return new Wide(real, xLow - (real - x), imaginary, yLow - (imaginary - y));
    }

    @Override
    public Wide plus(Wide z) {
        return sum(re, z.re, reLow + z.reLow, im, z.im, imLow + z.imLow);
    }

    @Override
    public Wide times(Wide z) {
        double rr = re * z.re;
        double ii = im * z.im;
        double ri = re * z.im;
        double ir = im * z.re;
        return sum(
                rr,
                -ii,
                lost(re, reLow, z.re, z.reLow, rr) - lost(im, imLow, z.im, z.imLow, ii),
                ri,
                ir,
                lost(re, reLow, z.im, z.imLow, ri) + lost(im, imLow, z.re, z.reLow, ir));
    }

    /** p·x + q·y in one piece, which is where an eigenvalue solver spends its time. */
    static Wide dot(Wide p, Wide x, Wide q, Wide y) {
        double a = p.re * x.re;
        double b = p.im * x.im;
        double c = q.re * y.re;
        double d = q.im * y.im;
        double rest = lost(p.re, p.reLow, x.re, x.reLow, a)
                - lost(p.im, p.imLow, x.im, x.imLow, b)
                + (lost(q.re, q.reLow, y.re, y.reLow, c) - lost(q.im, q.imLow, y.im, y.imLow, d))
                + (lost(a, -b, a - b) + lost(c, -d, c - d));
        double e = p.re * x.im;
        double f = p.im * x.re;
        double g = q.re * y.im;
        double h = q.im * y.re;
        double restIm = lost(p.re, p.reLow, x.im, x.imLow, e)
                + lost(p.im, p.imLow, x.re, x.reLow, f)
                + (lost(q.re, q.reLow, y.im, y.imLow, g) + lost(q.im, q.imLow, y.re, y.reLow, h))
                + (lost(e, f, e + f) + lost(g, h, g + h));
        return sum(a - b, c - d, rest, e + f, g + h, restIm);
    }

    public Wide times(double x) {
        double real = re * x;
        double imaginary = im * x;
        return sum(real, lost(re, reLow, x, 0, real), 0, imaginary, lost(im, imLow, x, 0, imaginary), 0);
    }

    @Override
    public Wide negate() {
        return new Wide(-re, -reLow, -im, -imLow);
    }

    public Wide conjugate() {
        return new Wide(re, reLow, -im, -imLow);
    }

    @Override
    public boolean isZero() {
        return re == 0 && im == 0;
    }

    /** 1/z, by one Newton step from the double-precision value. */
    public Wide reciprocal() {
        double scale = unitScale(size());
        double x = re * scale;
        double y = im * scale;
        double norm = x * x + y * y;
        Wide guess = of(x / norm * scale, -y / norm * scale);
        return guess.plus(guess.times(ONE.minus(times(guess))));
    }

    /** 1/√x of a positive real number, likewise. */
    Wide inverseRoot() {
        double guess = 1 / Math.sqrt(re);
        return new Wide(guess, ONE.minus(times(guess).times(guess)).re * guess / 2, 0, 0);
    }

    /** |re| + |im|, a cheap measure of size. */
    public double size() {
        return Math.abs(re) + Math.abs(im);
    }

    /** The power of two that brings a size near 1. */
    static double unitScale(double size) {
        return Math.scalb(1.0, -Math.getExponent(size));
    }

    /** The nearest double-precision value. */
    public Complex rounded() {
        return new Complex(re, im);
    }
}
