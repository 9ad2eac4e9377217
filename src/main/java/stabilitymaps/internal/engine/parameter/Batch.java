package stabilitymaps.internal.engine.parameter;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Many points that differ in a few parameters. Each point is a lane of the arrays that hold those. */
public final class Batch {
    private final Point point;
    private final Parameter[] varied;
    private final double[][] lanes;
    private final int size;
    private Parameter marching;
    private int run;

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

    /** Says that one parameter alone is going to change, so many times in turn. It bears only on speed. */
    public Batch marching(Parameter p, int times) {
        marching = p;
        run = times;
        return this;
    }

    /** How many times in turn a parameter alone is going to change. */
    public int run(Parameter p) {
        return p.equals(marching) ? run : 1;
    }

    /** The values of a varied parameter, to read or to write; null if it is fixed. */
    public double[] lanes(Parameter p) {
        for (int i = 0; i < varied.length; i++) {
            if (varied[i].equals(p)) return lanes[i];
        }
        return null;
    }

    /** Follows some of the varied parameters, so that what depends on those alone need not be computed again. */
    public Watch watch(Predicate<Parameter> which) {
        return new Watch(varied().stream().filter(which).map(this::lanes).toArray(double[][]::new));
    }

    /** The lanes of some parameters, and what they held when last asked. */
    public static final class Watch {
        private final double[][] lanes;
        private final double[][] seen;
        private boolean asked;

        private Watch(double[][] lanes) {
            this.lanes = lanes;
            seen = Stream.of(lanes).map(double[]::clone).toArray(double[][]::new);
        }

        /** Whether any has changed since the last call; true the first time. */
        public boolean changed() {
            boolean changed = !asked;
            asked = true;
            for (int i = 0; i < lanes.length; i++) {
                if (Arrays.equals(lanes[i], seen[i])) continue;
                System.arraycopy(lanes[i], 0, seen[i], 0, seen[i].length);
                changed = true;
            }
            return changed;
        }

        /** The end of the run of lanes, from one on, in which none of the parameters changes. */
        public int endOfRun(int first, int size) {
            int end = size;
            for (double[] values : lanes) {
                int lane = first + 1;
                while (lane < end && values[lane] == values[first]) lane++;
                end = lane;
            }
            return end;
        }

        /** Whether it follows any parameter at all. */
        public boolean isLive() {
            return lanes.length > 0;
        }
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
