package org.mhdnodes.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mhdnodes.ops.Solved.pose;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.state.State;

/** When the kernel changes or the rows are aligned afresh, cells come to lie on what the padding left behind. */
class HandOverTest {
    @ParameterizedTest
    @CsvSource({
        "LCD_PCCU, orszag-tang",
        "PCCU, orszag-tang",
        "LCD_PCCU, alfven-wave",
        "LCD_PCCU, '" + KernelsTest.VIOLENT + "'"
    })
    void leftoversInTheWorkspaceReachNeitherTheStateNorTheTotals(Scheme scheme, String problem) {
        State state = pose(problem, 13, 4);
        Layout layout = Layout.of(state.grid(), 1);
        Field field = new Field(layout);
        field.load(state);
        Setup setup = Setup.of(layout, state, field, new Method(scheme, true, 2, 0.25, true));
        List<Kernel.Maker> kernels = List.of(Kernel::plain, Kernel.vector().orElseThrow());
        List<Object> fresh = outcome(new Sweep(setup, new FlatCells(setup), Kernel::plain), setup, field);

        for (Kernel.Maker before : kernels) {
            for (Kernel.Maker after : kernels) {
                Sweep sweep = new Sweep(setup, new FlatCells(setup), before);
                sweep.align();
                sweep.work.startAt(1);
                outcome(sweep, setup, field);
                sweep.use(after);
                sweep.align();
                sweep.work.startAt(Workspace.WIDEST_VECTOR);

                assertThat(outcome(sweep, setup, field)).isEqualTo(fresh);
            }
        }
    }

    /** A stage's result, and the totals before it. */
    private static List<Object> outcome(Sweep sweep, Setup setup, Field field) {
        Tile tile = setup.layout().tiles().get(0);
        Stage stage = new Stage(field, new Field(setup.layout()));
        stage.dt = 1e-6;
        sweep.run(tile, stage);
        double[] result = new double[tile.columns * tile.endRow * Rows.SLOTS];
        Arrays.setAll(result, k -> {
            int cell = k / Rows.SLOTS;
            return stage.target.conserved(k % Rows.SLOTS, cell % tile.columns, cell / tile.columns) + 0.0;
        });
        Sums[] rows = Sums.empty(tile.endRow);
        sweep.survey(tile, field, rows);
        return List.of(
                Arrays.stream(result).boxed().toList(),
                Arrays.stream(rows).map(row -> row.totals(setup)).toList());
    }
}
