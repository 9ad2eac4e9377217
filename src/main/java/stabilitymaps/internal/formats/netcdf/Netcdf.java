package stabilitymaps.internal.formats.netcdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.parameter.Words;

/**
 * What a NetCDF file holds. Values are read on demand, while the file is open.
 *
 * @param attributes the global ones, each a String or a double[]
 */
public record Netcdf(List<Variable> variables, Map<String, Object> attributes) {
    /** Opens a file, lets a reader take what it needs, and closes it. A damaged file is refused in one line. */
    public static <T> T read(Path file, Function<Netcdf, T> reader) {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer first = ByteBuffer.allocate(1);
            channel.read(first, 0);
            return reader.apply(first.get(0) == 'C' ? new ClassicFile(channel).contents() : HdfContents.of(channel));
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError | InternalError e) {
            // Whatever a damaged file makes the library do ends here.
            Throwable cause = e instanceof UncheckedIOException ? e.getCause() : e;
            String reason = cause.getMessage() == null ? "it is damaged" : Words.excerpt(cause.getMessage());
            throw new InputException(file + " cannot be read as NetCDF; it may be damaged or cut short: " + reason, e);
        }
    }

    /** The first variable whose name, in any letter case, is one of some; the earlier name counts first. */
    public Optional<Variable> find(String... names) {
        return Stream.of(names)
                .flatMap(name -> variables.stream().filter(v -> v.name().equalsIgnoreCase(name)))
                .findFirst();
    }

    /** The variable that gives a dimension's values. */
    public Optional<Variable> coordinate(String dimension) {
        return variables.stream()
                .filter(v -> v.name().equals(dimension) && v.dimensions().equals(List.of(dimension)))
                .findFirst();
    }

    /** The names of its variables, for a message. */
    public String names() {
        return variables.stream().limit(15).map(v -> Words.excerpt(v.name())).collect(Collectors.joining(", "))
                + (variables.size() > 15 ? ", ..." : "");
    }
}
