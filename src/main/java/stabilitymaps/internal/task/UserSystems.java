package stabilitymaps.internal.task;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scijava.annotations.Index;
import org.scijava.annotations.IndexItem;
import org.scijava.plugin.Plugin;
import stabilitymaps.api.EquationSystem;
import stabilitymaps.api.InputException;
import stabilitymaps.api.SystemParameter;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.system.Physics;

/** Adds users' equation systems: those that scripts define, and SciJava plugins on the class path. */
public final class UserSystems {
    private UserSystems() {}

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

    /** Reads SciJava's index directly, which takes milliseconds and needs no context. */
    static void discover() {
        ClassLoader loader = UserSystems.class.getClassLoader();
        for (IndexItem<Plugin> item : Index.load(Plugin.class, loader)) {
            if (!isSystem(item)) continue;
            try {
                register(loader.loadClass(item.className())
                        .asSubclass(EquationSystem.class)
                        .getConstructor()
                        .newInstance());
            } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
                System.err.println("Stability Maps cannot use the system " + item.className() + ": "
                        + (e instanceof InputException ? e.getMessage() : e));
            }
        }
    }

    private static boolean isSystem(IndexItem<Plugin> item) {
        try {
            return item.annotation().type() == EquationSystem.class;
        } catch (RuntimeException | LinkageError e) {
            return false; // someone else's plugin, of a type that is not installed
        }
    }
}
