package stabilitymaps.internal.task.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.scheme.ici.Ici;

/** Advice in the keys of ARPEGE, AROME and the IFS. What they accept follows the aborts in sudyna.F90 and sudyn.F90. */
record IfsDialect(Optional<IfsSettings> model) implements Dialect {
    private static final Map<Knob, String> KEYS = new EnumMap<>(Map.of(
            Knob.TREF,
            "SITR",
            Knob.TACOUSTIC,
            "SITRA",
            Knob.PREF,
            "SIPR",
            Knob.ITERATIONS,
            "NSITER",
            Knob.EPSILON,
            "VESL",
            Knob.DT,
            "TSTEP"));

    @Override
    public List<Knob> knobs() {
        return List.copyOf(KEYS.keySet());
    }

    @Override
    public String key(Knob knob) {
        return KEYS.get(knob);
    }

    @Override
    public String spell(Knob knob, BigDecimal value) {
        return (knob == Knob.ITERATIONS ? value.subtract(BigDecimal.ONE) : value).toPlainString();
    }

    @Override
    public Optional<String> obstacle(Knob knob, Problem problem) {
        boolean lagrangian = model.map(IfsSettings::isLagrangian).orElse(true);
        if (knob == Knob.EPSILON && !lagrangian) return Optional.of("the model heeds it only with LSLAG");
        if (knob != Knob.ITERATIONS) return Optional.empty();
        if (lagrangian && problem.scheme() == Schemes.LEAPFROG) {
            return Optional.of("the three-time-level semi-Lagrangian scheme has no corrector");
        }
        return model.filter(m -> m.isOn("LRUBC")).map(m -> "LRUBC needs NSITER=1");
    }

    @Override
    public List<String> lines(Knob knob, BigDecimal value) {
        String text = spell(knob, value);
        List<String> lines = new ArrayList<>(
                List.of(key(knob) + "=" + text + (knob == Knob.ITERATIONS || text.contains(".") ? "," : ".,")));
        if (betaWithoutXidt(knob).isPresent()) lines.add("XIDT=0.,");
        if (knob != Knob.ITERATIONS) return lines;
        boolean corrects = value.intValue() > 1;
        lines.add(corrects ? "LPC_FULL=.TRUE.," : "LPC_FULL=.FALSE.,");
        List<String> on = Stream.of("LPC_CHEAP", "LPC_CHEAP2", "LPC_SPHY")
                .filter(key -> model.filter(m -> m.isOn(key)).isPresent())
                .toList();
        for (String key : on) {
            // Each needs a corrector. The cheap ones need trajectories too, and LPC_CHEAP admits neither of the others.
            boolean clashes = key.equals("LPC_CHEAP") && on.size() > 1
                    || key.startsWith("LPC_CHEAP") && !model.orElseThrow().isLagrangian();
            if (!corrects || clashes) lines.add(key + "=.FALSE.,");
        }
        return lines;
    }

    @Override
    public Values options(Knob knob, BigDecimal value) {
        Values change = Dialect.super.options(knob, value);
        OptionalDouble beta = betaWithoutXidt(knob);
        return beta.isPresent() ? change.with(Stepping.BETA, beta.getAsDouble()) : change;
    }

    @Override
    public Optional<Values> implied(Knob knob, Problem problem) {
        String terms = IfsSettings.decentredTerms(problem.scheme() != Schemes.LEAPFROG);
        return Optional.of(Values.NONE.with(Ici.FILTERED, terms))
                .filter(other -> knob == Knob.EPSILON
                        && !problem.options().text(Ici.FILTERED).equals(terms));
    }

    private OptionalDouble betaWithoutXidt(Knob knob) {
        return knob == Knob.EPSILON && model.isPresent() ? model.get().betaWithoutXidt() : OptionalDouble.empty();
    }

    @Override
    public Optional<String> remark(Knob knob) {
        return Optional.of("the LPC keys are in &NAMDYNA").filter(text -> knob == Knob.ITERATIONS);
    }
}
