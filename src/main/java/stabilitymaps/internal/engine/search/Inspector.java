package stabilitymaps.internal.engine.search;

/**
 * Estimates how high a root could rise between two neighbouring samples. It can do so in four ways:
 *
 * <ul>
 *   <li>on a smooth bump of its own height;
 *   <li>where it meets another, and the two push each other off their paths. Such a peak can be arbitrarily thin, but
 *       their mean height and the square of their gap stay smooth, and so give it away;
 *   <li>in a valley of the exact growth, where growth is relative to that;
 *   <li>anywhere, if it moves too far or too erratically to be followed.
 * </ul>
 */
final class Inspector {
    /** A rise counts this many times over: for safety, and since a ridge may be higher between two lines. */
    private static final double BOLDNESS = 3;
    /** The error of a gap counts so many times over, since in a crowd one of the outer points may follow the wrong root. */
    private static final double DISTRUST = 2;
    /** The share that is added to the bulge of a gap in a crowd, where both outer points may follow the wrong root. */
    private static final double CROWD_SLACK = 0.5;
    /** The longest move, over a root's modulus, that is trusted to be a plain one. */
    private static final double LONGEST_MOVE = 0.7;

    /** Halving again and again would take a fast oscillation for a slow one. */
    private static final double OFF_CENTRE = Math.sqrt(2) - 1;

    private static final double SHORTEST_STRETCH = 1e-11;
    /** At the end of a line, a stretch of more cells than this may hide a rise of {@link #SWING} times the squared move. */
    private static final double LAST_STRETCH = 0.3;

    private static final double SWING = 0.25;

    private final Stencil stencil;
    private final double[] spacing;
    private final double noise;
    /** By root: the square of its move along the stretch, and its longest move in such a length nearby. */
    private final double[] step;

    private final double[] move;
    private final boolean[] live;
    private final double[] f = new double[4];
    private final double[] gapRe = new double[4];
    private final double[] gapIm = new double[4];

    private double bar;
    private double reach;
    private double share;
    private Track nearMiss;
    private double nearMissGap;

    /** An inspector of so many roots, on a grid of that spacing, whose heights are uncertain by {@code noise}. */
    Inspector(int roots, double[] spacing, double noise) {
        stencil = new Stencil(roots);
        this.spacing = spacing;
        this.noise = noise;
        step = new double[roots];
        move = new double[roots];
        live = new boolean[roots];
    }

    /** The doubt about the stretch that starts at a node; null if no root can pass the given height inside it. */
    Doubt inspect(Node start, double height) {
        double length = start.right.x - start.x;
        if (length < SHORTEST_STRETCH) return null;
        stencil.load(start, spacing[start.band]);
        bar = height;
        reach = height;
        nearMiss = null;
        Floor floor = Floor.of(stencil);
        double needed = Math.exp(bar + floor.lowest());
        double[] startIm = stencil.im[0];
        double[] endIm = stencil.im[1];
        boolean mirrored = stencil.samples[0].conjugate && stencil.samples[1].conjugate;
        measureMoves();
        for (int i = 0; i < move.length; i++) {
            double size = larger(stencil.size[0][i], stencil.size[1][i]);
            // The mirror image of a root above the real axis has nothing to add.
            live[i] = size + BOLDNESS * move[i] > needed && !(mirrored && larger(startIm[i], endIm[i]) < -1e-6);
            if (!live[i]) continue;
            if (step[i] > LONGEST_MOVE * LONGEST_MOVE * size * size || step[i] > 1e-10 && zigzags(i)) {
                suspect(Math.log(size + Math.sqrt(step[i])) - floor.lowest(), OFF_CENTRE);
            }
            inspectBump(i, floor);
        }

        for (int i = 0; i < move.length; i++) {
            for (int j = 0; live[i] && j < move.length; j++) {
                if ((j < i || !live[j]) && mayMeet(i, j)) inspectMeeting(i, j, floor.lowest());
            }
        }
        start.nearMiss = nearMiss;
        return reach > bar ? new Doubt(start, share, reach) : null;
    }

    /** Unlike Math.max it need not care for NaN, which makes it twice as quick. */
    private static double larger(double a, double b) {
        return a > b ? a : b;
    }

