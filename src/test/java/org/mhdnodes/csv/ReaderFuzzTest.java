package org.mhdnodes.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.ops.Norms;
import org.mhdnodes.ops.Slice;
import org.mhdnodes.state.Samples;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/** Seeded damage to tables. For a longer search, set -Dfuzz.tries. */
class ReaderFuzzTest {
    private static final int TRIES = Integer.getInteger("fuzz.tries", 400);
    private static final List<String> SPLINTERS = List.of(
            "",
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "\"",
            "'",
            "#",
            ".",
            "-",
            "e",
            "0",
            "9",
            "\0",
            "\u00ff\u00fe",
            "\u00c3",
            "NaN",
            "x",
            "time",
            "Iteration",
            "(",
            "/");
    private static final List<Double> EXTREMES =
            List.of(0.0, 1.0, 2.0, 3.0, 0.33, 1 + 1e-15, 1e-300, 5e-324, 1e-323, 2e-323, 1e300, 8e307, 1.7e308);

    @TempDir
    Path folder;

    @Test
    void aDamagedFileGivesASoundStateOrASentence() throws IOException {
        StringWriter full = new StringWriter();
        CsvWriter writer = new CsvWriter(full, StateWriter.COLUMNS);
        StateWriter.write(Samples.noise(Samples.unitSquare(3, 2), 0.5), writer, Monitor.SILENT);
        writer.flush();
        List<String> seeds = List.of(full.toString(), "Tube\nx;rho;p\n0,17;1;1\n0,5;1;1\n0,83;2;1,5\n");
        int read = 0;
        for (int seed = 0; seed < TRIES; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            StringBuilder text = new StringBuilder(seeds.get(seed % 2));
            for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), SPLINTERS.get(random.nextInt(SPLINTERS.size())));
            }
            Path file = Files.writeString(folder.resolve("t.csv"), text, ISO_8859_1);
            read += passes(text, () -> use(CsvTable.open(file))) ? 1 : 0;
        }
        assertThat(read).isBetween(TRIES / 50, TRIES - TRIES / 50);
    }

    @Test
    void extremeCoordinatesGiveASoundStateOrASentence() {
        Random random = new Random(6);
        int read = 0;
        for (int trial = 0; trial < 3 * TRIES; trial++) {
            double[] rows = new double[3 * (1 + random.nextInt(4))];
            for (int at = 0; at < rows.length; at++) {
                double sign = random.nextBoolean() ? 1 : -1;
                rows[at] = at % 3 == 0 ? sign * EXTREMES.get(random.nextInt(EXTREMES.size())) : 1;
            }
            read += passes(Arrays.toString(rows), () -> use(Samples.table("x,rho,p", rows))) ? 1 : 0;
        }
        assertThat(read).isPositive();
    }

    private static void use(Table table) {
        State state = Samples.read(table);
        for (Variable variable : List.of(Variable.RHO, Variable.P)) {
            assertThat(state.values(variable)).matches(all -> Arrays.stream(all).allMatch(value -> value > 0));
        }
        assertThat(state.values(Variable.DB1_DX)).doesNotContain(Double.NaN);
        Slice.run(table, Slice.Settings.automatic(), RowWriter.DISCARD, Monitor.SILENT);
        Norms.run(table, table, Norms.Settings.DEFAULT, RowWriter.DISCARD, Monitor.SILENT);
    }

    private static boolean passes(CharSequence input, Runnable reading) {
        try {
            reading.run();
            return true;
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).as("%s", input).endsWith(".").doesNotContain("null");
            return false;
        } catch (RuntimeException crash) {
            throw new AssertionError("Crashed on " + input, crash);
        }
    }
}
