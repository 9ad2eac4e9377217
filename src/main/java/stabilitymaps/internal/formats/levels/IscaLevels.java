package stabilitymaps.internal.formats.levels;

import java.util.Arrays;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.column.Levels;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.formats.settings.IscaNamelist;
import stabilitymaps.internal.formats.settings.Namelist;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.TextFile;

/** The levels that Isca makes from its namelist, by the formulas of its vert_coordinate.F90. */
final class IscaLevels implements LevelFormat {
    private static final String GROUP = "SPECTRAL_DYNAMICS_NML";

    @Override
    public String name() {
        return "Isca's namelist";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.has(IscaNamelist.GROUP);
    }

    private static double number(Namelist namelist, String key, double otherwise) {
        return namelist.array(GROUP, key, 1).values().stream()
                .findFirst()
                .map(Namelist.Element::value)
                .orElse(otherwise);
    }

    @Override
    public Coefficients read(InputFile file) {
        Namelist namelist = Namelist.parse(file.path(), file.text(MAX_MEGABYTES));
        String option = namelist.entries().stream()
                .filter(entry -> entry.group().equals(GROUP) && entry.key().equals("VERT_COORD_OPTION"))
                .flatMap(entry -> entry.values().stream())
                .reduce("even_sigma", (earlier, later) -> later)
                .replaceAll("['\" ]", "");
        double count = number(namelist, "NUM_LEVELS", 18);
        Domain counts = Domain.integers(1, Levels.MAX_LAYERS);
        if (!counts.contains(count)) throw new InputException(file.path() + ": num_levels must be " + counts);
        int layers = (int) count;
        double[] a = new double[layers + 1];
        double[] b = new double[layers + 1];
        switch (option) {
            case "even_sigma" -> b = Levels.sigma(layers).b();
            case "uneven_sigma" -> Arrays.setAll(b, i -> i == 0 ? 0 : uneven(namelist, 1 - i / count));
            case "hybrid" -> blend(namelist, a, b);
            case "input" -> {
                a = listed(namelist, "PK", layers);
                b = listed(namelist, "BK", layers);
            }
            default ->
                throw new InputException(file.path() + ": the levels of vert_coord_option = " + Words.excerpt(option)
                        + " are not in the file: give one of Isca's NetCDF output files, which have pk and bk");
        }
        return new Coefficients(a, b, 1, null, "the levels of vert_coord_option = " + option);
    }

    /** σ at a share ζ of the levels above the ground. */
    private static double uneven(Namelist namelist, double zeta) {
        double linear = number(namelist, "SURF_RES", 0.1);
        double height = linear * zeta + (1 - linear) * Math.pow(zeta, number(namelist, "EXPONENT", 2.5));
        return Math.exp(-height * number(namelist, "SCALE_HEIGHTS", 4));
    }

    /** Pressure levels above p_press turn into σ levels below p_sigma. */
    private static void blend(Namelist namelist, double[] a, double[] b) {
        double upper = number(namelist, "P_PRESS", 0.1);
        double lower = number(namelist, "P_SIGMA", 0.3);
        for (int i = 0; i < b.length; i++) {
            double sigma = uneven(namelist, 1 - i / (b.length - 1.0));
            double share = sigma <= upper
                    ? 0
                    : sigma >= lower ? 1 : Math.pow(Math.sin(Math.PI / 2 * (sigma - upper) / (lower - upper)), 2);
            a[i] = number(namelist, "REFERENCE_SEA_LEVEL_PRESS", 101325) * sigma * (1 - share);
            b[i] = sigma * share;
        }
    }

    /** What the namelist leaves out is zero. */
    private static double[] listed(Namelist namelist, String key, int layers) {
        double[] values = new double[layers + 1];
        namelist.array("VERT_COORDINATE_NML", key, 1).forEach((index, element) -> {
            if (index >= 1 && index <= values.length) {
                values[index - 1] = element.value();
            } else if (element.value() != 0) {
                throw TextFile.error(
                        namelist.file(),
                        element.line(),
                        key + " has more values than num_levels = " + layers + " allows");
            }
        });
        return values;
    }
}