    /** Two roots that swap places show no move in the stretch, but they do beside it. */
    private void measureMoves() {
        for (int point = 1; point < 4; point++) {
            int end = stencil.t[point] > 1 ? 1 : 0;
            double scale = 1 / ((stencil.t[point] - end) * (stencil.t[point] - end));
            for (int i = 0; i < move.length; i++) {
                double re = stencil.re[point][i] - stencil.re[end][i];
                double im = stencil.im[point][i] - stencil.im[end][i];
                double squared = scale * (re * re + im * im);
                if (point == 1) step[i] = squared;
                move[i] = point == 1 ? squared : larger(move[i], squared);
            }
        }
        for (int i = 0; i < move.length; i++) move[i] = Math.sqrt(move[i]);
    }

    /** Whether a root turns back at both ends of the stretch, as it does when the samples are too far apart for its path. */
    private boolean zigzags(int i) {
        if (stencil.isOneSided()) return false;
        double[][] re = stencil.re;
        double[][] im = stencil.im;
        double x = re[1][i] - re[0][i];
        double y = im[1][i] - im[0][i];
        return x * (re[0][i] - re[2][i]) + y * (im[0][i] - im[2][i]) < 0
                && x * (re[3][i] - re[1][i]) + y * (im[3][i] - im[1][i]) < 0;
    }

    private void suspect(double height, double t) {
        if (!(height > reach)) return;
        reach = height;
        share = Math.max(0.05, Math.min(0.95, t));
    }

    /** The height to reckon with, where a model gives {@code peak} and the higher end has {@code known}. */
    private double bold(double peak, double known) {
        return known + BOLDNESS * (peak - known - noise);
    }

    private void inspectBump(int i, Floor floor) {
        for (int point = 0; point < 4; point++) f[point] = stencil.height[point][i];
        double change = Math.abs(f[1] - f[0]) + Math.abs(f[2] - f[0]) + Math.abs(f[3] - f[0]);
        if (change < noise && floor.isFlat()) return;
        double known = larger(f[0] - stencil.samples[0].floor, f[1] - stencil.samples[1].floor);
        // Past the end of a line no sample would show that a moving root has swung out and back.
        if (stencil.isOneSided() && stencil.cells > LAST_STRETCH) suspect(known + SWING * step[i], 0.5);
        Arc peak = floor.ceiling(f, stencil);
        double t = peak.summit();
        double height = bold(peak.at(t), known);
        if (!(height > reach)) return;
        for (int point = 0; point < 4; point++) f[point] = bar - f[point] + stencil.samples[point].floor;
        if (floor.hasValley() || !stencil.isSteady(f)) suspect(height, floor.hasValley() ? floor.valley() : t);
    }

    private boolean mayMeet(int i, int j) {
        double range = 1.5 * (move[i] + move[j]);
        double start = squaredDistance(0, i, j);
        if (start > range * range && stencil.cells >= 0.1) return false;
        double gap = larger(start, squaredDistance(1, i, j));
        // On top of a thin peak the two hardly move, but they are much further apart on both sides of it.
        return gap < range * range
                || stencil.cells < 0.1 && gap < squaredDistance(2, i, j) && gap < squaredDistance(3, i, j);
    }

    private double squaredDistance(int point, int i, int j) {
        double re = stencil.re[point][i] - stencil.re[point][j];
        double im = stencil.im[point][i] - stencil.im[point][j];
        return re * re + im * im;
    }

