package stabilitymaps.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.task.Section;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.Tasks;

/** The manual's page of parameters is made from their declarations. {@code -Dstabilitymaps.write=true} makes it anew. */
class ParameterPageTest {
    private static final Path PAGE = Path.of("docs/reference/parameters.md");
    private static final String START = "<!-- The rest of this page is made by ParameterPageTest. -->\n";

    /** Other tests add systems and schemes, so these lists are given in words. */
    private static final Map<String, String> OPEN = Map.of(
            "system",
            "A [system](method.md#systems), or your own",
            "scheme",
            "A [scheme](schemes.md), or your own",
            "x",
            "A number's name",
            "y",
            "A number's name",
            "z",
            "A number's name");

    private static String row(Parameter p) {
        List<String> users = Tasks.ALL.stream()
                .filter(task -> task.parameters().contains(p))
                .map(Task::name)
                .toList();
        String allowed = p.kind() == Parameter.Kind.CHOICE
                ? "`" + String.join("`, `", p.choices()) + "`"
                : Words.capitalised(p.allowed());
        String meaning = Words.capitalised(p.description());
        return "| `" + p + "` | "
                + (meaning + "." + (users.size() > 3 ? "" : " For `" + String.join("`, `", users) + "`."))
                        .replace("|", "\\|")
                        .replace("*", "\\*")
                + " | " + OPEN.getOrDefault(p.name(), allowed) + (p.unit().isEmpty() ? "" : ", in " + p.unit()) + " | "
                + (p.fallback().isEmpty() ? p.defaultInWords() : "`" + p.fallback() + "`") + " |\n";
    }

    @Test
    void thePageHasEveryParameterAsItIsDeclared() throws IOException {
        Set<Parameter> listed = new HashSet<>(Systems.usersParameters());
        Map<String, String> tables = new LinkedHashMap<>();
        for (Task<?> task : Tasks.ALL) {
            for (Section section : task.sections()) {
                section.parameters().stream()
                        .filter(p -> !p.name().startsWith("toy") && listed.add(p))
                        .forEach(p -> tables.merge(section.title(), row(p), String::concat));
            }
        }
        String page = Files.readString(PAGE);
        StringBuilder made = new StringBuilder(page.substring(0, page.indexOf(START) + START.length()));
        tables.forEach((title, rows) -> made.append("\n## ")
                .append(title)
                .append("\n\n| Name | Meaning | Allowed | Default |\n| --- | --- | --- | --- |\n")
                .append(rows));
        if (Boolean.getBoolean("stabilitymaps.write")) Files.writeString(PAGE, made);
        assertEquals(
                made.toString(),
                Files.readString(PAGE),
                "run mvn test -Dtest=ParameterPageTest -Dstabilitymaps.write=true");
    }
}
