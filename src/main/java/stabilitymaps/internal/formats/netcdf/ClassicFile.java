package stabilitymaps.internal.formats.netcdf;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The classic format and its two 64-bit variants, after Unidata's specification. */
final class ClassicFile {
    private static final int CHAR = 2;
    /** By type: byte, char, short, int, float, double, and the unsigned and long ones of the 64-bit data format. */
    private static final int[] BYTES = {0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};

    private static final double[] FILL = {
        0, -127, 0, -32767, -2147483647, 9.96921e36f, 9.969209968386869e36, 255, 65535, 4294967295.0, -0x1p63, 0x1p64
    };
    private static final int MAX_HEADER = 1 << 24;

    private final FileChannel channel;
    private final DataInputStream header;
    private final int version;
    private long used;
    private long recordSize;

    ClassicFile(FileChannel channel) throws IOException {
        this.channel = channel;
        header = new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
        version = header.readInt() & 0xff;
    }

    Netcdf contents() throws IOException {
        long records = number();
        List<String> names = new ArrayList<>();
        List<Long> lengths = new ArrayList<>();
        for (int n = list(); n > 0; n--) {
            names.add(name());
            lengths.add(number());
        }
        Map<String, Object> global = attributes();
        List<Variable> variables = new ArrayList<>();
        List<Long> recordParts = new ArrayList<>();
        for (int n = list(); n > 0; n--) {
            String name = name();
            int[] ids = new int[count(1)];
            for (int d = 0; d < ids.length; d++) ids[d] = (int) number();
            Map<String, Object> attributes = attributes();
            int type = header.readInt();
            number(); // its size, which is wrong for a large variable
            long begin = version == 1 ? header.readInt() : header.readLong();
            boolean growing = ids.length > 0 && lengths.get(ids[0]) == 0;
            long[] shape = Arrays.stream(ids).mapToLong(lengths::get).toArray();
            if (growing) {
                recordParts.add(Arrays.stream(shape).skip(1).reduce(BYTES[type], Math::multiplyExact));
                shape[0] = records;
            }
            if (type == CHAR) continue;
            variables.add(new Variable(
                    name,
                    Arrays.stream(ids).mapToObj(names::get).toList(),
                    shape,
                    attributes,
                    FILL[type],
                    (start, count) -> block(type, begin, shape, growing, start, count)));
        }
        if (records < 0) throw new IOException("it was not closed when it was written");
        // A lone record variable is not padded.
        recordSize = recordParts.stream()
                .mapToLong(size -> recordParts.size() == 1 ? size : size + 3 & -4)
                .sum();
        return new Netcdf(variables, global);
    }

    private long number() throws IOException {
        return version == 5 ? header.readLong() : header.readInt();
    }

    /** A count of things of some size, which a damaged file could make endless. */
    private int count(int bytesEach) throws IOException {
        long count = number();
        if (count < 0 || count > MAX_HEADER || (used += count * bytesEach) > Math.min(MAX_HEADER, channel.size())) {
            throw new IOException("its header is too long");
        }
        return (int) count;
    }

    private int list() throws IOException {
        header.readInt(); // the tag, which the order of the lists implies
        return count(1);
    }

    private byte[] padded(int bytes) throws IOException {
        byte[] all = new byte[bytes + 3 & -4];
        header.readFully(all);
        return Arrays.copyOf(all, bytes);
    }

    private String name() throws IOException {
        return new String(padded(count(1)), StandardCharsets.UTF_8);
    }

    private Map<String, Object> attributes() throws IOException {
        Map<String, Object> attributes = new HashMap<>();
        for (int n = list(); n > 0; n--) {
            String name = name();
            int type = header.readInt();
            byte[] bytes = padded(count(BYTES[type]) * BYTES[type]);
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            attributes.put(
                    name,
                    type == CHAR
                            ? new String(bytes, StandardCharsets.UTF_8).replace("\0", "")
                            : DoubleStream.generate(() -> value(type, buffer))
                                    .limit(bytes.length / BYTES[type])
                                    .toArray());
        }
        return attributes;
    }

    private static double value(int type, ByteBuffer buffer) {
        return switch (type) {
            case 1 -> buffer.get();
            case 3 -> buffer.getShort();
            case 4 -> buffer.getInt();
            case 5 -> buffer.getFloat();
            case 6 -> buffer.getDouble();
            case 7 -> Byte.toUnsignedInt(buffer.get());
            case 8 -> Short.toUnsignedInt(buffer.getShort());
            case 9 -> Integer.toUnsignedLong(buffer.getInt());
            default -> buffer.getLong();
        };
    }

    /** Reads a block run by run, each run being what lies side by side in the file. */
    private double[] block(int type, long begin, long[] shape, boolean growing, long[] start, int[] count)
            throws IOException {
        int rank = shape.length;
        int run = rank == 0 || growing && rank == 1 ? 1 : count[rank - 1];
        double[] values = new double[Arrays.stream(count).reduce(1, Math::multiplyExact)];
        ByteBuffer buffer = ByteBuffer.allocate(run * BYTES[type]);
        for (int next = 0; next < values.length; ) {
            long position = begin;
            long stride = BYTES[type];
            for (int d = rank - 1, rest = next; d >= 0; rest /= count[d], stride *= shape[d--]) {
                position += (start[d] + rest % count[d]) * (growing && d == 0 ? recordSize : stride);
            }
            for (buffer.clear(); buffer.hasRemaining(); ) {
                if (channel.read(buffer, position + buffer.position()) < 0) {
                    throw new EOFException("it ends before its values do");
                }
            }
            for (buffer.flip(); buffer.hasRemaining(); ) values[next++] = value(type, buffer);
        }
        return values;
    }
}
