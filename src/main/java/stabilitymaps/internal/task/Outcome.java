package stabilitymaps.internal.task;

import java.util.List;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.formats.figure.Figure;
import stabilitymaps.internal.formats.output.Table;

/**
 * What a task produced. Each front end shows the parts in its own way; a table, map or summary that it lacks is null.
 *
 * @param value what the API returns
 * @param lines the answer in words
 * @param status the shell's exit status
 */
public record Outcome<R>(
        R value, List<String> lines, Table table, MapData map, List<Figure> figures, int status, Summary summary) {
    static <R> Outcome<R> of(R value) {
        return new Outcome<>(value, List.of(), null, null, List.of(), 0, null);
    }

    Outcome<R> with(List<String> newLines) {
        return new Outcome<>(value, newLines, table, map, figures, status, summary);
    }

    Outcome<R> with(Table newTable) {
        return new Outcome<>(value, lines, newTable, map, figures, status, summary);
    }

    Outcome<R> with(MapData newMap) {
        return new Outcome<>(value, lines, table, newMap, figures, status, summary);
    }

    Outcome<R> with(Figure newFigure) {
        return new Outcome<>(value, lines, table, map, List.of(newFigure), status, summary);
    }

    Outcome<R> withFigures(List<Figure> newFigures) {
        return new Outcome<>(value, lines, table, map, List.copyOf(newFigures), status, summary);
    }

    /** The same with a verdict for a window. */
    public Outcome<R> with(Summary newSummary) {
        return new Outcome<>(value, lines, table, map, figures, status, newSummary);
    }
}
