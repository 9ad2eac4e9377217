package stabilitymaps.internal.formats.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.parameter.Values;

/** The title of a figure, and the parameters under it. {@code name} is the short form that a window is called by. */
public record Heading(String title, List<String> details, String name) {
    /** A heading whose title is its name. */
    public Heading(String title, List<String> details) {
        this(title, details, title);
    }

    /** The heading that states a case. A user's title, if not empty, goes above it. */
    public static Heading of(Values options, String userTitle) {
        return new Heading(
                        Captions.title(options),
                        Stream.concat(Captions.keys(options).stream(), Captions.details(options).stream())
                                .toList(),
                        Captions.heading(options))
                .under(userTitle);
    }

    /** The same, moved down under another title unless that is empty. */
    public Heading under(String userTitle) {
        if (userTitle.isEmpty()) return this;
        return new Heading(
                userTitle,
                Stream.concat(Stream.of(title), details.stream())
                        .filter(s -> !s.isEmpty())
                        .toList());
    }

    /** Draws it at the top of a page, and returns where the rest may start. */
    double draw(Drawing d, double width, double font) {
        double y = 0.5 * font;
        Drawing.Type bold = new Drawing.Type(1.2 * font, 0.5, true, false);
        for (String line : wrap(List.of(title.split("\\s+")), " ", bold, width - 2 * font)) {
            y += 1.5 * font;
            d.text(line, width / 2, y, bold);
        }
        Drawing.Type plain = Drawing.Type.of(font, 0.5);
        for (String line : wrap(details, ",\u00a0\u00a0", plain, width - 2 * font)) {
            y += 1.45 * font;
            d.text(line, width / 2, y, plain);
        }
        return y + 1.1 * font;
    }

    private static List<String> wrap(List<String> parts, String separator, Drawing.Type type, double width) {
        List<String> lines = new ArrayList<>();
        for (String part : parts) {
            String longer = lines.isEmpty() ? "" : lines.get(lines.size() - 1) + separator + part;
            if (lines.isEmpty() || type.width(longer) > width) {
                lines.add(part);
            } else {
                lines.set(lines.size() - 1, longer);
            }
        }
        return lines;
    }
}
