package stabilitymaps.internal.task;

import java.util.List;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.analysis.Verdict;

/** A verdict with its reasons, for a window: the most important paragraph first. */
public record Summary(Verdict verdict, List<String> paragraphs) {
    /** The same with the notes of the run at its end. */
    public Summary withNotes(List<String> notes) {
        return new Summary(
                verdict,
                Stream.concat(
                                paragraphs.stream(),
                                notes.stream()
                                        .filter(note -> !paragraphs.contains(note))
                                        .map(note -> "Note: " + note))
                        .toList());
    }
}
