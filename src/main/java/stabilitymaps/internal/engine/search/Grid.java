package stabilitymaps.internal.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The coarse samples of some bands, numbered with the first band running fastest. */
public final class Grid {
    private final List<Band> bands;
    private final double[][] coordinates;
    private final double[][] values;
    private final double[] spacing;

    /** The grid of these bands. */
    public Grid(List<Band> bands) {
        this.bands = bands;
        int size = bands.stream().mapToInt(Band::count).reduce(1, Math::multiplyExact);
        coordinates = new double[size][bands.size()];
        values = new double[bands.size()][size];
        for (int sample = 0; sample < size; sample++) {
            for (int b = 0, rest = sample;
                    b < bands.size();
                    rest /= bands.get(b++).count()) {
                coordinates[sample][b] =
                        bands.get(b).coordinate(rest % bands.get(b).count());
                values[b][sample] = bands.get(b).value(coordinates[sample][b]);
            }
        }
        spacing = bands.stream().mapToDouble(band -> 1.0 / (band.samples() - 1)).toArray();
    }

    public int size() {
        return coordinates.length;
    }

    /** The values of one band's parameter at all samples. */
    public double[] values(int band) {
        return values[band];
    }

    /** Its samples, whose roots are yet to be found. */
    Sample[] samples() {
        return Arrays.stream(coordinates).map(at -> new Sample(at, null)).toArray(Sample[]::new);
    }

    /** The distance between samples along each band. */
    double[] spacing() {
        return spacing;
    }

    /** Joins the samples into lines along each band, and returns the first node of each. */
    List<Node> lines(Sample[] samples) {
        List<Node> lines = new ArrayList<>();
        for (int b = 0, stride = 1; b < bands.size(); stride *= bands.get(b++).count()) {
            int length = bands.get(b).samples();
            for (int first = 0; first < samples.length; first++) {
                if (first / stride % length != 0) continue;
                Node node = new Node(samples[first], b);
                lines.add(node);
                for (int i = 1; i < length; i++) node = node.insert(samples[first + i * stride]);
            }
        }
        return lines;
    }
}
