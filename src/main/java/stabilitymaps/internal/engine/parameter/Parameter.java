package stabilitymaps.internal.engine.parameter;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import stabilitymaps.api.InputException;

/** The declaration of one parameter: its name, meaning, default and allowed values. Immutable. */
public final class Parameter {
    private static final Map<String, Integer> SLOTS = new HashMap<>();
    private static final Set<String> YES = Set.of("true", "yes", "on", "1");
    private static final Set<String> NO = Set.of("false", "no", "off", "0");

    /** What a value is. */
    public enum Kind {
        NUMBER,
        CHOICE,
        FLAG,
        TEXT,
        INPUT_FILE,
        OUTPUT_FILE
    }

    private final String name;
    private final Kind kind;
    private final String label;
    private final String description;
    private int slot;
    private String symbol;
    private String unit = "";
    private Object fallback = "";
    private String derived = "";
    private Domain domain;
    private Supplier<List<String>> choices = List::of;
    private UnaryOperator<String> words = UnaryOperator.identity();
    private Span span;
    private boolean yields;
    private boolean stated;
    private boolean open;
    private boolean switchable;
    private UnaryOperator<String> groups = choice -> "";

    private Parameter(String name, Kind kind, String label, String description) {
        this.name = name;
        this.kind = kind;
        this.label = label;
        this.description = description;
        symbol = name;
        slot = slotOf(name);
    }

    private static synchronized int slotOf(String key) {
        return SLOTS.computeIfAbsent(key, n -> SLOTS.size());
    }

    /** A number. */
    public static Parameter number(String name, String label, Domain domain, String description) {
        return new Parameter(name, Kind.NUMBER, label, description).changed(p -> p.domain = domain);
    }

    /** One of a list of words; the first is the default. */
    public static Parameter choice(String name, String label, List<String> choices, String description) {
        return choice(name, label, () -> choices, description).byDefault(choices.get(0));
    }

    /** One of a list of words that can grow. */
    public static Parameter choice(String name, String label, Supplier<List<String>> choices, String description) {
        return new Parameter(name, Kind.CHOICE, label, description).changed(p -> p.choices = choices);
    }

    /** True or false, and false by default. */
    public static Parameter flag(String name, String label, String description) {
        return new Parameter(name, Kind.FLAG, label, description).changed(p -> p.fallback = false);
    }

    /** Free text or a file name. */
    public static Parameter text(String name, Kind kind, String label, String description) {
        return new Parameter(name, kind, label, description);
    }

    private Parameter changed(Consumer<Parameter> change) {
        Parameter copy = new Parameter(name, kind, label, description);
        copy.slot = slot;
        copy.open = open;
        copy.switchable = switchable;
        copy.groups = groups;
        copy.symbol = symbol;
        copy.unit = unit;
        copy.fallback = fallback;
        copy.derived = derived;
        copy.domain = domain;
        copy.choices = choices;
        copy.words = words;
        copy.span = span;
        copy.yields = yields;
        copy.stated = stated;
        change.accept(copy);
        return copy;
    }

    /** The same with a symbol for figures, and a unit. */
    public Parameter written(String newSymbol, String newUnit) {
        return changed(p -> {
            p.symbol = newSymbol;
            p.unit = newUnit;
        });
    }

    /** The same with a default number. */
    public Parameter byDefault(double value) {
        return changed(p -> p.fallback = value);
    }

    /** The same, which a figure states even at its default: a reader needs it to know which case is shown. */
    public Parameter stated() {
        return changed(p -> p.stated = true);
    }

    public boolean isStated() {
        return stated;
    }

    /** The same with a way to say each choice in words. */
    public Parameter worded(UnaryOperator<String> meaning) {
        return changed(p -> p.words = meaning);
    }

    /** The same with a heading for each choice. Choices of one heading come together. */
    public Parameter grouped(UnaryOperator<String> heading) {
        return changed(p -> p.groups = heading);
    }

    /** The heading that a choice comes under; empty if there are none. */
    public String groupOf(String choice) {
        return groups.apply(choice);
    }

    /** A choice as a dialog offers it, such as "Leapfrog (3tl)". */
    public String inWords(String choice) {
        String said = words.apply(choice);
        return said.equalsIgnoreCase(choice) ? said : said + " (" + choice + ")";
    }

    /** The same with a default word. */
    public Parameter byDefault(String value) {
        return changed(p -> p.fallback = value);
    }

