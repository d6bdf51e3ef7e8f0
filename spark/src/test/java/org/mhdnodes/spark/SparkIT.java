package org.mhdnodes.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.Table;

/** Sweeps on real Spark, started as a user would, against the same sweeps on local threads. */
@Timeout(900)
class SparkIT {
    private static final String MHD = Path.of("../mhd").toAbsolutePath().toString();
    private static final String CLUSTER = Path.of("cluster").toAbsolutePath().toString();

    /** Or the quicker worker could finish the sweep before the other has a task to lose. */
    private static final String AWAIT_BOTH_WORKERS =
            "-Dspark.cores.max=2 -Dspark.scheduler.minRegisteredResourcesRatio=1"
                    + " -Dspark.scheduler.maxRegisteredResourcesWaitingTime=300s";

    private final List<Process> started = new ArrayList<>();
    private final Map<String, String> environment = new HashMap<>();

    @TempDir
    private Path folder;

    private int port;

    @AfterEach
    void stopWhatStillRuns() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void localModeGivesTheLocalBitsWithTermsWallsAndRoundMeshes() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("cases.csv"), """
                label,problem,nx,end_time,scheme,safeguards,rho,left_u,right_u
                wave,alfven-wave,8,0.1,pccu,,,,
                own,formula,8,0.02,,,1+0.5*sin(2*pi*x),,
                torn,riemann,16,0.01,,false,,-100,100
                tube,brio-wu,24,0.02,,,,,
                fifth,orszag-tang,16,1,lcd-mp5,,,,
                held,z-pinch,16,0.1,,,,,
                stretched,parker-wind,20,0.1,,,,,
                walled,arcade,8,0.2,,,,,
                stirred,turbulence,8,0.1,,,,,
                cooled,thermal-instability,8,0.1,,,,,
                """);

        String measure = "--measure=rising = max(exp(50 * t))";

        finish(
                sweep(
                        "local",
                        MHD,
                        "sweep",
                        "cases.csv",
                        measure,
                        "--history-every=1",
                        "--labels",
                        "--estimate-errors",
                        "--oscillation"),
                "local");
        String said = finish(
                sweep(
                        "spark",
                        MHD,
                        "sweep",
                        "cases.csv",
                        measure,
                        "--history-every=1",
                        "--labels",
                        "--estimate-errors",
                        "--oscillation",
                        "--spark=local[2]"),
                "spark");

        assertThat(said).contains("Finished 10 cases", "1 of 10 cases failed");
        assertSameTables();
        assertThat(Double.valueOf(read("spark.csv").texts("rising_growth").get(4)))
                .isCloseTo(50, within(1e-6));
        assertThat(read("spark.csv").texts("rising_error")).anyMatch(error -> !error.isEmpty());
        assertThat(read("spark.histories").texts("case_label").get(0)).startsWith("problem = alfven-wave, nx = 8");
    }

    @Test
    void onJava25ASweepRunsAndACaseThatIsTooLargeIsNamedForWhatItIs() throws IOException, InterruptedException {
        java25().ifPresent(home -> environment.put("JAVA_HOME", home.toString()));
        environment.put("JAVA_OPTS", "-Xmx600m");
        Files.writeString(folder.resolve("cases.csv"), "nx,snapshot_every\n8,\n4000,\n300,1e-5\n");

        finish(
                start(
                        "spark",
                        MHD,
                        "sweep",
                        "cases.csv",
                        "--problem=orszag-tang",
                        "--end-time=4e-4",
                        "--spark=local[1]",
                        "--out=spark.csv",
                        "--states=states.csv"),
                "spark");

        List<String> rows = Files.readAllLines(folder.resolve("spark.csv"));
        assertThat(rows.get(1)).contains(",ok,");
        assertThat(rows.get(2))
                .contains("failed", "4000 x 4000", "--driver-memory")
                .doesNotContain("knime.ini");
        assertThat(rows.get(3)).contains("failed", "that its task can send back");
        assumeThat(environment).as("Java 25 lies beside this Java").containsKey("JAVA_HOME");
    }

    private static Optional<Path> java25() throws IOException {
        try (Stream<Path> homes =
                Files.list(Path.of(System.getProperty("java.home")).resolveSibling(""))) {
            for (Path home : homes.toList()) {
                Path release = home.resolve("release");
                if (Files.isRegularFile(release) && Files.readString(release).contains("JAVA_VERSION=\"25")) {
                    return Optional.of(home);
                }
            }
            return Optional.empty();
        }
    }

    @Test
    void aSubmittedSweepOutlivesAKilledWorker() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("cases.csv"), "problem,nx,theta\n" + thetas(24));
        finish(sweep("local", MHD, "sweep", "cases.csv"), "local");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        try {
            finish(start("cluster", CLUSTER, "start"), "cluster");
            Process sweep = sweep("spark", CLUSTER, "submit", "cases.csv", "--kernel=vector");
            while (sweep.isAlive() && !hasFinishedATask("worker-1")) {
                Thread.sleep(20);
            }
            finish(start("cluster", CLUSTER, "kill-worker", "1"), "cluster");

            assertThat(finish(sweep, "spark")).contains("Lost executor", "Finished 24 cases: 24 on the vector kernel");
            assertSameTables();
        } finally {
            finish(start("cluster", CLUSTER, "stop"), "cluster");
        }
    }

    private static String thetas(int count) {
        StringBuilder rows = new StringBuilder();
        for (int row = 0; row < count; row++) {
            rows.append("orszag-tang,48,").append(1 + row / 64.0).append('\n');
        }
        return rows.toString();
    }

    private boolean hasFinishedATask(String worker) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("target", "cluster-" + port, worker))) {
            for (Path log : files.filter(file -> file.endsWith("stderr")).toList()) {
                if (Files.readString(log).contains("Finished task")) {
                    return true;
                }
            }
            return false;
        }
    }

    private void assertSameTables() {
        assertThat(bits("spark.csv")).isEqualTo(bits("local.csv"));
        for (String detail : List.of("slices", "histories", "states")) {
            assertThat(folder.resolve("spark." + detail)).hasSameBinaryContentAs(folder.resolve("local." + detail));
        }
    }

    private List<List<String>> bits(String file) {
        MemoryTable table = read(file);
        return table.columns().stream()
                .map(Column::name)
                .filter(name -> !name.equals("seconds"))
                .map(table::texts)
                .toList();
    }

    private MemoryTable read(String file) {
        Table table = CsvTable.open(folder.resolve(file));
        MemoryTable copy = new MemoryTable(table.columns());
        copy.copyAll(table);
        return copy;
    }

    private Process sweep(String name, String... command) throws IOException {
        Stream<String> files = Stream.of("out=%s.csv", "slices=%s.slices", "histories=%s.histories", "states=%s.states")
                .map(flag -> "--" + flag.formatted(name));
        return start(name, Stream.concat(Stream.of(command), files).toArray(String[]::new));
    }

    private Process start(String name, String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        builder.environment().put("JAVA_OPTS", AWAIT_BOTH_WORKERS);
        builder.environment().put("SPARK_MASTER_PORT", String.valueOf(port));
        builder.environment().putAll(environment);
        Process process = builder.redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile())
                .start();
        started.add(process);
        return process;
    }

    private String finish(Process process, String name) throws IOException, InterruptedException {
        int exitCode = process.waitFor();
        String said = Files.readString(folder.resolve(name + ".log"));
        assertThat(exitCode).as(said).isZero();
        return said;
    }
}
