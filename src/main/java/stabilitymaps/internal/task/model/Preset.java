package stabilitymaps.internal.task.model;

import java.util.List;
import stabilitymaps.internal.engine.flow.Diffuser;
import stabilitymaps.internal.engine.system.Physics;

/**
 * A model's usual settings, from its public files.
 *
 * @param origin the files and the version that they come from
 * @param options our options, over those of the namelist
 * @param namelist the keys of its dynamics, if it is one of the models whose namelists are read; else empty
 * @param diffuser its diffusion, if that is not in the namelist; else null
 * @param omitted what our equations leave out of it
 */
record Preset(
        String name, String title, String origin, String options, String namelist, Diffuser diffuser, String omitted) {
    private static final String LIMITED_AREA = "&NAMARG LECMWF=F, LELAM=T, LSLAG=T / &NAMDYNA LNHEE=T, LTWOTL=T, ";
    private static final String ALADIN_OMITS = "terrain slopes, moisture, rotation and the lateral boundaries";
    private static final String TACTUS = "ACCORD's tactus 0.24.1, cycle 49t2, on its default grid";
    private static final String HEVI = "system=euler-height splitting=vertical linearised=actual ";

    /** Spectral elements of degree 3 reach k = 1.83 over the mean distance of their nodes, so dx is 1.72 times that. */
    static final List<Preset> ALL = List.of(
            new Preset(
                    "arome",
                    "AROME",
                    "the operational namelist of cycle 46t1",
                    "dt=50 dx=1300",
                    LIMITED_AREA
                            + "LNESC=T, LPC_FULL=T / &NAMDYN NSITER=1, SITR=350, SITRA=100, SIPR=90000, VESL=0.05, XIDT=0, RDAMPDIV=20, RDAMPT=0, RDAMPVD=20, RDAMPPD=20 /",
                    null,
                    ALADIN_OMITS),
            new Preset(
                    "harmonie",
                    "HARMONIE-AROME",
                    TACTUS,
                    "dt=75 dx=2500",
                    LIMITED_AREA
                            + "LSETTLS=T, LPC_FULL=F / &NAMDYN NSITER=0, SITR=350, SITRA=70, SIPR=90000, VESL=0, XIDT=0.15, RDAMPDIV=10, RDAMPT=10, RDAMPVD=10, RDAMPPD=100000 /",
                    null,
                    ALADIN_OMITS),
            new Preset(
                    "alaro",
                    "ALARO",
                    TACTUS,
                    "dt=75 dx=2500",
                    LIMITED_AREA
                            + "LNESC=T, LPC_FULL=T, LSLHD_W=T, LSLHD_T=T, LSLHD_SVD=T, LSLHD_SPD=T / &NAMDYN NSITER=1, SITR=350, SITRA=100, SIPR=90000, VESL=0, XIDT=0, RDAMPDIV=5, RDAMPT=20, RDAMPVD=20, RDAMPPD=5, RDAMPDIVS=10, RDAMPVDS=15, REXPDH=2, SLEVDH=0.5, SLEVDHS=1, SDRED=1 /",
                    null,
                    "its semi-Lagrangian diffusion, " + ALADIN_OMITS),
            new Preset(
                    "arpege",
                    "ARPEGE",
                    "the operational namelist of cycle 48t1, at the finest spacing of its stretched grid and its reported step",
                    "dt=240 dx=5000",
                    "&NAMARG LECMWF=F, LSLAG=T / &NAMDYNA LTWOTL=T, LSETTLS=T / &NAMDYN SITR=350, SIPR=100000, VESL=0, XIDT=0, RDAMPDIV=4, RDAMPT=0 /",
                    null,
                    "the stretching, the vertical finite elements, terrain, moisture and rotation"),
            new Preset(
                    "ifs",
                    "IFS",
                    "the defaults of OpenIFS 49r1, at TCo1279 with ECMWF's recommended step",
                    "dt=450 dx=15643",
                    "&NAMARG LECMWF=T / &NAMCVER LVERTFE=T / &NAMDYN / &NAMDIM NSMAX=1279, NDGLG=2560 /",
                    null,
                    "the vertical finite elements, terrain, moisture and rotation"),
            new Preset(
                    "speedyweather",
                    "SpeedyWeather",
                    "the defaults of SpeedyWeather.jl 0.23, at T31",
                    "system=hydrostatic scheme=3tl asselin=0.05 williams=0.53 epsilon=1 tref=255 dt=2400 dx=635000 levels=8",
                    "",
                    power(635000, 8, 1 / 3600.0, 1 / 14400.0, 0),
                    "its reference profile, which is the global mean and for which 255 K stands; terrain, moisture and rotation"),
            new Preset(
                    "isca",
                    "Isca",
                    "its test case with realistic continents of January 2026, at T42",
                    "",
                    "&main_nml dt_atmos=720 / &spectral_dynamics_nml robert_coeff=0.03, reference_sea_level_press=1e5, damping_order=4 /",
                    null,
                    "terrain, moisture and rotation"),
            new Preset(
                    "climaatmos",
                    "ClimaAtmos",
                    "ClimaAtmos.jl 0.34, on its sphere of 16 elements an edge, with nodes 206 km apart",
                    HEVI + "scheme=ars343 dt=120 dx=354000 dz=30",
                    "",
                    hyperviscosity(5 * 0.1857 * Math.pow(206e3, 3), 0.2),
                    "the dispersion of its spectral elements, its sponges, terrain, moisture and rotation"),
            new Preset(
                    "e3sm",
                    "E3SM (EAM)",
                    "the hydrostatic defaults of EAM 3 at ne30, with nodes 111 km apart",
                    "system=hydrostatic scheme=e3sm-5 dt=300 dx=191000",
                    "",
                    hyperviscosity(1e15, 1),
                    "the dispersion of its spectral elements, its sponge, terrain, moisture and rotation"),
            new Preset(
                    "wrf",
                    "WRF",
                    "the defaults of WRF 4 and its real-data test case at 15 km",
                    "system=euler-height scheme=wrf substeps=4 epsilon=0.1 divdamp=0.1 grid=c advection=upwind5 dt=90 dx=15000 dz=30",
                    "",
                    null,
                    "its mass coordinate, its filter of the external mode, its mixing, terrain, moisture and rotation"),
            new Preset(
                    "mpas",
                    "MPAS",
                    "the defaults of MPAS-Atmosphere 8.3.1 on its 120 km mesh, where config_dt = 720 s makes three steps",
                    "system=euler-height scheme=mpas substeps=2 epsilon=0.1 divdamp=0.1 grid=c advection=upwind3 dt=240 dx=120000 dz=50",
                    "",
                    null,
                    "its hexagons, for which a square grid stands; its lighter upwinding, its mixing, terrain, moisture and rotation"));

    /** Rates of the shortest wave for the wind, the temperature and the rest, which fall with a power of k. */
    private static Diffuser power(double dx, double order, double wind, double temperature, double others) {
        return (variable, pressures, at) -> Math.pow(OwnDiffusion.shortness(at, dx), order)
                * switch (variable.kind()) {
                    case WIND -> wind;
                    case TEMPERATURE -> temperature;
                    default -> others;
                };
    }

    /** A coefficient of ∇⁴ in m⁴/s, of which the vertical wind gets a share. */
    private static Diffuser hyperviscosity(double coefficient, double share) {
        return (variable, pressures, at) -> coefficient
                * Math.pow(at.get(Physics.K), 4)
                * switch (variable.kind()) {
                    case WIND, TEMPERATURE -> 1;
                    case VERTICAL_WIND -> share;
                    default -> 0;
                };
    }

    static Preset named(String name) {
        return ALL.stream().filter(preset -> preset.name.equals(name)).findAny().orElseThrow();
    }
}
