package stabilitymaps.internal.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Warmup;
import stabilitymaps.Cases;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.map.MapPlan;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.OptionLine;

/** The time of a whole map, through the same plan and sweep as the commands. */
@org.openjdk.jmh.annotations.State(Scope.Benchmark)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx4g")
public class MapBenchmark {
    /** The options of the map. */
    @Param("iterations=2")
    public String options;

    @Benchmark
    public MapData map() {
        return MapPlan.of(Cases.values(OptionLine.parse(options)), FileSources.READER, Tasks.SILENT)
                .compute(Tasks.SILENT);
    }
}
