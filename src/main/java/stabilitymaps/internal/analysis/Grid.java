package stabilitymaps.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The coarse samples of some bands, numbered with the first band running fastest. */
final class Grid {
    private final List<Band> bands;
    private final int size;
    private final double[][] values;
    private final int[][] neighbours;

    Grid(List<Band> bands) {
        this.bands = bands;
        size = bands.stream().mapToInt(Band::count).reduce(1, (a, b) -> a * b);
        values = new double[bands.size()][size];
        for (int sample = 0; sample < size; sample++) {
            double[] at = coordinates(sample);
            for (int b = 0; b < at.length; b++) values[b][sample] = bands.get(b).value(at[b]);
        }
        neighbours = new int[size][];
        Arrays.setAll(neighbours, this::around);
    }

    int size() {
        return size;
    }

    /** The values of one band's parameter at all samples. */
    double[] values(int band) {
        return values[band];
    }

    double[] coordinates(int sample) {
        double[] at = new double[bands.size()];
        for (int b = 0, rest = sample; b < at.length; rest /= bands.get(b++).count()) {
            at[b] = bands.get(b).coordinate(rest % bands.get(b).count());
        }
        return at;
    }

    /** The distance between samples along each band. */
    double[] spacing() {
        return bands.stream().mapToDouble(band -> 1.0 / (band.samples() - 1)).toArray();
    }

    private int[] around(int sample) {
        IntStream.Builder around = IntStream.builder();
        for (int b = 0, stride = 1; b < bands.size(); stride *= bands.get(b++).count()) {
            int index = sample / stride % bands.get(b).count() % bands.get(b).samples();
            if (index > 0) around.add(sample - stride);
            if (index < bands.get(b).samples() - 1) around.add(sample + stride);
        }
        return around.build().toArray();
    }

    /** The highest samples that no neighbour exceeds and that stand out from rounding noise, highest first. */
    int[] peaks(double[] sampled, int most, double noise) {
        List<Integer> peaks = new ArrayList<>();
        for (int sample = 0; sample < size; sample++) {
            boolean top = true;
            boolean standsOut = false;
            for (int other : neighbours[sample]) {
                top &= !(sampled[other] > sampled[sample]);
                standsOut |= sampled[sample] - sampled[other] > noise;
            }
            if (top && standsOut) peaks.add(sample);
        }
        peaks.sort(Comparator.comparingDouble(sample -> -sampled[sample]));
        return peaks.stream().limit(most).mapToInt(Integer::intValue).toArray();
    }
}