    /** The same with no fixed default, and a few words on what holds when it is left out. */
    public Parameter ifAbsent(String meaning) {
        return changed(p -> {
            p.fallback = "";
            p.derived = meaning;
        });
    }

    /** The same with a default range, which lets it be an axis. */
    public Parameter along(double min, double max, boolean log) {
        return changed(p -> p.span = new Span(min, max, log));
    }

    /** The same for a name that users' systems and tables were once free to use. Where they do, theirs counts: it is another parameter, which has only the name in common with this one. */
    public Parameter yielding() {
        return changed(p -> {
            p.yields = true;
            p.slot = slotOf(name + " (ours)");
        });
    }

    /** The same for a choice that a file may add to. Whoever uses its value must check it. */
    public Parameter open() {
        return changed(p -> p.open = true);
    }

    /** The same for a text that may also be given as a flag is, with no value. */
    public Parameter switchable() {
        return changed(p -> p.switchable = true);
    }

    public boolean isSwitchable() {
        return switchable;
    }

    /** The same with only some of its choices, of which the first is the default. */
    public Parameter among(List<String> some) {
        return changed(p -> p.choices = () -> some).byDefault(some.get(0));
    }

    boolean isOpen() {
        return open;
    }

    public boolean yields() {
        return yields;
    }

    /** The Double, Boolean or String that a text gives. Throws {@link InputException} if that is not allowed. */
    Object parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        switch (kind) {
            case NUMBER:
                if (Numbers.isAmbiguous(text, ',')) throw refuse(text, Numbers.ambiguity(text));
                double value = Numbers.parse(text);
                if (domain.contains(value)) return value + 0.0; // no −0
                break;
            case CHOICE:
                word = word.replace('–', '-').replace('−', '-');
                if (open || choices.get().contains(word)) return word;
                break;
            case FLAG:
                if (isYesOrNo(word)) return YES.contains(word);
                break;
            default:
                return text;
        }
        throw refuse(text, "is not allowed: it must be " + allowed() + Words.guess(word, choices.get()));
    }

    /** A value as users would write it. */
    static String spell(Object value) {
        return value instanceof Double number ? Numbers.format(number) : value.toString();
    }

    /** Whether a word is a value of a flag. */
    public static boolean isYesOrNo(String word) {
        return YES.contains(word.toLowerCase(Locale.ROOT)) || NO.contains(word.toLowerCase(Locale.ROOT));
    }

    /** Whether a word switches a flag off. */
    public static boolean isNo(String word) {
        return NO.contains(word.strip().toLowerCase(Locale.ROOT));
    }

    /** A refusal of a value, for a reason that continues "name = value". */
    public InputException refuse(String value, String reason) {
        return new InputException(name + " = " + Words.excerpt(value) + " " + reason);
    }

    /** What is allowed, in words. */
    public String allowed() {
        return switch (kind) {
            case NUMBER -> domain.toString();
            case CHOICE -> "one of " + String.join(", ", choices.get());
            case FLAG -> "true or false";
            case TEXT -> "text";
            case INPUT_FILE, OUTPUT_FILE -> "a file name";
        };
    }

    /** The label with symbol and unit, such as "Time step Δt (s)". */
    public String fullLabel() {
        return label
                + (symbol.equals(name) && name.length() > 1 ? "" : " " + symbol)
                + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    /** The default, or what holds in its place. */
    public String defaultInWords() {
        return fallback().isEmpty() ? derived : fallback();
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public String label() {
        return label;
    }

    public String description() {
        return description;
    }

    public String symbol() {
        return symbol;
    }

    public String unit() {
        return unit;
    }

    /** The default as users would write it; empty if there is no fixed one. */
    public String fallback() {
        return spell(fallback);
    }

    Object defaultValue() {
        return fallback;
    }

    public Domain domain() {
        return domain;
    }

    public List<String> choices() {
        return choices.get();
    }

    /** The default range of its axis; null if it cannot be an axis. */
    public Span span() {
        return span;
    }

    /** Its index in a {@link Point}, which a restated parameter keeps. */
    public int slot() {
        return slot;
    }

    /** Parameters are the same if their slots are: a system may restate one with another default. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Parameter p && p.slot == slot;
    }

    @Override
    public int hashCode() {
        return slot;
    }

    @Override
    public String toString() {
        return name;
    }
}
