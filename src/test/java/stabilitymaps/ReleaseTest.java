package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stabilitymaps.api.EquationSystem;
import stabilitymaps.api.MatrixFunction;
import stabilitymaps.api.Monitor;
import stabilitymaps.api.Operator;
import stabilitymaps.api.State;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.Tasks;

/** What scripts and programs could use in a release is still there. The list was made from that release's own jar. */
class ReleaseTest {
    /** The interfaces that users implement, to which no abstract method may be added. */
    private static final List<Class<?>> IMPLEMENTED =
            List.of(EquationSystem.class, MatrixFunction.class, Monitor.class, Operator.class, State.class);

    private static List<String> released() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/released/d49e57e.txt"));
    }

    /** The declaration of a public class, and those of its public members. */
    static Stream<String> signatures(Class<?> type) {
        Stream<String> members = Stream.of(
                        type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Stream::of)
                .map(Member.class::cast)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .map(member -> member instanceof Method method
                        ? method.toGenericString()
                        : member instanceof Constructor<?> made ? made.toGenericString() : member.toString());
        Stream<String> parents = Stream.iterate(type, Objects::nonNull, (Class<?> c) -> c.getSuperclass())
                .flatMap(c -> Stream.concat(Stream.of(c), Stream.of(c.getInterfaces())))
                .filter(parent -> !parent.getName().contains(".internal."))
                .map(parent -> type.getName() + " is a " + parent.getName());
        return Stream.of(Stream.of(type.toGenericString()), parents, members)
                .flatMap(lines -> lines)
                .map(line -> "java " + line);
    }

    @Test
    void everyPublicSignatureFlagDefaultAndMenuEntryIsKept() throws IOException, ClassNotFoundException {
        Set<String> present = new HashSet<>();
        for (String line : released()) {
            if (line.startsWith("class ")) {
                signatures(Class.forName(line.substring(6))).forEach(present::add);
            }
        }
        for (Task<?> task : Tasks.ALL) {
            task.positional().ifPresent(p -> present.add("positional " + task.name() + " " + p));
            task.formats().forEach(format -> present.add("format " + task.name() + " " + format));
            for (Parameter p : task.parameters()) {
                present.add(("flag " + task.name() + " " + p + " " + p.kind() + " " + p.fallback()).strip());
                p.choices().forEach(choice -> present.add("choice " + p + " " + choice));
            }
        }
        Pattern.compile("(?m)^(Plugins>[^,]*), \"([^\"]*)\", [\\w.]*\\(\"(.*)\"\\)")
                .matcher(Files.readString(Path.of("plugins.config")))
                .results()
                .forEach(entry -> present.add("menu " + entry.group(1) + ">" + entry.group(2) + " " + entry.group(3)));
        assertTrue(released().size() > 800);
        assertEquals(
                List.of(),
                released().stream()
                        .filter(line -> !line.startsWith("class ") && !present.contains(line))
                        .toList());
    }

    @Test
    void usersClassesNeedNoNewMethods() throws IOException {
        List<String> released = released();
        assertEquals(
                List.of(),
                IMPLEMENTED.stream()
                        .flatMap(ReleaseTest::signatures)
                        .filter(line -> line.contains(" abstract ") && !released.contains(line))
                        .toList());
    }

    @Test
    void aNameThatIsNewerYieldsToUsersSystems() throws IOException {
        Set<String> old = released().stream()
                .filter(line -> line.startsWith("flag "))
                .map(line -> line.split(" ")[2])
                .collect(Collectors.toSet());
        assertEquals(
                List.of(),
                Tasks.ALL.stream()
                        .flatMap(task -> task.parameters().stream())
                        .filter(p -> !old.contains(p.name())
                                && !p.yields()
                                && !Systems.usersParameters().contains(p))
                        .distinct()
                        .toList());
    }
}
