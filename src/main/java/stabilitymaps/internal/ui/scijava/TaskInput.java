package stabilitymaps.internal.ui.scijava;

import java.io.File;
import java.util.List;
import org.scijava.command.CommandModuleItem;
import org.scijava.module.ModuleInfo;
import org.scijava.util.ClassUtils;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;

/** A parameter as a SciJava input, with its type, default, choices and range. */
final class TaskInput<T> extends CommandModuleItem<T> {
    /** What all these inputs have in common. */
    private static final class Template {
        @org.scijava.plugin.Parameter(required = false, persist = false, autoFill = false)
        private Object input;
    }

    private final Parameter parameter;
    private final Class<T> type;
    private final String usual;

    private TaskInput(ModuleInfo info, Parameter parameter, Class<T> type, String usual) {
        super(
                info,
                ClassUtils.getAnnotatedFields(Template.class, org.scijava.plugin.Parameter.class)
                        .get(0));
        this.parameter = parameter;
        this.type = type;
        this.usual = usual;
    }

    /** The input of a parameter whose default is written so; that is empty if it follows from other inputs. */
    static TaskInput<?> of(ModuleInfo info, Parameter p, String usual) {
        Class<?> type =
                switch (p.kind()) {
                    case NUMBER -> p.domain().integer() ? Integer.class : Double.class;
                    case FLAG -> Boolean.class;
                    case CHOICE, TEXT -> String.class;
                    // Levels and profiles may be words or numbers in place of a file.
                    case INPUT_FILE, OUTPUT_FILE -> usual.isEmpty() ? File.class : String.class;
                };
        return new TaskInput<>(info, p, type, usual);
    }

    /** The same input of type Object, for which SciJava converts nothing. */
    TaskInput<Object> unconverted() {
        return new TaskInput<>(getInfo(), parameter, Object.class, "");
    }

    /** A value as the input's type; null if it cannot be that. */
    T typed(Object value) {
        if (value == null || type.isInstance(value)) return type.cast(value);
        String text = value.toString();
        double number = Numbers.parse(text);
        if (type == Double.class) return Double.isNaN(number) ? null : type.cast(number);
        if (type == Integer.class) return number == (int) number ? type.cast((int) number) : null;
        if (type == Boolean.class) {
            return Parameter.isYesOrNo(text)
                    ? type.cast(Values.NONE.withParsed(parameter, text).flag(parameter))
                    : null;
        }
        return type.cast(type == File.class ? new File(text) : text);
    }

    @Override
    public Class<T> getType() {
        return type;
    }

    @Override
    public java.lang.reflect.Type getGenericType() {
        return type;
    }

    @Override
    public String getName() {
        return parameter.name();
    }

    @Override
    public String getLabel() {
        return parameter.fullLabel();
    }

    @Override
    public String getDescription() {
        return parameter.description();
    }

    @Override
    public T getDefaultValue() {
        return usual.isEmpty() ? null : typed(usual);
    }

    @Override
    public List<T> getChoices() {
        return parameter.choices().stream().map(this::typed).toList();
    }

    @Override
    public T getMinimumValue() {
        return parameter.domain() == null ? null : bound(parameter.domain().min());
    }

    @Override
    public T getMaximumValue() {
        return parameter.domain() == null ? null : bound(parameter.domain().max());
    }

    @Override
    public T getSoftMinimum() {
        return parameter.span() == null
                ? getMinimumValue()
                : bound(parameter.span().min());
    }

    @Override
    public T getSoftMaximum() {
        return parameter.span() == null
                ? getMaximumValue()
                : bound(parameter.span().max());
    }

    private T bound(double value) {
        return Math.abs(value) < Double.MAX_VALUE ? typed(value) : null;
    }

    @Override
    public String getWidgetStyle() {
        if (type == Double.class) return "format:0.############";
        if (type != File.class) return "";
        return parameter.kind() == Parameter.Kind.OUTPUT_FILE ? "save" : "open";
    }
}
