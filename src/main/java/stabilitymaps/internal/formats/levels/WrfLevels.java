package stabilitymaps.internal.formats.levels;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.formats.settings.Namelist;
import stabilitymaps.internal.formats.settings.OtherModel;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.TextFile;

/** WRF's {@code eta_levels}, as its terrain-following coordinate has them: p = η (pₛ − p_top) + p_top. */
final class WrfLevels implements LevelFormat {
    private static final Pattern ETA = Pattern.compile("(?im)^[^!\\n]{0,200}\\beta_levels\\b");
    /** The default of p_top_requested in WRF's Registry. */
    private static final double TOP = 5000;

    @Override
    public String name() {
        return "WRF's eta_levels";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.has(ETA);
    }

    @Override
    public Coefficients read(InputFile file) {
        Namelist namelist = Namelist.parse(file.path(), file.text(MAX_MEGABYTES));
        List<Namelist.Element> all =
                List.copyOf(namelist.array("DOMAINS", "ETA_LEVELS", 1).values());
        if (all.isEmpty() || all.get(0).value() < 0) throw OtherModel.WRF.refuseLevels(file);
        // Those of nests follow the outer domain's.
        int count = IntStream.range(1, all.size())
                .filter(i -> all.get(i).value() == 0)
                .map(i -> i + 1)
                .findFirst()
                .orElse(all.size());
        Optional<Namelist.Element> stated =
                namelist.array("DOMAINS", "E_VERT", 1).values().stream().findFirst();
        if (stated.isPresent() && stated.get().value() != count) {
            throw TextFile.error(
                    file.path(),
                    stated.get().line(),
                    "e_vert is " + Numbers.format(stated.get().value()) + ", but there are " + count + " eta_levels");
        }
        Optional<Namelist.Element> given = namelist.array("DOMAINS", "P_TOP_REQUESTED", 1).values().stream()
                .findFirst();
        double top = given.map(Namelist.Element::value).orElse(TOP);
        double[] eta =
                all.stream().limit(count).mapToDouble(Namelist.Element::value).toArray();
        return new Coefficients(
                Arrays.stream(eta).map(e -> top * (1 - e)).toArray(),
                eta,
                1,
                all.stream().mapToInt(Namelist.Element::line).toArray(),
                "B = η and A = p_top (1 − η), as for hybrid_opt = 0"
                        + (given.isEmpty() ? " and WRF's default p_top" : "")
                        + (count < all.size() ? ", of the outer domain" : ""));
    }
}
