package org.mhdnodes.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateReader;
import org.mhdnodes.state.Variable;

/** A smooth flow, against what release 1.0 made of it. Those files are never written anew. */
class ReleasedResultsTest {
    private static final Path FOLDER = Path.of("src/test/resources/org/mhdnodes/scheme/release-1.0");

    @ParameterizedTest
    @CsvSource({
        "lcd-pccu, true, periodic, lcd-pccu",
        "pccu, true, periodic, pccu",
        "lcd-pccu, false, periodic, uncorrected"
    })
    void resultAgreesToRoundOff(String scheme, boolean correction, String boundary, String file) {
        State released = read(file);

        State now = solve(scheme, correction, boundary);

        for (Variable variable : Variable.ALL) {
            assertThat(now.values(variable)).containsExactly(released.values(variable), within(1e-13));
        }
    }

    /** The field beyond a line-tied wall has been corrected since, which shows less and less in the cells away from it. */
    @ParameterizedTest
    @CsvSource({
        "lcd-pccu, inflow/outflow/line-tied/reflecting, sides",
        "pccu, reflecting/line-tied/inflow/outflow, sides-turned"
    })
    void resultAgreesOnTheSideOppositeALineTiedWall(String scheme, String boundary, String file) {
        State released = read(file);
        State now = solve(scheme, true, boundary);
        Grid grid = now.grid();
        boolean top = file.equals("sides");

        for (Variable variable : Variable.PRIMITIVE) {
            for (int k = 0; k < (top ? grid.nx() : grid.ny()); k++) {
                int cell = top ? grid.index(k, grid.ny() - 1) : grid.index(0, k);
                assertThat(now.values(variable)[cell]).isCloseTo(released.values(variable)[cell], within(1e-3));
            }
        }
    }

    private static State solve(String scheme, boolean correction, String boundary) {
        return Solved.from(
                        read("start"),
                        settings -> settings.scheme(Scheme.parse(scheme))
                                .correction(correction)
                                .boundaries(Boundaries.parse(boundary))
                                .endTime(0.2))
                .last();
    }

    private static State read(String name) {
        return StateReader.last(
                CsvTable.open(FOLDER.resolve(name + ".csv")), StateReader.Options.DEFAULT, Monitor.SILENT);
    }
}
