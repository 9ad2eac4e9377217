package stabilitymaps.internal.formats.levels;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.column.Levels;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.formats.settings.OtherModel;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.Ledger;

/** Reads a model's levels in any of the forms. */
public final class LevelFile {
    /** The more particular come first. */
    private static final List<LevelFormat> FORMATS = List.of(
            new HistoryLevels(),
            new ListingLevels(),
            new NamelistLevels(),
            new WrfLevels(),
            new IscaLevels(),
            new CdoLevels(),
            new ArrayLevels(),
            new BlockLevels(),
            new SigmaLevels(),
            new GfsLevels(),
            new TableLevels());

    private LevelFile() {}

    /** Reads a file, and says what it read. */
    public static Levels read(Path path, Monitor monitor) {
        InputFile file = InputFile.open(path);
        for (LevelFormat format : FORMATS) {
            if (!format.recognises(file)) continue;
            Coefficients found = format.read(file);
            Levels levels = found.checked(path.toString());
            monitor.note(file.name() + ": read as " + format.name() + "; " + found.describe(levels));
            return levels;
        }
        OtherModel.of(file).ifPresent(model -> {
            throw model.refuseLevels(file);
        });
        throw file.errorAt(
                0,
                "no levels were found; the forms that are read are "
                        + FORMATS.stream().map(LevelFormat::name).collect(Collectors.joining("; ")));
    }

    /** The σ half levels that a text lists, such as {@code 0,0.2,0.5,1}; empty if it is no list of numbers. */
    public static Optional<Levels> typed(String key, String text) {
        double[] sigma = SigmaLevels.numbers(text);
        if (sigma.length < 2 || Arrays.stream(sigma).anyMatch(Double::isNaN)) return Optional.empty();
        return Optional.of(SigmaLevels.of(sigma, null, new Ledger()).checked(key + " = " + Words.excerpt(text)));
    }
}
