package stabilitymaps.internal.task;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.analysis.Verdict;
import stabilitymaps.internal.formats.figure.Figure;

/**
 * A verdict with its reasons, for a window: the most important paragraph first.
 *
 * @param mode a figure of the worst wave, which is shown on request
 */
public record Summary(Verdict verdict, List<String> paragraphs, Optional<Figure> mode) {
    Summary(Verdict verdict, List<String> paragraphs) {
        this(verdict, paragraphs, Optional.empty());
    }

    Summary with(Optional<Figure> figure) {
        return new Summary(verdict, paragraphs, figure);
    }

    /** The same with the notes of the run at its end. */
    public Summary withNotes(List<String> notes) {
        return new Summary(
                verdict,
                Stream.concat(
                                paragraphs.stream(),
                                notes.stream()
                                        .filter(note -> !paragraphs.contains(note))
                                        .map(note -> "Note: " + note))
                        .toList(),
                mode);
    }
}
