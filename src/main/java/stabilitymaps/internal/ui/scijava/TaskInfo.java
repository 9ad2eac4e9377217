package stabilitymaps.internal.ui.scijava;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.scijava.InstantiableException;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandModuleItem;
import org.scijava.module.Module;
import org.scijava.module.ModuleItem;
import org.scijava.plugin.PluginInfo;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.task.Task;

/** The metadata of a {@link TaskCommand}: its fields, and an input for each parameter of its task. */
class TaskInfo extends CommandInfo {
    private final PluginInfo<Command> plugin;

    TaskInfo(PluginInfo<Command> plugin) {
        super(plugin);
        this.plugin = plugin;
    }

    private TaskCommand newCommand() {
        try {
            return (TaskCommand) createInstance();
        } catch (InstantiableException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The commands record themselves, with their options. Fiji would add a line without them. */
    @Override
    public boolean is(String attribute) {
        return attribute.equals("no-record") || super.is(attribute);
    }

    @Override
    public Iterable<ModuleItem<?>> inputs() {
        List<ModuleItem<?>> inputs = new ArrayList<>();
        super.inputs().forEach(inputs::add);
        inputs.addAll(parameters(p -> true));
        return inputs;
    }

    /** They are made anew each time, since a script may have defined a system. */
    private List<TaskInput<?>> parameters(Predicate<Parameter> which) {
        Task<?> task = newCommand().task();
        Values defaults = task.defaults();
        return task.parameters().stream()
                // A name that a user's system shares with the product is one input, and theirs.
                .filter(which.and(p -> !p.yields()
                        || Systems.usersParameters().stream()
                                .noneMatch(own -> own.name().equals(p.name()))))
                .<TaskInput<?>>map(p -> TaskInput.of(this, p, defaults.text(p)))
                .toList();
    }

    @Override
    public CommandModuleItem<?> getInput(String name) {
        return isField(name) ? super.getInput(name) : parameter(name).orElse(null);
    }

    private Optional<TaskInput<?>> parameter(String name) {
        return parameters(p -> p.name().equalsIgnoreCase(name)).stream().findAny();
    }

    private boolean isField(String name) {
        return super.getInput(name) != null;
    }

    @Override
    public Module createModule() {
        return createModule(newCommand());
    }

    @Override
    public Module createModule(Command instance) {
        TaskCommand command = (TaskCommand) instance;
        command.rememberCaller();
        // SciJava converts each value to the type that the module's own metadata gives for its name. It would drop
        // "inf"
        // and "abc" alike, and run without them; so until the command runs, that lookup leaves the parsing to the task.
        TaskInfo lenient = new TaskInfo(plugin) {
            @Override
            public CommandModuleItem<?> getInput(String name) {
                CommandModuleItem<?> input = super.getInput(name);
                return input instanceof TaskInput<?> own && !command.hasStarted() ? own.unconverted() : input;
            }
        };
        CommandModule module = new CommandModule(lenient, command) {
            @Override
            public Object getInput(String name) {
                if (isField(name)) return super.getInput(name);
                Object given = command.inputs().get(name);
                if (given == null) return null;
                return parameter(name).<Object>map(input -> input.typed(given)).orElse(given);
            }

            /** An unknown name is kept too, for the task to refuse. */
            @Override
            public void setInput(String name, Object value) {
                if (isField(name)) {
                    super.setInput(name, value);
                } else if (!name.startsWith(".")) {
                    command.inputs().put(name, value);
                }
            }
        };
        // What a script leaves out takes its default: no dialog asks for it.
        command.task().parameters().forEach(p -> module.resolveInput(p.name()));
        return module;
    }
}
