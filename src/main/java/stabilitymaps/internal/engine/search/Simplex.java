package stabilitymaps.internal.engine.search;

import java.util.Arrays;
import java.util.Collections;

/** A Nelder–Mead search inside a unit box. Commons Math's calls the function itself, and so could not share a batch. */
final class Simplex {
    private enum Phase {
        BUILD,
        REFLECT,
        EXPAND,
        CONTRACT
    }

    private final int n;
    private final double[][] vertices;
    private final double[] values;
    /** The lower corner of the box. */
    private final double[] corner;

    private Phase phase = Phase.BUILD;
    private int building = 1;
    private double[] trial;
    private double[] reflected;
    private double reflectedValue;

    /** A search from a point whose value is known, with first steps of the given sizes. */
    Simplex(double[] start, double value, double[] steps) {
        n = start.length;
        vertices = new double[n + 1][];
        values = new double[n + 1];
        corner = Arrays.stream(start).map(x -> x > 1.5 ? 2 : 0).toArray();
        vertices[0] = start.clone();
        values[0] = value;
        for (int i = 0; i < n; i++) {
            vertices[i + 1] = start.clone();
            vertices[i + 1][i] += start[i] - corner[i] > 0.5 ? -steps[i] : steps[i];
        }
        trial = vertices[1];
    }

    /**
     * The point whose value is wanted. The simplex may leave the box, and is folded back into it: clamping would
     * flatten it against a side.
     */
    double[] trial() {
        double[] folded = new double[n];
        for (int i = 0; i < n; i++) {
            double offset = Math.abs(trial[i] - corner[i]);
            offset -= 2 * Math.floor(offset / 2);
            folded[i] = corner[i] + (offset > 1 ? 2 - offset : offset);
        }
        return folded;
    }

    /** Takes the value at the trial point, and chooses the next. */
    void accept(double value) {
        switch (phase) {
            case BUILD -> {
                values[building++] = value;
                if (building <= n) {
                    trial = vertices[building];
                } else {
                    reflect();
                }
            }
            case REFLECT -> {
                reflected = trial;
                reflectedValue = value;
                if (value > values[0]) {
                    move(Phase.EXPAND, 2);
                } else if (value > values[n - 1]) {
                    replaceWorst(trial, value);
                } else {
                    move(Phase.CONTRACT, value > values[n] ? 0.5 : -0.5);
                }
            }
            case EXPAND -> replaceWorst(value > reflectedValue ? trial : reflected, Math.max(value, reflectedValue));
            case CONTRACT -> {
                if (value > Math.max(values[n], reflectedValue)) {
                    replaceWorst(trial, value);
                } else {
                    shrink();
                }
            }
        }
    }

    /** Whether it is between two moves, with all its values known. */
    boolean isWhole() {
        return phase == Phase.REFLECT;
    }

    /** The highest value less the lowest. */
    double spread() {
        return values[0] - values[n];
    }

    /** Its longest extent along an axis, in units of the given lengths. */
    double size(double[] units) {
        double size = 0;
        for (int v = 1; v <= n; v++) {
            for (int i = 0; i < n; i++) size = Math.max(size, Math.abs(vertices[v][i] - vertices[0][i]) / units[i]);
        }
        return size;
    }

    private void replaceWorst(double[] vertex, double value) {
        vertices[n] = vertex;
        values[n] = value;
        reflect();
    }

    private void shrink() {
        for (int v = 1; v <= n; v++) {
            for (int i = 0; i < n; i++) vertices[v][i] = (vertices[v][i] + vertices[0][i]) / 2;
        }
        phase = Phase.BUILD;
        building = 1;
        trial = vertices[1];
    }

    private void reflect() {
        for (int i = 1; i <= n; i++) {
            for (int j = i; j > 0 && values[j] > values[j - 1]; j--) {
                Collections.swap(Arrays.asList(vertices), j, j - 1);
                double larger = values[j];
                values[j] = values[j - 1];
                values[j - 1] = larger;
            }
        }
        move(Phase.REFLECT, 1);
    }

    /** Tries a point on the line from the worst vertex through the centre of the others. */
    private void move(Phase next, double factor) {
        phase = next;
        trial = new double[n];
        for (int i = 0; i < n; i++) {
            double centre = 0;
            for (int v = 0; v < n; v++) centre += vertices[v][i] / n;
            trial[i] = centre + factor * (centre - vertices[n][i]);
        }
    }
}
