package stabilitymaps.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stabilitymaps.internal.analysis.Measure;
import stabilitymaps.internal.analysis.Problem;
import stabilitymaps.internal.analysis.Spectrum;
import stabilitymaps.internal.map.MapData;
import stabilitymaps.internal.parameter.Domain;
import stabilitymaps.internal.parameter.Options;
import stabilitymaps.internal.parameter.Parameter;
import stabilitymaps.internal.scheme.Stepping;
import stabilitymaps.internal.system.Column;
import stabilitymaps.internal.system.Physics;
import stabilitymaps.internal.system.Systems;
import stabilitymaps.internal.text.Numbers;
import stabilitymaps.internal.text.TextFile;

/** The words and numbers on figures. */
public final class Captions {
    /** Stated even at their defaults: a reader needs them to know which case is shown. */
    private static final List<Parameter> ALWAYS =
            List.of(Physics.ALPHA, Stepping.DT, Physics.K, Physics.NU, Physics.TREF);

    private Captions() {}

    /** A number to five digits, as it is printed: −0.5, 5×10⁻⁴, ∞. */
    public static String number(double value) {
        return number(value, Math.abs(value) >= 1e5 ? 6 : 5);
    }

    /** The same to so many digits. */
    public static String number(double value, int digits) {
        String[] parts = Numbers.format(value, digits).replace("inf", "∞").split("e");
        String mantissa = parts[0].replace('-', '−');
        if (parts.length == 1) return mantissa;
        return (mantissa.matches("−?1") ? mantissa.replace("1", "") : mantissa + "×")
                + power(Integer.parseInt(parts[1]));
    }

    /** A power of ten. */
    static String power(int exponent) {
        StringBuilder text = new StringBuilder("10");
        for (char c : Integer.toString(exponent).toCharArray()) {
            text.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0'));
        }
        return text.toString();
    }

    /** The parameter of that name in the system that the options name. Either may be a user's, and no longer defined. */
    public static Parameter parameter(String name, Options options) {
        Parameter p = Problem.parameters().stream()
                .filter(known -> known.name().equals(name))
                .findAny()
                .orElseGet(() -> Parameter.number(name, name, Domain.FINITE, name));
        return Systems.find(options.asMap().get(Systems.SYSTEM.name()))
                .map(system -> system.restated(p))
                .orElse(p);
    }

    /** The scale of one of a map's axes. */
    public static Scale scale(MapData map, int axis) {
        return Scale.around(
                parameter(map.axes().get(axis).name(), map.options()),
                map.axes().get(axis));
    }

    /** A parameter's value, such as "Δt = 20 s". */
    public static String equation(Parameter p, double value) {
        return p.symbol() + " = " + number(value)
                + (p.unit().isEmpty() || Double.isInfinite(value) ? "" : " " + p.unit());
    }

    /** The system and the scheme, such as "euler, 2tl, 2 iterations". */
    public static String heading(Options options) {
        List<String> parts = new ArrayList<>();
        Stream.of(Systems.SYSTEM, Stepping.SCHEME)
                .filter(options::has)
                .forEach(p -> parts.add(options.asMap().get(p.name())));
        if (options.has(Stepping.ITERATIONS)) {
            String n = options.text(Stepping.ITERATIONS);
            parts.add(n.equals("1") ? "semi-implicit" : n.equals("inf") ? "fully implicit" : n + " iterations");
        }
        return String.join(", ", parts);
    }

    /** The other fixed parameters that matter, and the range of a worst case. */
    public static List<String> details(Options options) {
        List<String> parts = new ArrayList<>();
        for (Parameter shared : Problem.parameters()) {
            if (!options.has(shared)
                    || List.of(Systems.SYSTEM, Stepping.SCHEME, Stepping.ITERATIONS)
                            .contains(shared)) {
                continue;
            }
            Parameter p = parameter(shared.name(), options);
            String text = options.text(p);
            boolean own = Systems.parameters().contains(p)
                    && !Physics.ALL.contains(p)
                    && !p.equals(Column.TOFFSET)
                    && !p.equals(Column.ADJUST);
            if (text.equals(p.fallback()) && !ALWAYS.contains(p) && !own) continue;
            parts.add(
                    p.kind() == Parameter.Kind.NUMBER
                            ? equation(p, options.number(p))
                            : p + " = " + TextFile.excerpt(text.replaceAll(".*[/\\\\]", "")));
        }
        String lead = "worst of ";
        for (List<Parameter> range : List.of(
                List.of(Physics.K, Spectrum.KMIN, Spectrum.KMAX),
                List.of(Physics.NU, Spectrum.NUMIN, Spectrum.NUMAX))) {
            if (!options.has(range.get(1))) continue;
            Parameter p = parameter(range.get(0).name(), options);
            parts.add((lead + p.symbol() + " = " + number(options.number(range.get(1)), 3) + " to "
                            + number(options.number(range.get(2)), 3) + " " + p.unit())
                    .strip());
            lead = "";
        }
        if (options.has(Measure.WAVE)) parts.add(options.text(Measure.WAVE) + " wave");
        return parts;
    }
}
