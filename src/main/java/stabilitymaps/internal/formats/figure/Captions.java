package stabilitymaps.internal.formats.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Spectrum;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.engine.scheme.Family;
import stabilitymaps.internal.engine.scheme.Scheme;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.system.Equations;
import stabilitymaps.internal.engine.system.Physics;

/** The words and numbers on figures. */
public final class Captions {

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

    /** A parameter with the unit that it has in the system that some values name. */
    public static Parameter restated(Parameter p, Values options) {
        return Systems.find(options.text(Systems.SYSTEM))
                .map(system -> system.restated(p))
                .orElse(p);
    }

    /** The scale of one of a map's axes. */
    public static Scale scale(MapData map, int axis) {
        return Scale.around(map.varied().get(axis), map.axes().get(axis));
    }

    /** A parameter's value, such as "Δt = 20 s". */
    public static String equation(Parameter p, double value) {
        return p.symbol() + " = " + number(value)
                + (p.unit().isEmpty() || Double.isInfinite(value) ? "" : " " + p.unit());
    }

    /** The system and the scheme, such as "euler, 2tl, 2 iterations". */
    public static String heading(Values options) {
        List<String> parts = new ArrayList<>();
        Stream.of(Systems.SYSTEM, Schemes.SCHEME).filter(options::has).forEach(p -> parts.add(options.text(p)));
        if (options.has(Ici.ITERATIONS)) parts.add(iterations(options));
        return String.join(", ", parts);
    }

    /** The same in words, such as "Euler equations, predictor–corrector". */
    public static String title(Values options) {
        List<String> parts = new ArrayList<>();
        if (options.has(Systems.SYSTEM)) {
            parts.add(Systems.find(options.text(Systems.SYSTEM))
                    .map(Equations::title)
                    .orElse(options.text(Systems.SYSTEM)));
        }
        Optional<Scheme> scheme =
                Schemes.find(options.text(Schemes.SCHEME)).filter(known -> !options.has(Schemes.FILE));
        boolean iterates = options.has(Ici.ITERATIONS);
        // The plain two-level scheme goes by the name of its iterations.
        if (options.has(Schemes.SCHEME) && !(iterates && scheme.equals(Optional.of(Schemes.TWO_LEVELS)))) {
            parts.add(scheme.map(known -> known.family() == Family.ITERATIVE
                            ? known.about().title().toLowerCase(Locale.ROOT)
                            : known.about().title())
                    .orElse(options.text(Schemes.SCHEME)));
        }
        if (iterates) parts.add(options.number(Ici.ITERATIONS) == 2 ? "predictor–corrector" : iterations(options));
        return String.join(", ", parts);
    }

    private static String iterations(Values options) {
        double n = options.number(Ici.ITERATIONS);
        return n == 1 ? "semi-implicit" : Double.isInfinite(n) ? "fully implicit" : (int) n + " iterations";
    }

    /** The options that the title stands for, as users write them. */
    static List<String> keys(Values options) {
        return Stream.of(Systems.SYSTEM, Schemes.SCHEME, Ici.ITERATIONS)
                .filter(options::has)
                .map(p -> p + " = " + options.text(p))
                .toList();
    }

    /** The other fixed parameters that matter, and the range of a worst case. */
    public static List<String> details(Values options) {
        List<String> parts = new ArrayList<>();
        for (Parameter shared : Problem.parameters()) {
            if (!options.has(shared)
                    || List.of(Systems.SYSTEM, Schemes.SCHEME, Schemes.FILE, Ici.ITERATIONS)
                            .contains(shared)) {
                continue;
            }
            Parameter p = options.declared(shared);
            if (options.isDefault(p) && !p.isStated()) continue;
            parts.add(
                    p.kind() == Parameter.Kind.NUMBER
                            ? equation(p, options.number(p))
                            : p + " = " + Words.excerpt(options.text(p).replaceAll(".*[/\\\\]", "")));
        }
        String lead = "worst of ";
        for (List<Parameter> range : List.of(
                List.of(Physics.K, Spectrum.KMIN, Spectrum.KMAX),
                List.of(Physics.NU, Spectrum.NUMIN, Spectrum.NUMAX))) {
            if (!options.has(range.get(1))) continue;
            Parameter p = restated(range.get(0), options);
            parts.add((lead + p.symbol() + " = " + number(options.number(range.get(1)), 3) + " to "
                            + number(options.number(range.get(2)), 3) + " " + p.unit())
                    .strip());
            lead = "";
        }
        if (options.has(Measure.WAVE)) parts.add(options.text(Measure.WAVE) + " wave");
        return parts;
    }
}
