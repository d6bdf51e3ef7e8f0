package org.mhdnodes.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.Table;

class DerivedTest {
    private static final String UNIFORM = "gamma=2; rho=4; p=8; u=1; v=2; w=2; b1=2; b2=3; b3=6";
    private static final String SHEARED = "boundary=outflow; y_max=3; u=-y; v=x; b1=-2*y; b2=3*x; b3=7*x+11*y";

    @ParameterizedTest
    @CsvSource({
        UNIFORM + ", speed, 3",
        UNIFORM + ", magnetic_pressure, 24.5",
        UNIFORM + ", total_pressure, 32.5",
        UNIFORM + ", plasma_beta, 0.326530612245",
        UNIFORM + ", mach, 1.5",
        UNIFORM + ", alfven_mach, 0.857142857143",
        UNIFORM + ", fast_mach, 0.744208407535",
        SHEARED + ", current_x, 11",
        SHEARED + ", current_y, -7",
        SHEARED + ", current_z, 5",
        SHEARED + ", vorticity, 2",
        SHEARED + ", div_central, 0"
    })
    void quantityIsRightInEveryCellUpToTheEdges(String values, String quantity, double expected) {
        assertThat(Arrays.stream(derive(formula(values)).numbers(quantity)))
                .hasSize(20)
                .allSatisfy(value -> assertThat(value).isCloseTo(expected, within(1e-11)));
    }

    @Test
    void monopolesShowInTheDivergence() {
        assertThat(derive(formula("b1=x; b2=2*y")).numbers("div_central")[7]).isCloseTo(3, within(1e-12));
    }

    @Test
    void derivativesWrapAroundAPeriodicDomain() {
        assertThat(derive(formula("v=if(x > 0.8, 1, 0)")).numbers("vorticity")[0])
                .isCloseTo(-2.5, within(1e-12));
    }

    @Test
    void ratiosToNoFieldAreMissing() {
        MemoryTable derived = derive(formula("u=x > 0.5"));

        assertThat(derived.texts("plasma_beta")).containsOnly("");
        assertThat(derived.texts("alfven_mach")).containsOnly("");
    }

    @Test
    void eachSnapshotOfEachLoopIterationKeepsItsOwnValues() {
        MemoryTable stacked = new MemoryTable(List.of(
                Column.number("x"),
                Column.number("density"),
                Column.number("p"),
                Column.number("vx"),
                Column.number("time"),
                Column.integer("Iteration")));
        for (int row = 7; row >= 0; row--) {
            stacked.number(row % 2)
                    .number(1)
                    .number(1)
                    .number(-row)
                    .number(row / 2 % 2)
                    .integer(row / 4);
            stacked.endRow();
        }
        MemoryTable derived = derive(stacked);

        assertThat(derived.numbers("speed")).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7);
        assertThat(derived.numbers("Iteration"))
                .isEqualTo(Arrays.stream(derived.numbers("speed"))
                        .map(speed -> Math.floor(speed / 4))
                        .toArray());
    }

    @Test
    void derivingTwiceChangesNothing() {
        MemoryTable once = derive(formula(SHEARED));

        assertThat(derive(once).columns()).isEqualTo(once.columns());
        assertThat(derive(once).numbers("mach")).isEqualTo(once.numbers("mach"));
    }

    @Test
    void unknownQuantityIsRefusedWithTheChoices() {
        assertThatThrownBy(() -> Derived.Settings.of(List.of("entropy"))).hasMessageContaining("one of speed,");
    }

    private static Table formula(String values) {
        MemoryTable table = new MemoryTable(InitialCondition.COLUMNS);
        InitialCondition.run(
                InitialCondition.Settings.builder("formula")
                        .setAll(values)
                        .nx(5)
                        .ny(4)
                        .build(),
                table,
                Monitor.SILENT);
        return table;
    }

    private static MemoryTable derive(Table state) {
        MemoryTable out = new MemoryTable(Derived.columns(state.columns(), Derived.Settings.DEFAULT));
        Derived.run(state, Derived.Settings.DEFAULT, out, Monitor.SILENT);
        return out;
    }
}
