package stabilitymaps.internal.task.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.column.Climate;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.parameter.Words;

/** The cases that one check covers: each atmosphere, at rest and in wind, along an axis of the grid and along its diagonal. */
public record Survey(List<Case> cases) {
    public static final Parameter ATMOSPHERES = Parameter.text(
                    "atmospheres",
                    Parameter.Kind.TEXT,
                    "Atmospheres",
                    "true checks a column in tropical, mid-latitude and polar-winter air, each at sea level and over 3,000 m of ground;"
                            + " or give your own profiles, each with any surface pressure in Pa, such as 'sonde.txt; polar@60000'")
            .switchable()
            .yielding();

    private static final int MOST_ATMOSPHERES = 24;

    /** One of them. */
    public record Case(String name, Check check) {}

    /** Whether some options ask for several atmospheres. */
    public static boolean hasAtmospheres(Values options) {
        return options.has(ATMOSPHERES) && !Parameter.isNo(options.text(ATMOSPHERES));
    }

    /** The cases that some options ask for. */
    public static Survey of(Values options, Monitor monitor) {
        List<Case> cases = new ArrayList<>();
        double wind = Math.abs(options.number(Flow.WIND));
        atmospheres(options, monitor).forEach((air, profile) -> {
            Values resting = options.with(profile).without(wind == 0 ? List.of() : List.of(Flow.WIND, Flow.ADVECTION));
            Check still = Check.of(resting, monitor);
            String name = air.isEmpty() ? still.airInWords() : air;
            boolean diagonal = still.problem().omitsDiagonal();
            for (boolean turned : diagonal ? List.of(false, true) : List.of(false)) {
                String way = name + (turned ? ", diagonal wave" : "");
                Values turn = turned ? Values.NONE.with(Flow.DIAGONAL, true) : Values.NONE;
                cases.add(new Case(
                        way + (wind == 0 ? "" : ", at rest"), turned ? Check.of(resting.with(turn), monitor) : still));
                if (wind > 0) {
                    cases.add(new Case(
                            way + ", wind up to " + Numbers.format(wind) + " m/s",
                            Check.of(options.with(profile).with(turn).with(Flow.WIND, wind), monitor)
                                    .inWindsUpTo(wind)));
                }
            }
        });
        if (wind > 0) {
            monitor.note("the wind is uniform and advected as advection = " + options.text(Flow.ADVECTION)
                    + "; that is the harsh case, since shear would take deep waves out of phase");
        }
        return new Survey(List.copyOf(cases));
    }

    /** The profile and the surface pressure of each atmosphere, by name. One that is not named is that of the options. */
    public static Map<String, Values> atmospheres(Values options, Monitor monitor) {
        if (!hasAtmospheres(options)) return Map.of("", Values.NONE);
        if (Systems.selected(options).layered().isEmpty()) {
            throw options.refuse(
                    ATMOSPHERES,
                    "is not allowed with system " + options.text(Systems.SYSTEM)
                            + ", whose air is isothermal: it needs a column");
        }
        Map<String, Values> all = new LinkedHashMap<>();
        if (!options.isDefault(Layers.PROFILE)) all.put("the given profile", Values.NONE);
        String list = options.text(ATMOSPHERES).strip();
        if (Parameter.isYesOrNo(list)) {
            if (!options.isDefault(Layers.PS) && all.isEmpty()) {
                monitor.note("ps is ignored: each of the atmospheres has its own");
            }
            for (Climate climate : Climate.values()) {
                Values profile = Values.NONE.with(Layers.PROFILE, climate.key());
                all.put(climate.title() + ", sea level", profile.withFrom(Values.NONE, Layers.PS));
                all.put(climate.title() + ", over 3,000 m", profile.with(Layers.PS, climate.highGround()));
            }
            return all;
        }
        for (String entry : list.split(list.contains(";") ? ";" : ",")) {
            Matcher parts = Pattern.compile("(.*?)\\s*@\\s*([^@/\\\\]*)").matcher(entry.strip());
            if (entry.isBlank()) continue;
            all.put(
                    Words.excerpt(entry.replaceAll(".*[/\\\\]", ""))
                            + (all.keySet().stream().anyMatch(entry.strip()::endsWith)
                                    ? " (" + (all.size() + 1) + ")"
                                    : ""),
                    parts.matches() && !parts.group(1).isEmpty()
                            ? Values.NONE.with(Layers.PROFILE, parts.group(1)).withParsed(Layers.PS, parts.group(2))
                            : Values.NONE.with(Layers.PROFILE, entry.strip()));
        }
        if (all.isEmpty() || all.size() > MOST_ATMOSPHERES) {
            throw options.refuse(ATMOSPHERES, "is not allowed: it must list 1 to " + MOST_ATMOSPHERES + " profiles");
        }
        return all;
    }

    /** The first case, which is at rest. */
    public Check first() {
        return cases.get(0).check;
    }
}
