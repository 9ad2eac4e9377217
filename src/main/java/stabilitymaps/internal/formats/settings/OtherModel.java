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

    WRF(
            "WRF",
            "domains|time_control",
            "whose keys are not read. The nearest options are model=wrf, with dt from time_step, dx, epsilon from epssm and divdamp from smdiv. Its eta_levels can be given as levels",
            "and lists no eta_levels: give a wrfinput or wrfout file, which has those that WRF chose"),
    MPAS(
            "MPAS",
            "nhyd_model",
            "whose keys are not read. The nearest options are model=mpas, with dt a third of config_dt, dx from config_len_disp, epsilon from config_epssm and divdamp from config_smdiv",
            "whose levels are heights: give a list of σ"),
    ICON(
            "ICON",
            "nonhydrostatic_nml|sleve_nml|run_nml",
            "whose predictor–corrector step is not among the schemes. The nearest options are system=euler-height splitting=backward scheme=trap2-232",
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
