package stabilitymaps.internal.formats.settings;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.formats.text.InputFile;

/** Models whose settings we know by sight but cannot use, and what comes nearest to them. */
public enum OtherModel {
    GEM(
            "GEM",
            "dyn_fisl|gem_cfgs|dyn_kernel|vert_layers",
            "whose equations, in a log-pressure coordinate, are not among the systems. The nearest options are"
                    + " system=euler scheme=2tl, with tref from Cstv_tstr_8, iterations from Schm_itcn and dt from Step_dt",
            "whose hyb are not A and B: give a list of σ, or A and B in pressure"),
    ISCA(
            "Isca",
            "spectral_dynamics_nml|idealized_moist_phys_nml",
            "whose keys are not read. The nearest options are system=hydrostatic scheme=3tl tref=300,"
                    + " with asselin from robert_coeff and dt from dt_atmos",
            "which makes its levels by a formula: give one of its NetCDF output files, which have pk and bk"),
    WRF(
            "WRF",
            "domains|time_control",
            "whose split-explicit step is not among the schemes. Its eta_levels can be given as levels",
            "and lists no eta_levels: give a wrfinput or wrfout file, which has those that WRF chose"),
    MPAS(
            "MPAS",
            "nhyd_model",
            "whose split-explicit step is not among the schemes",
            "whose levels are heights: give a list of σ"),
    ICON(
            "ICON",
            "nonhydrostatic_nml|sleve_nml|run_nml",
            "whose vertically implicit step is not among the schemes",
            "whose levels are heights: give a list of σ");

    private final String name;
    private final Pattern groups;
    private final String settings;
    private final String levels;

    OtherModel(String name, String groups, String settings, String levels) {
        this.name = name;
        this.groups = Pattern.compile("(?im)^\\h*+&(" + groups + ")\\b");
        this.settings = settings;
        this.levels = levels;
    }

    /** The model whose namelist a file is, if it is one of these. */
    public static Optional<OtherModel> of(InputFile file) {
        return Stream.of(values()).filter(model -> file.has(model.groups)).findFirst();
    }

    /** The refusal of its file as settings. */
    InputException refuseSettings(InputFile file) {
        return new InputException(file.path() + " holds the settings of " + name + ", " + settings);
    }

    /** The refusal of its file as levels. */
    public InputException refuseLevels(InputFile file) {
        return new InputException(file.path() + " holds the settings of " + name + ", " + levels);
    }
}
