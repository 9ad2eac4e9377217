package stabilitymaps.internal.task;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scijava.annotations.Index;
import org.scijava.annotations.IndexItem;
import org.scijava.plugin.Plugin;
import stabilitymaps.api.EquationSystem;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.api.SystemParameter;
import stabilitymaps.api.TimeScheme;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.scheme.Scheme;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.scheme.SchemeFile;

/** Adds users' equation systems and schemes: those that scripts define, and SciJava plugins on the class path. */
public final class Extensions {
    private Extensions() {}

    /** Adds a system, unless one of its parameters has a name that means something else already. */
    public static void register(EquationSystem system) {
        Set<String> taken = Tasks.ALL.stream()
                .flatMap(task -> task.parameters().stream())
                .filter(p -> !p.yields())
                .map(Parameter::name)
                .collect(Collectors.toSet());
        Systems.usersParameters().forEach(p -> taken.remove(p.name()));
        taken.removeAll(Set.of(Physics.K.name(), Physics.NU.name()));
        Stream.of(Quantity.values()).forEach(quantity -> taken.add(quantity.key()));
        for (SystemParameter p : system.parameters()) {
            if (taken.contains(p.name())) {
                throw new InputException("system " + system.name() + ": the name " + p.name()
                        + " is in use already; give its parameter another");
            }
        }
        Systems.register(system);
    }

    /** Adds the scheme of a table, and returns its name. */
    public static String register(Map<String, ?> table, Monitor monitor) {
        Scheme scheme = SchemeFile.of(table, monitor);
        if (Tasks.isBuiltInScheme(scheme.name())) {
            throw new InputException("scheme " + scheme.name() + " is built in: give yours another name");
        }
        Schemes.register(scheme);
        return scheme.name();
    }

    /** Reads SciJava's index directly, which takes milliseconds and needs no context. */
    static void discover() {
        ClassLoader loader = Extensions.class.getClassLoader();
        for (IndexItem<Plugin> item : Index.load(Plugin.class, loader)) {
            Class<?> type = type(item);
            if (type != EquationSystem.class && type != TimeScheme.class) continue;
            try {
                Object plugin =
                        loader.loadClass(item.className()).getConstructor().newInstance();
                if (type == TimeScheme.class) {
                    register(((TimeScheme) plugin).table(), Tasks.SILENT);
                } else {
                    register((EquationSystem) plugin);
                }
            } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
                System.err.println("Stability Maps cannot use the plugin " + item.className() + ": "
                        + (e instanceof InputException ? e.getMessage() : e));
            }
        }
    }

    private static Class<?> type(IndexItem<Plugin> item) {
        try {
            return item.annotation().type();
        } catch (RuntimeException | LinkageError e) {
            return Object.class; // someone else's plugin, of a type that is not installed
        }
    }
}
