package stabilitymaps.internal.formats.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import stabilitymaps.internal.engine.map.MapData;

/** The stability boundary of one slice of a map, by marching squares, and then smoothed. */
public final class Contours {
    /** For each point of a boundary, the points that it is joined to. A point is packed doubled coordinates. */
    private final Map<Long, List<Long>> links = new LinkedHashMap<>();

    private Contours() {}

    /** Lines as x, y, x, y, …, in pixels, where (0, 0) is the centre of the pixel at both axes' minima. */
    public static List<double[]> of(MapData map, int slice) {
        Contours contours = new Contours();
        byte[] below = verdicts(map, 0, slice);
        for (int y = 0; y + 1 < map.y().steps(); y++) {
            byte[] above = verdicts(map, y + 1, slice);
            contours.row(y, below, above);
            below = above;
        }
        return contours.lines();
    }

    /** For each pixel of a row: 1 if it is stable, 0 if it is not, and more if it is undefined. */
    private static byte[] verdicts(MapData map, int y, int slice) {
        byte[] row = new byte[map.x().steps()];
        int first = (slice * map.y().steps() + y) * row.length;
        for (int x = 0; x < row.length; x++) {
            double value = map.values()[first + x];
            row[x] = (byte) (Double.isNaN(value) ? 5 : map.meansStable(value) ? 1 : 0);
        }
        return row;
    }

    private void row(int y, byte[] below, byte[] above) {
        for (int x = 0; x + 1 < below.length; x++) {
            int sum = below[x] + below[x + 1] + above[x + 1] + above[x];
            if (sum > 0 && sum < 4) {
                cell(2L * x, 2L * y, below[x] == 1, below[x + 1] == 1, above[x + 1] == 1, above[x] == 1);
            }
        }
    }

    /** The corners are given anticlockwise from the lower left. */
    private void cell(long x, long y, boolean a, boolean b, boolean c, boolean d) {

        List<Long> crossings = new ArrayList<>();
        if (a != b) crossings.add(x + 1 << 32 | y);
        if (b != c) crossings.add(x + 2 << 32 | y + 1);
        if (c != d) crossings.add(x + 1 << 32 | y + 2);
        if (d != a) crossings.add(x << 32 | y + 1);
        // At a saddle the unstable corners stay joined.
        if (crossings.size() == 4 && a) Collections.rotate(crossings, 1);
        for (int i = 0; i < crossings.size(); i++) {
            links.computeIfAbsent(crossings.get(i), p -> new ArrayList<>(2)).add(crossings.get(i ^ 1));
        }
    }

    private List<double[]> lines() {
        List<double[]> lines = new ArrayList<>();
        for (int ends = 1; ends <= 2; ends++) { // open lines first, then loops
            for (Map.Entry<Long, List<Long>> start : links.entrySet()) {
                if (start.getValue().size() == ends) lines.add(Smoother.smooth(follow(start.getKey())));
            }
        }
        return lines;
    }

    private double[] follow(Long start) {
        DoubleStream.Builder line = DoubleStream.builder();
        for (Long at = start; at != null; ) {
            line.add((at >> 32) / 2.0).add(at.intValue() / 2.0);
            Long next = links.get(at).isEmpty() ? null : links.get(at).remove(0);
            if (next != null) links.get(next).remove(at);
            at = next;
        }
        return line.build().toArray();
    }
}
