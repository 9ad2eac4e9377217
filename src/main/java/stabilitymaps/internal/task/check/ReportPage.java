package stabilitymaps.internal.task.check;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.analysis.Verdict;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.formats.figure.Figure;
import stabilitymaps.internal.formats.figure.SvgDrawing;
import stabilitymaps.internal.formats.output.Table;

/** The findings of a check as one web page, which needs no other file and runs no script. */
public final class ReportPage {
    private static final String STYLE = """
        body { font: 16px/1.5 system-ui, sans-serif; color: #1a1a1a; background: #fff; max-width: 54em; margin: 2em auto; padding: 0 1em }
        h1 { font-size: 1.3em; margin-bottom: 0 } h2 { font-size: 1.15em; margin-top: 1.8em }
        h1, p, li, td, code { overflow-wrap: anywhere }
        .verdict { font-size: 1.9em; font-weight: bold; margin: .2em 0 0; color: #8a5a00 }
        .STABLE { color: #1b6b35 } .UNSTABLE { color: #b3261e }
        table { border-collapse: collapse; margin: 1em 0 }
        th, td { text-align: left; vertical-align: top; padding: .25em 1.4em .25em 0; border-bottom: 1px solid #ccc }
        figure { margin: 1em 0; break-inside: avoid } figcaption { color: #555 } svg { width: 100%; max-width: 46em; height: auto }
        """;

    private static final List<String> LIMITS = List.of(
            Verdict.CAUTION,
            "The air is dry and the same everywhere along the ground. Rotation, shear, physics and the lateral boundaries are left out.",
            "The verdict is that of the time scheme alone. The model's diffusion is reported beside it.",
            "The worst wave comes from a search, which is tested at the edge of stability but is no proof.");

    private static final double WIDTH = 480;

    private final StringBuilder html = new StringBuilder();

    private ReportPage() {}

    /**
     * The page.
     *
     * @param figures the pictures, by their captions
     * @param notes what was read, assumed and left out
     */
    public static String of(
            Findings findings, String title, Map<String, Figure> figures, List<String> notes, String command) {
        return new ReportPage().write(findings, title, figures, notes, command);
    }

    private ReportPage raw(String markup) {
        html.append(markup);
        return this;
    }

    private ReportPage element(String tag, Object text) {
        return raw("<" + tag + ">" + SvgDrawing.escape(text.toString()) + "</" + tag.split(" ")[0] + ">\n");
    }

    private void table(Table table) {
        raw("<table>\n<tr>");
        table.header().forEach(cell -> element("th", cell));
        for (List<Object> row : table.rows()) {
            raw("</tr>\n<tr>");
            row.forEach(cell -> element("td", cell));
        }
        raw("</tr>\n</table>\n");
    }

    private void list(List<String> items) {
        raw("<ul>\n");
        items.forEach(item -> element("li", item));
        raw("</ul>\n");
    }

    private String write(
            Findings findings, String title, Map<String, Figure> figures, List<String> notes, String command) {
        ReportText text = new ReportText(findings);
        raw(
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n");
        element("title", title)
                .raw("<style>\n" + STYLE + "</style>\n</head>\n<body>\n")
                .element("h1", title);
        element("p class=\"verdict " + findings.overall().name() + "\"", "Verdict: " + findings.verdict());
        element(
                "p",
                "Γ is the factor by which the fastest wave grows in one time step."
                        + (text.qualification().isEmpty() ? "" : " " + Words.capitalised(text.qualification()) + "."));
        table(text.cases());
        text.reasons(line -> element("p", line + "."));
        if (!findings.cures().isEmpty()) {
            element("h2", "Advice").element("p", text.curesHeading());
            table(new Table(
                    List.of("Change", "Effect"),
                    findings.cures().stream()
                            .map(advice -> advice.lines().isEmpty()
                                    ? List.<Object>of(advice.key(), advice.failure())
                                    : List.<Object>of(String.join(" ", advice.lines()), ReportText.effect(advice)))
                            .toList()));
        }
        element("h2", "Pictures");
        figures.forEach((caption, figure) -> raw("<figure>\n"
                        + SvgDrawing.element(figure, WIDTH, WIDTH * figure.aspect(), caption))
                .element("figcaption", caption)
                .raw("</figure>\n"));
        element("h2", "Settings");
        list(Stream.concat(text.scope().stream(), notes.stream().map(note -> "Note: " + note))
                .toList());
        element("h2", "Limits of the analysis");
        list(LIMITS);
        raw("<p>Stability Maps made this page with ").element("code", command).raw("</p>\n</body>\n</html>\n");
        return html.toString();
    }
}
