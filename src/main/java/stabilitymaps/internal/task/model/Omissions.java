package stabilitymaps.internal.task.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The parts of a model that bear on its stability and that the analysis leaves out. */
final class Omissions {
    private static final Map<String, String> LEFT_OUT = new TreeMap<>(Map.of(
            "NOPT_SITRA", "a SITRA that varies with height",
            "LIMPF", "implicit Coriolis terms",
            "LRUBC", "a radiative upper boundary",
            "LMIXETTLS", "a mixture of SETTLS and NESC",
            "LSETTLSVF", "a filter on SETTLS",
            "LSIDG", "the map factor in the implicit operator",
            "LSACC", "the SACC equations",
            "LNHEE_REFINE_SILAPL", "terms for the terrain in the implicit operator"));
    private static final List<String> TRAJECTORIES =
            List.of("LPC_CHEAP", "LPC_CHEAP2", "LSETTLST", "LSETTLSV", "LNESCT", "LNESCV", "LELTRA");

    private Omissions() {}

    /** Names those that are on, whether by the file or, as sudyn.F90 sets them, without it. */
    static void remarkOn(ModelKeys keys, boolean ecmwf, boolean lagrangian, boolean twoLevel) {
        Map<String, String> implied = new HashMap<>();
        if (ecmwf && twoLevel) implied.put("LIMPF", "on by default");
        if (ecmwf && lagrangian) implied.put("LSETTLSVF", "on by default");
        boolean global = !keys.isOn("LELAM");
        if (global && keys.find("RSTRET").isPresent() && keys.number(1, "RSTRET") != 1) {
            implied.put("LSIDG", "on, since RSTRET is not 1");
        } else if (global && !ecmwf && keys.isOn("NSUPERSEDE")) {
            implied.put("LSIDG", "on if the grid of the initial file is stretched");
        }
        LEFT_OUT.forEach((key, what) -> {
            boolean given = keys.find(key).isPresent();
            if (given ? keys.isOn(key) : implied.containsKey(key)) {
                keys.remark(key + " cannot be represented, and is left out: " + what
                        + (given ? "" : " (" + implied.get(key) + ")"));
            }
        });
        String still = TRAJECTORIES.stream().filter(keys::isOn).collect(Collectors.joining(", "));
        if (!still.isEmpty()) keys.remark("these bear on trajectories only, and have no effect at rest: " + still);
        if (!twoLevel
                && keys.find("REPSP1").isPresent()
                && keys.number(0, "REPSP1") != keys.number(ecmwf ? 0.1 : 0.05, "REPS1")) {
            keys.remark("REPSP1 is left out: the surface pressure is filtered like the other variables");
        }
    }
}
