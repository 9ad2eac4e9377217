package stabilitymaps.internal.parameter;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Many points that differ in a few parameters. Each point is a lane of the arrays that hold those. */
public final class Batch {
    private final Point point;
    private final Parameter[] varied;
    private final double[][] lanes;
    private final int size;

    /** A batch of {@code size} points, whose varied parameters the caller fills in. */
    public Batch(Point base, List<Parameter> varied, int size) {
        this.point = base.copy();
        this.varied = varied.toArray(Parameter[]::new);
        this.lanes = new double[varied.size()][size];
        this.size = size;
    }

    public int size() {
        return size;
    }

    public List<Parameter> varied() {
        return List.of(varied);
    }

    /** The values of a varied parameter, to read or to write; null if it is fixed. */
    public double[] lanes(Parameter p) {
        for (int i = 0; i < varied.length; i++) {
            if (varied[i].equals(p)) return lanes[i];
        }
        return null;
    }

    /** A copy of the values of some varied parameters, to tell later whether they have changed. */
    public double[][] snapshot(Predicate<Parameter> which) {
        return IntStream.range(0, varied.length)
                .filter(i -> which.test(varied[i]))
                .mapToObj(i -> lanes[i].clone())
                .toArray(double[][]::new);
    }

    /** The point of a lane. It is valid until the next call. */
    public Point at(int lane) {
        for (int i = 0; i < varied.length; i++) point.set(varied[i], lanes[i][lane]);
        return point;
    }

    /** A new batch of some of these lanes, with room for further varied parameters. */
    public Batch select(int[] chosen, List<Parameter> more) {
        Batch batch =
                new Batch(point, Stream.concat(varied().stream(), more.stream()).toList(), chosen.length);
        for (int i = 0; i < varied.length; i++) {
            for (int lane = 0; lane < chosen.length; lane++) batch.lanes[i][lane] = lanes[i][chosen[lane]];
        }
        return batch;
    }
}
