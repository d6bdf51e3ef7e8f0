package org.mhdnodes.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.state.State;

/** Each mix of terms has programs of its own, which must not pile up. */
class KeptProgramsTest {
    @Test
    void programThatHasNotBeenUsedLatelyIsLetGo() {
        WeakReference<Object> first = new WeakReference<>(programs("tracer_first=x"));
        assertThat(programs("tracer_first=2*x")).isSameAs(first.get());

        for (int other = 0; other < 15; other++) {
            programs("tracer_n" + other + "=x");
        }
        System.gc();

        assertThat(first.get()).isNull();
    }

    @Test
    @EnabledIfSystemProperty(named = "mhd.long", matches = "true")
    void sweepOverAllMixesOfSixTermsFitsInASmallHeap(@TempDir Path folder) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                "org.mhdnodes.cli.Start",
                "sweep",
                "--problem=orszag-tang",
                "--nx=8",
                "--end-time=0.1",
                "--out=" + folder.resolve("out.csv")));
        Stream.of("gravity_x", "gravity_y", "viscosity", "resistivity", "conductivity", "heating")
                .forEach(term -> command.add("--vary=" + term + "=0,0.01"));

        new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start()
                .waitFor();

        assertThat(Files.readAllLines(folder.resolve("out.csv")))
                .filteredOn(row -> row.contains(",ok,"))
                .hasSize(64);
    }

    private static Object programs(String terms) {
        State state = Solved.pose("formula;" + terms, 4, 1);
        return new Plasma(
                        state,
                        new Method(Scheme.PCCU, true, 1.3, 0.25, true),
                        Forcing.of(state, Monitor.SILENT),
                        Map.of())
                .programs;
    }
}
