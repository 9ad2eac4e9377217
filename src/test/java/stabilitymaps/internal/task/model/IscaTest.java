package stabilitymaps.internal.task.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stabilitymaps.api.ModelReport;
import stabilitymaps.internal.engine.column.Levels;
import stabilitymaps.internal.formats.levels.LevelFile;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.Options;

/** Isca's namelist. */
class IscaTest {
    @TempDir
    Path folder;

    private Path namelist(String dynamics) throws IOException {
        return Files.writeString(
                folder.resolve("input.nml"),
                "&main_nml days = 30, dt_atmos = 600, calendar = 'thirty_day' /\n&spectral_dynamics_nml\n " + dynamics
                        + " /\n");
    }

    @Test
    void itsKeysBecomeOurParameters() throws IOException {
        Path file = namelist(
                "robert_coeff = .1, raw_filter_coeff = 0.53, alpha_implicit = 0.55, num_steps = 2, num_spherical = 86");
        Map<String, String> read = Tasks.CHECK
                .resolve(Options.of(Map.of("namelist", file)), Tasks.SILENT)
                .asMap();
        assertEquals(
                List.of("hydrostatic", "3tl", "300", "0.1", "0.53", "0.1", "300"),
                Stream.of("system", "scheme", "dt", "asselin", "williams", "epsilon", "tref")
                        .map(read::get)
                        .toList());
        assertEquals(Math.PI * 6.376e6 / Math.sqrt(85 * 86), Double.parseDouble(read.get("dx")), 1);
    }

    @Test
    void adviceIsInItsOwnKeys() throws IOException {
        ModelReport report = Tasks.CHECK
                .run(Options.of(Map.of("namelist", namelist("use_implicit = .false."))), Tasks.SILENT)
                .value();
        assertEquals("unstable", report.verdict());
        assertEquals(Set.of("dt_atmos"), report.advice().keySet());
        assertTrue(report.text().matches("(?s).*dt_atmos = \\d+,.*"), report.text());
    }

    @Test
    void itsLevelsFollowFromItsFormula() throws IOException {
        Levels levels = LevelFile.read(
                namelist(
                        "num_levels = 2, vert_coord_option = 'uneven_sigma', surf_res = 0.2, scale_heights = 11., exponent = 2"),
                Tasks.SILENT);
        assertArrayEquals(new double[] {0, Math.exp(-11 * (0.2 * 0.5 + 0.8 * 0.25)), 1}, levels.b(), 1e-15);
        assertEquals(18, LevelFile.read(namelist(""), Tasks.SILENT).layers());
    }
}
