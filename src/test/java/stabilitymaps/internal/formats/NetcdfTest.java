package stabilitymaps.internal.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stabilitymaps.Cases;
import stabilitymaps.Shared;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.column.Sounding;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.formats.levels.LevelFile;
import stabilitymaps.internal.formats.netcdf.Netcdf;
import stabilitymaps.internal.formats.netcdf.Place;
import stabilitymaps.internal.formats.netcdf.Variable;
import stabilitymaps.internal.formats.sounding.SoundingFile;
import stabilitymaps.internal.task.Tasks;

/** NetCDF as Unidata's own programs write and read it. */
class NetcdfTest {
    private static final String GRID = """
            netcdf grid {
            dimensions: time = UNLIMITED; level = 3; lat = 2; lon = 3; one = 1;
            variables:
              double time(time); time:units = "days since 2000-01-01"; time:calendar = "noleap";
              int level(level); level:units = "millibars";
              float lat(lat); lat:units = "degrees_north";
              float lon(lon); lon:units = "degrees_east";
              short t(time, level, lat, lon); t:units = "K"; t:scale_factor = 0.5; t:add_offset = 200.; t:_FillValue = -1s; PACKING
              byte flag(time); char name(level); float unwritten(level, lon); double scalar;
            data:
              time = 58, 59; level = 100, 500, 1000; lat = 60, 50; lon = 0, 120, 240; flag = 1, -2; name = "abc"; scalar = 2.5;
              t = 1, 2, 3, 4, 5, 6,  81, 82, 83, 84, 85, 86,  161, 162, 163, 164, 165, 166,
                  11, 12, 13, 14, 15, 16,  91, 92, 93, 94, 95, 96,  171, 172, 173, 174, _, 176;
            }""";

    private static final String HISTORY = """
            netcdf history {
            dimensions: time = 1; lev = 2; ilev = 3; ncol = 3;
            variables:
              double lev(lev); lev:units = "hPa"; double hyam(lev); double hybm(lev); double hyai(ilev); double hybi(ilev); double P0;
              double lat(ncol); double lon(ncol); float PS(time, ncol); PS:units = "Pa"; float T(time, lev, ncol); T:units = "K";
            data:
              lev = 251, 750; hyam = 0.101, 0.1; hybm = 0.15, 0.65; hyai = 0.002, 0.2, 0; hybi = 0, 0.3, 1; P0 = 100000;
              lat = 0, 89, 80; lon = 0, 180, 0; PS = 100000, 80000, 90000; T = 230, 210, 220, 290, 250, 260;
            }""";

    @TempDir
    Path folder;

    private Path ncgen(String cdl, String kind) throws IOException, InterruptedException {
        Cases.needs("ncgen");
        String packing =
                kind.startsWith("nc4") ? "t:_DeflateLevel = 5; t:_Shuffle = \"true\"; t:_ChunkSizes = 1, 2, 1, 2;" : "";
        Files.writeString(folder.resolve("in.cdl"), cdl.replace("PACKING", packing));
        Cases.Ran ran = Cases.run(folder, "ncgen", "-k", kind, "-o", "in.nc", "in.cdl");
        assertEquals(0, ran.status(), ran.err());
        return folder.resolve("in.nc");
    }

    private static Sounding profile(Path file, String lat, String lon, String time) {
        return SoundingFile.read(file, new Place(lat, lon, time), Samples.AIR, Tasks.SILENT);
    }

