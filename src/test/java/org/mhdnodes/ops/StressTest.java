package org.mhdnodes.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.scheme.Totals;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.RowWriter;

class StressTest {
    @Property(tries = 100, seed = "20261220", shrinking = ShrinkingMode.OFF)
    void violentProblemFinishesWithPositiveValuesAndItsMass(@ForAll long seed) {
        StressCase problem = StressCase.of(seed, false);
        Solved run = Solved.from(problem.state(), problem.settings(), Monitor.SILENT);

        Totals end = run.summary().totals();
        assertThat(run.summary().failure()).isEmpty();
        assertThat(end.rhoMin()).isPositive();
        assertThat(end.pMin()).isPositive();
        assertThat(end.divLinf()).isLessThanOrEqualTo(1e-11 * Math.sqrt(end.magneticEnergy()));
        if (problem.state().boundaries().left() != Boundary.OUTFLOW) {
            assertThat(end.mass()).isCloseTo(run.history().numbers("mass")[0], withinPercentage(1e-9));
        }
    }

    @Property(tries = 40, seed = "5", shrinking = ShrinkingMode.OFF)
    void violentProblemFinishesAtFifthOrder(@ForAll long seed) {
        assertThat(Stress.run(seed, 1, Optional.of(Scheme.LCD_MP5), RowWriter.DISCARD, Monitor.SILENT))
                .isOne();
    }

    @Property(tries = 30, seed = "7", shrinking = ShrinkingMode.OFF)
    void violentProblemFinishesOnARoundMesh(@ForAll long seed, @ForAll Scheme scheme) {
        assertThat(Stress.solve(Stress.Suite.ROUND, seed, Optional.of(scheme), Monitor.SILENT)
                        .faults())
                .isEmpty();
    }

    @Property(tries = 12, seed = "11", shrinking = ShrinkingMode.OFF)
    void mixOfTermsSidesAndMeshPassesEveryCheck(@ForAll long seed) {
        assertThat(Stress.solve(Stress.Suite.MIXED, seed, Optional.empty(), Monitor.SILENT)
                        .faults())
                .isEmpty();
    }

    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void casesStayWithinTheirStatedRanges(@ForAll long seed) {
        State state = StressCase.of(seed, false).state();

        for (int cell = 0; cell < state.grid().cells(); cell++) {
            double rho = state.values(Variable.RHO)[cell];
            double p = state.values(Variable.P)[cell];
            assertThat(rho).isBetween(1.0, 1e6);
            assertThat(p).isBetween(1.0, 1e10);
            assertThat(square(state, Variable.U, cell) * rho / (state.gamma() * p))
                    .isLessThanOrEqualTo(100 * 100);
            assertThat(2 * p / square(state, Variable.B1, cell)).isBetween(0.999e-6, 1.001e6);
        }
    }

    private static double square(State state, Variable first, int cell) {
        return Variable.ALL.subList(first.ordinal(), first.ordinal() + 3).stream()
                .mapToDouble(variable -> Math.pow(state.values(variable)[cell], 2))
                .sum();
    }
}
