package stabilitymaps.internal.engine.column;

import java.util.List;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Parameter;

/** The parameters of a column of any kind. */
public final class Layers {
    /** The words for the generic levels, and for the standard atmosphere. */
    public static final String HYBRID = "hybrid", STANDARD = "standard";

    public static final Parameter LEVELS = Parameter.text(
                    "levels",
                    Parameter.Kind.INPUT_FILE,
                    "Levels",
                    "a file of levels, a list of σ, a number of equal σ layers, or hybrid for 20 generic ones")
            .byDefault(HYBRID)
            .stated();
    public static final Parameter PROFILE = Parameter.text(
                    "profile",
                    Parameter.Kind.INPUT_FILE,
                    "Profile",
                    "a sounding, table or NetCDF file; standard, tropical, midlatitude or polar; one temperature in K, or one for each layer")
            .byDefault(STANDARD)
            .stated();
    public static final Parameter PS = Parameter.number(
                    "ps", "Surface pressure", Domain.atLeast(5000), "surface pressure; a sounding's own by default")
            .written("pₛ", "Pa")
            .byDefault(101325)
            .along(5e4, 1.1e5, false)
            .stated();
    public static final Parameter PREF = Parameter.number(
                    "pref", "Reference pressure", Domain.atLeast(5000), "surface pressure of the reference state")
            .written("p*", "Pa")
            .byDefault(100000)
            .along(6e4, 1.2e5, false)
            .stated();
    public static final Parameter REFPROFILE = Parameter.text(
                    "refprofile",
                    Parameter.Kind.INPUT_FILE,
                    "Reference profile",
                    "a reference profile in place of tref, given as profile is")
            .ifAbsent("tref");
    public static final Parameter TOFFSET = Parameter.number(
                    "toffset", "Warming", Domain.FINITE, "added to the atmosphere's temperatures")
            .written("ΔT", "K")
            .byDefault(0)
            .along(-60, 60, false);

    public static final Parameter ADJUST = Parameter.flag(
            "adjust", "Mix unstable layers", "mix the atmosphere's steepest layers until they are statically stable");

    public static final Parameter LAT = Parameter.text(
                    "lat",
                    Parameter.Kind.TEXT,
                    "Latitude",
                    "latitude of the column to take from a gridded profile, in degrees north")
            .yielding();
    public static final Parameter LON = Parameter.text(
                    "lon", Parameter.Kind.TEXT, "Longitude", "longitude of that column, in degrees east")
            .yielding();
    public static final Parameter TIME = Parameter.text(
                    "time",
                    Parameter.Kind.TEXT,
                    "Date and time",
                    "time of the profile to take from a file of several, such as 2020-01-31T06:00")
            .ifAbsent("the first")
            .yielding();

    /** The parameters that pick a profile from a file of many. */
    public static final List<Parameter> PLACE = List.of(LAT, LON, TIME);

    /** The other parameters that only columns have. */
    public static final List<Parameter> OWN = List.of(LEVELS, PROFILE, PS, PREF, REFPROFILE, TOFFSET, ADJUST);

    private Layers() {}
}
