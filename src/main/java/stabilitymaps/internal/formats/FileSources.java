package stabilitymaps.internal.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.column.Climate;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.column.Levels;
import stabilitymaps.internal.engine.column.Profile;
import stabilitymaps.internal.engine.column.Sources;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.Scheme;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.levels.LevelFile;
import stabilitymaps.internal.formats.netcdf.Place;
import stabilitymaps.internal.formats.scheme.SchemeFile;
import stabilitymaps.internal.formats.sounding.Air;
import stabilitymaps.internal.formats.sounding.SoundingFile;
import stabilitymaps.internal.formats.text.TextFile;

/** Turns what users give as levels, profiles and schemes, which is mostly files, into the engine's. */
public final class FileSources implements Sources {
    /** The only one that is needed. */
    public static final Sources READER = new FileSources();

    static {
        Schemes.registerOnDemand(SchemeFile::catalogue);
    }

    private FileSources() {}

    @Override
    public Scheme scheme(Values values, Monitor monitor) {
        return SchemeFile.selected(values, monitor);
    }

    @Override
    public Levels levels(Values values, Monitor monitor) {
        String text = values.text(Layers.LEVELS);
        if (text.equalsIgnoreCase(Layers.HYBRID)) return Levels.hybrid(20);
        double count = Numbers.parse(text);
        Domain counts = Domain.integers(1, Levels.MAX_LAYERS);
        if (counts.contains(count)) return Levels.sigma((int) count);
        return LevelFile.typed(Layers.LEVELS.name(), text).orElseGet(() -> {
            if (Double.isNaN(count)) return LevelFile.read(TextFile.path(values, Layers.LEVELS), monitor);
            throw Layers.LEVELS.refuse(text, "is not allowed: it must be a file, hybrid, a list of σ, or " + counts);
        });
    }

    @Override
    public Profile profile(Parameter p, Values values, int layers, double ground, Monitor monitor) {
        String text = values.text(p);
        if (text.strip().equalsIgnoreCase(Layers.STANDARD)) return Profile.STANDARD;
        Optional<Climate> climate = climate(text);
        if (climate.isPresent()) return climate.get().profile();
        if (isFile(text)) {
            Place place = new Place(values.text(Layers.LAT), values.text(Layers.LON), values.text(Layers.TIME));
            Air air = new Air(
                    ground, values.number(Physics.RD), values.number(Physics.CP), values.number(Physics.GRAVITY));
            return Profile.of(SoundingFile.read(TextFile.path(values, p), place, air, monitor));
        }
        double[] given = numbers(text);
        if (Arrays.stream(given).anyMatch(t -> !(t >= 50 && t <= 2000))
                || given.length != 1 && given.length != layers) {
            throw p.refuse(
                    text,
                    "is not allowed: give one temperature or one for each of the " + layers
                            + " layers, from 50 to 2000 K");
        }
        return Profile.of(IntStream.range(0, layers)
                .mapToDouble(l -> given[l % given.length])
                .toArray());
    }

    private static double[] numbers(String text) {
        return Stream.of(text.strip().split(text.contains(".") ? "[,;\\s]+" : ",?[;\\s]+|,(?=\\d{3})"))
                .mapToDouble(Numbers::parse)
                .toArray();
    }

    /** A file of that name goes first. */
    private static Optional<Climate> climate(String text) {
        return Climate.named(text).filter(climate -> !Files.isRegularFile(Path.of(text.strip())));
    }

    /** Whether a profile's text names a file. */
    public static boolean isFile(String text) {
        return !text.isEmpty()
                && !text.strip().equalsIgnoreCase(Layers.STANDARD)
                && climate(text).isEmpty()
                && Arrays.stream(numbers(text)).anyMatch(Double::isNaN);
    }
}
