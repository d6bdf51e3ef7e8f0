package org.mhdnodes.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.state.Samples.gas;
import static org.mhdnodes.state.Samples.noise;
import static org.mhdnodes.state.Samples.table;
import static org.mhdnodes.state.Samples.unitSquare;
import static org.mhdnodes.state.Samples.with;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Slice.Settings;
import org.mhdnodes.state.Samples;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.Table;

class SliceTest {
    @Test
    void aBilinearFieldIsReproducedOnAnyLine() {
        Table table = table(with(gas(unitSquare(10, 8), 0, "outflow"), Variable.U, (x, y) -> 2 * x - 3 * y + x * y));
        for (Settings line : List.of(
                Settings.alongX(0.3),
                Settings.alongY(0.77),
                Settings.between(0.9, 0.1, 0.2, 0.8),
                Settings.alongX(0.5).withPoints(33))) {
            MemoryTable slice = slice(table, line);
            double[] x = slice.numbers("x");
            double[] y = slice.numbers("y");
            double[] expected = new double[x.length];
            Arrays.setAll(expected, k -> 2 * x[k] - 3 * y[k] + x[k] * y[k]);
            assertThat(slice.numbers("u")).hasSizeGreaterThanOrEqualTo(8).containsExactly(expected, within(1e-14));
        }
    }

    @Test
    void aLineThroughCentresGivesTheCellsOwnValues() {
        State state = noise(unitSquare(7, 3), 0);
        MemoryTable slice = slice(table(state), Settings.automatic());
        assertThat(slice.numbers("y")).containsOnly(0.5);
        assertThat(slice.numbers("x")).isEqualTo(Arrays.copyOf(table(state).numbers("x"), 7));
        assertThat(slice.numbers("b2")).isEqualTo(Arrays.copyOfRange(state.values(Variable.B2), 7, 14));
    }

    @Test
    void aLineBetweenPointsRunsFromTheFirstToTheSecond() {
        MemoryTable slice = slice(table(noise(unitSquare(4, 2), 0)), Settings.between(1, 0, 0, 1));
        assertThat(slice.numbers("x")).containsExactly(1, 0.75, 0.5, 0.25, 0);
        assertThat(slice.numbers("y")).containsExactly(0, 0.25, 0.5, 0.75, 1);
    }

    @Test
    void aTubeAlongYIsSlicedAlongYByDefault() {
        State tube = noise(unitSquare(1, 5), 0);
        assertThat(slice(table(tube), Settings.automatic()).numbers("p")).isEqualTo(tube.values(Variable.P));
    }

    @Test
    void theEdgeOfAPeriodicMeshLiesBetweenItsFirstAndLastCells() {
        for (String boundary : List.of("periodic", "outflow")) {
            Table table = table(with(gas(unitSquare(2, 4), 0, boundary), Variable.U, (x, y) -> y));
            assertThat(slice(table, Settings.alongX(0)).numbers("u"))
                    .containsOnly(boundary.equals("periodic") ? 0.5 : 0.125);
        }
    }

    @Test
    void everySnapshotOfEveryRunIsSliced() {
        Table stacked = Samples.stacked(
                table(noise(unitSquare(2, 2), 1), noise(unitSquare(2, 2), 0)), table(noise(unitSquare(3, 3), 1)));
        MemoryTable slice = slice(stacked, Settings.automatic());
        assertThat(slice.numbers("time")).containsExactly(0, 0, 1, 1, 1, 1, 1);
        assertThat(slice.numbers("Iteration")).containsExactly(0, 0, 0, 0, 1, 1, 1);
    }

    @Test
    void derivedColumnsAreCarriedAndTheirGapsStayGaps() {
        MemoryTable table = table("x,Density,beta,gamma", 0, 1, 2, 1.4, 1, 1, Double.POSITIVE_INFINITY, 1.4);
        table.number(2).number(1).missing().number(1.4).endRow();
        MemoryTable slice = slice(table, Settings.automatic());
        assertThat(slice.columns()).extracting(Column::name).containsExactly("x", "y", "time", "rho", "beta");
        assertThat(slice.texts("beta")).containsExactly("2.0", "Infinity", "");
    }

    @Test
    void aColumnWithANameLikeOursKeepsItsOwnValues() {
        MemoryTable slice = slice(table("x,time,t,rho,rho (#1)", 0, 1, 300, 2, 3), Settings.automatic());
        assertThat(Stream.of("time", "t", "rho", "rho (#1)").map(name -> slice.numbers(name)[0]))
                .containsExactly(1.0, 300.0, 2.0, 3.0);
    }

    @Test
    void aStateInMemoryGivesTheSliceOfItsTable() {
        State state = noise(unitSquare(5, 4), 0.2);
        MemoryTable direct = new MemoryTable(Slice.columns(StateWriter.COLUMNS));
        Slice.write(state, Settings.alongY(0), direct);
        MemoryTable viaTable = slice(table(state), Settings.alongY(0));
        direct.columns()
                .forEach(column -> assertThat(direct.texts(column.name())).isEqualTo(viaTable.texts(column.name())));
    }

    @Test
    void aLineOffTheMeshOrWithoutLengthIsRefused() {
        Table table = table(noise(unitSquare(10, 10), 0));
        assertThatThrownBy(() -> slice(table, Settings.alongX(3)))
                .hasMessage("The setting y is 3, but must be on the mesh, from 0 to 1.");
        assertThatThrownBy(() -> slice(table, Settings.between(0, 0, 2, 1))).hasMessageContaining("to_x is 2");
        assertThatThrownBy(() -> Settings.between(1, 1, 1, 1)).hasMessageContaining("same point");
        assertThatThrownBy(() -> Settings.alongY(Double.NaN)).hasMessageContaining("x is NaN");
        assertThatThrownBy(() -> Settings.automatic().withPoints(1)).hasMessageContaining("points is 1");
    }

    private static MemoryTable slice(Table table, Settings settings) {
        MemoryTable slice = new MemoryTable(Slice.columns(table.columns()));
        Slice.run(table, settings, slice, Monitor.SILENT);
        return slice;
    }
}