    /** Compares every number of every variable with what ncdump prints, which is not unpacked. */
    private void assertAgreesWithNcdump(Path file, int variables) throws IOException, InterruptedException {
        Cases.needs("ncdump");
        String data =
                Cases.run(folder, "ncdump", "-p", "9,17", file.toString()).out().split("\ndata:\n")[1];
        Map<String, String> dumped = Pattern.compile("(\\w+) =([^;]*);")
                .matcher(data)
                .results()
                .collect(Collectors.toMap(m -> m.group(1), m -> m.group(2)));
        int compared = Netcdf.read(file, netcdf -> {
            for (Variable variable : netcdf.variables()) {
                double scale = variable.attributes().get("scale_factor") instanceof double[] factor ? factor[0] : 1;
                double offset = variable.attributes().get("add_offset") instanceof double[] shift ? shift[0] : 0;
                double missing =
                        variable.attributes().get("missing_value") instanceof double[] mark ? mark[0] : Double.NaN;
                double[] expected = Stream.of(dumped.get(variable.name()).split(","))
                        .mapToDouble(Numbers::parse)
                        .toArray();
                double[] found = variable.values();
                assertEquals(expected.length, found.length, variable.name());
                for (int i = 0; i < found.length; i++) {
                    double value = expected[i] == missing ? Double.NaN : expected[i] * scale + offset;
                    assertEquals(value, found[i], Double.isNaN(value) ? 0 : 1e-8 * Math.abs(value), variable.name());
                }
            }
            return netcdf.variables().size();
        });
        assertEquals(variables, compared);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nc3", "nc6", "nc5", "nc4", "nc7"})
    void theNearestColumnIsUnpackedFromEveryKindOfFile(String kind) throws Exception {
        Path file = ncgen(GRID, kind);
        assertAgreesWithNcdump(file, 8);
        assertArrayEquals(
                new double[] {203, 243, 283}, profile(file, "52N", "110W", "").temperatures());
        // There is no 29 February in this calendar, and the lowest level is filled.
        Sounding filled = profile(file, "50", "130", "2000-03-01T03:00");
        assertArrayEquals(new double[] {207.5, 247.5}, filled.temperatures());
        assertArrayEquals(new double[] {1e4, 5e4}, filled.pressures());
        assertRefused(() -> profile(file, "", "", ""), "give lat and lon", "50 to 60");
        assertRefused(() -> profile(file, "95", "0", ""), "lat = 95");
        assertRefused(() -> profile(file, "50", "0", "noon"), "time = noon");
        assertRefused(() -> LevelFile.read(file, Tasks.SILENT), "no hybrid half levels", "level");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nc3", "nc4"})
    void aHistoryFileHasBothLevelsAndProfiles(String kind) throws Exception {
        Path file = ncgen(HISTORY, kind);
        assertArrayEquals(
                new double[] {200, 20000, 0}, LevelFile.read(file, Tasks.SILENT).a(), 1e-9);
        // Across the pole, the second column is the nearest.
        Sounding polar = profile(file, "88", "0", "");
        assertArrayEquals(new double[] {22100, 62000}, polar.pressures(), 1e-9);
        assertArrayEquals(new double[] {210, 250}, polar.temperatures());
        assertEquals(80000, polar.surface());
        assertEquals(
                "89",
                Cases.map("levels=[%s] profile=[%s] lat=89 lon=0 x=tref xsteps=2 ysteps=2", file, file)
                        .parameters()
                        .get("lat"));
    }

    @Test
    void nominalPressuresAreNotTakenForRealOnesInSilence() throws Exception {
        String cdl =
                "netcdf u { dimensions: pfull = 2; variables: float pfull(pfull); pfull:units = \"mb\"; pfull:long_name = \"ref full pressure level\";"
                        + " float tmp(pfull); tmp:units = \"K\"; float pressfc; :ak = 0., 20000., 0.; :bk = 0., 0.2, 1.; data: pfull = 200, 700; tmp = 220, 260; pressfc = 60000; }";
        assertArrayEquals(
                new double[] {16000, 46000},
                profile(ncgen(cdl, "nc4"), "", "", "").pressures(),
                1e-9);
        List<String> notes = new ArrayList<>();
        SoundingFile.read(ncgen(cdl.replace("pressfc", "other"), "nc3"), Place.ANY, Samples.AIR, Shared.noting(notes));
        assertTrue(notes.get(0).contains("nominal pressures"), notes::toString);
    }

    @Test
    void cmipBoundsAndWrfLevelsAreHalfLevels() throws Exception {
        Path cmip = ncgen(
                "netcdf c { dimensions: lev = 2; b = 2; variables: double ap_bnds(lev, b); double b_bnds(lev, b);"
                        + " data: ap_bnds = 0, 20000, 20000, 300; b_bnds = 1, 0.3, 0.3, 0; }",
                "nc4");
        assertArrayEquals(
                new double[] {300, 20000, 0}, LevelFile.read(cmip, Tasks.SILENT).a());
        Path wrf = ncgen(
                "netcdf w { dimensions: Time = 2; k = 3; variables: float ZNW(Time, k); float P_TOP(Time);"
                        + " data: ZNW = 1, 0.5, 0, 1, 0.5, 0; P_TOP = 5000, 5000; }",
                "nc3");
        assertArrayEquals(
                new double[] {5000, 2500, 0}, LevelFile.read(wrf, Tasks.SILENT).a());
    }

    /** Nothing was written, so the file is sparse; read whole, it would not fit in the heap. */
    @Test
    void ofAFileOfGigabytesOnlyTheColumnIsRead() throws Exception {
        Cases.needs("ncgen");
        Files.writeString(
                folder.resolve("big.cdl"),
                "netcdf big { dimensions: time = 400; p = 2; y = 1000; x = 1000; variables: float p(p);"
                        + " p:units = \"Pa\"; float t(time, p, y, x); t:units = \"K\"; t:add_offset = 250.; data: p = 10000, 90000; }");
        assertEquals(
                0,
                Cases.run(folder, "ncgen", "-x", "-k", "nc6", "-o", "big.nc", "big.cdl")
                        .status());
        assertTrue(Files.size(folder.resolve("big.nc")) > 3e9);
        assertArrayEquals(
                new double[] {250, 250},
                profile(folder.resolve("big.nc"), "", "", "").temperatures());
    }

    @Test
    void realFilesAgreeWithNcdump() throws Exception {
        Path sonde = Shared.model("soundings/arm_sonde.cdf");
        assertAgreesWithNcdump(sonde, 26);
        assertEquals(98699, profile(sonde, "", "", "").surface(), 0.01);
        assertAgreesWithNcdump(Shared.model("soundings/era5_pl.nc"), 8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nc3", "nc4"})
    void anyDamageGivesAResultOrOneLine(String kind) throws Exception {
        byte[] whole = Files.readAllBytes(ncgen(GRID, kind));
        Random random = new Random(12);
        int[] refused = new int[1];
        assertTimeoutPreemptively(Duration.ofMinutes(4), () -> {
            for (int i = 0; i < 3 * Integer.getInteger("stabilitymaps.damages", 100); i++) {
                byte[] bytes = Arrays.copyOf(whole, i % 3 == 0 ? 8 + random.nextInt(whole.length - 8) : whole.length);
                for (int n = i % 3 * 3; n > 0; n--) bytes[random.nextInt(4, bytes.length)] = (byte) random.nextInt(256);
                Path file = Files.write(folder.resolve("damaged.nc"), bytes);
                try {
                    assertTrue(profile(file, "50", "0", "59").top() > 0);
                } catch (InputException e) {
                    assertTrue(e.getMessage().contains("damaged.nc"), e.getMessage());
                    refused[0]++;
                }
            }
        });
        assertTrue(refused[0] > 50);
    }
}