    /**
     * With D = (λᵢ − λⱼ)²/(4λᵢλⱼ), the two heights are their mean ± Re asinh √D. D is real and negative for two roots
     * of one modulus, and they part radially where it turns positive.
     */
    private void inspectMeeting(int i, int j, double floor) {
        for (int point = 0; point < 4; point++) {
            double[] re = stencil.re[point];
            double[] im = stencil.im[point];
            double x = re[i] - re[j];
            double y = im[i] - im[j];
            double productRe = re[i] * re[j] - im[i] * im[j];
            double productIm = re[i] * im[j] + im[i] * re[j];
            double scale = 0.25 / (productRe * productRe + productIm * productIm);
            gapRe[point] = ((x * x - y * y) * productRe + 2 * x * y * productIm) * scale;
            gapIm[point] = (2 * x * y * productRe - (x * x - y * y) * productIm) * scale;
            f[point] = (stencil.height[point][i] + stencil.height[point][j]) / 2;
        }
        if (!(squaredGap(0) < 0.25 || squaredGap(1) < 0.25)) return;
        noteNearMiss(i, j);
        // What the cubic leaves out falls with the square of the length. It rises with the angle that the two
        // roots span at the outer points, since D levels off toward −1 there, and so hides how sharply it turns.
        double spanned = Math.min(1, Math.sqrt(larger(squaredGap(2), squaredGap(3))));
        double slack = 0.1 * stencil.cells * stencil.cells + 1.5 * spanned;
        double bulgeRe = stencil.bulge(gapRe);
        double bulgeIm = stencil.bulge(gapIm);
        if (bulgeRe > Math.abs(gapRe[1] - gapRe[0]) / 2 && isCrowded(i, j)) slack += CROWD_SLACK;
        Arc real = new Arc(gapRe[0], gapRe[1], bulgeRe + DISTRUST * stencil.error(gapRe) + slack * Math.abs(bulgeRe));
        Arc imaginary = new Arc(gapIm[0], gapIm[1], bulgeIm);
        double errorIm = stencil.error(gapIm) + slack * Math.abs(bulgeIm);
        double nearest = real.at(real.summit());
        double radial = errorIm + Math.abs(bulgeIm) + Math.abs(gapIm[0]) + Math.abs(gapIm[1]);
        if (radial * radial < -nearest * noise * noise) return; // of one modulus, and apart throughout
        Arc mean = Arc.above(f, stencil);
        double peak = Double.NEGATIVE_INFINITY;
        double where = 0;
        for (int n = 0; n < 4; n++) {
            double t = n == 0 ? real.summit() : n / 4.0;
            double x = real.at(t);
            double y = Math.abs(imaginary.at(t)) + errorIm * t * (1 - t);
            double height = mean.at(t) + realPartOfRoot(x, y);
            if (height > peak) where = t;
            peak = Math.max(peak, height);
        }
        double[][] heights = stencil.height;
        double known = Math.max(Math.max(heights[0][i], heights[0][j]), Math.max(heights[1][i], heights[1][j]));
        double height = bold(peak, known) - floor;
        if (!(height > reach)) return;
        for (int point = 0; point < 4; point++) f[point] = Math.sqrt(squaredGap(point));
        if (gapTurns() || !stencil.isSteady(f)) suspect(height, where);
    }

    /**
     * Whether a third root is so near the two at an outer point that it may have been taken for one of them. The matching
     * keeps a row in order, and so makes a root that overtakes the row look slower than it is.
     */
    private boolean isCrowded(int i, int j) {
        for (int point = 2; point < 4; point++) {
            double range = 4 * squaredDistance(point, i, j);
            for (int other = 0; other < move.length; other++) {
                if (other != i
                        && other != j
                        && Math.min(squaredDistance(point, i, other), squaredDistance(point, j, other)) < range) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether D passes by zero between two of the points, which its size alone may not show. */
    private boolean gapTurns() {
        for (int point = 1; point < 4; point++) {
            if (gapRe[0] * gapRe[point] + gapIm[0] * gapIm[point] < 0) return true;
        }
        return false;
    }

    /** Notes a pair whose gap is least at the start of the stretch, unless it looks like closing on this line. */
    private void noteNearMiss(int i, int j) {
        double t = stencil.t[2];
        if (t > 0 || squaredGap(0) > squaredGap(1) || squaredGap(0) > squaredGap(2)) return;
        double gap = Math.sqrt(squaredGap(0));
        double after = Math.sqrt(squaredGap(1)) - gap;
        double curvature = ((Math.sqrt(squaredGap(2)) - gap) / t - after) / (t - 1);
        double dip = (after - curvature) * (after - curvature) / (4 * curvature);
        if (dip < 0.5 * gap && (nearMiss == null || gap < nearMissGap)) {
            nearMiss = new Track(i, j);
            nearMissGap = gap;
        }
    }

    private double squaredGap(int point) {
        return gapRe[point] * gapRe[point] + gapIm[point] * gapIm[point];
    }

    /** Re √(x + iy), without cancellation. */
    private static double realPartOfRoot(double x, double y) {
        double larger = Math.sqrt((Sample.modulus(x, y) + Math.abs(x)) / 2);
        return x >= 0 ? larger : y / (2 * larger);
    }
}
