package stabilitymaps.internal.ui.scijava;

import java.util.ArrayList;
import java.util.List;
import org.scijava.InstantiableException;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandModuleItem;
import org.scijava.module.Module;
import org.scijava.module.ModuleItem;
import org.scijava.plugin.PluginInfo;
import org.scijava.util.ClassUtils;
import stabilitymaps.internal.engine.parameter.Parameter;

/** The metadata of a {@link TaskCommand}: its fields, and an input for each parameter of its task. */
final class TaskInfo extends CommandInfo {
    /** What all those inputs have in common. Its type is Object, so that SciJava converts nothing. */
    @org.scijava.plugin.Parameter(required = false, persist = false, autoFill = false)
    private Object template;

    TaskInfo(PluginInfo<Command> plugin) {
        super(plugin);
    }

    private TaskCommand newCommand() {
        try {
            return (TaskCommand) createInstance();
        } catch (InstantiableException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public Iterable<ModuleItem<?>> inputs() {
        List<ModuleItem<?>> inputs = new ArrayList<>();
        super.inputs().forEach(inputs::add);
        newCommand().task().parameters().forEach(p -> inputs.add(item(p)));
        return inputs;
    }

    @Override
    public CommandModuleItem<?> getInput(String name) {
        CommandModuleItem<?> field = super.getInput(name);
        if (field != null) return field;
        return newCommand().task().parameters().stream()
                .filter(p -> p.name().equalsIgnoreCase(name))
                .findAny()
                .map(this::item)
                .orElse(null);
    }

    private CommandModuleItem<Object> item(Parameter p) {
        return new CommandModuleItem<>(
                this,
                ClassUtils.getAnnotatedFields(TaskInfo.class, org.scijava.plugin.Parameter.class)
                        .get(0)) {
            @Override
            public Class<Object> getType() {
                return Object.class;
            }

            @Override
            public java.lang.reflect.Type getGenericType() {
                return Object.class;
            }

            @Override
            public String getName() {
                return p.name();
            }

            @Override
            public String getLabel() {
                return p.fullLabel();
            }

            @Override
            public String getDescription() {
                return p.description();
            }

            @Override
            public Object getDefaultValue() {
                return null; // left to the task, for which it may depend on the system
            }

            @Override
            public List<Object> getChoices() {
                return List.copyOf(p.choices());
            }
        };
    }

    @Override
    public Module createModule() {
        return createModule(newCommand());
    }

    @Override
    public Module createModule(Command instance) {
        TaskCommand command = (TaskCommand) instance;
        CommandModule module = new CommandModule(this, command) {
            @Override
            public Object getInput(String name) {
                return isField(name) ? super.getInput(name) : command.inputs().get(name);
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

    private boolean isField(String name) {
        return super.getInput(name) != null;
    }
}
