package org.mhdnodes.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mhdnodes.ops.Solved.pose;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

class KernelsTest {
    /** Needs every safeguard. */
    static final String VIOLENT = "formula; rho=if(x^2+y^2<0.1, 1e-3, 1); p=if(x^2+y^2<0.1, 1e-3, 1e-4); b1=3; b2=1;"
            + " u=if(x^2+y^2<0.1, 0, 100*x); v=if(x<0, 30, -30); x_min=-1; x_max=1; y_min=-1; y_max=1; boundary=periodic;"
            + " theta=2; end_time=2e-3";

    @ParameterizedTest
    @CsvSource({
        "LCD_PCCU, true, '" + VIOLENT + "; end_time=2e-4', 21, 9",
        "PCCU, true, '" + VIOLENT + "; end_time=2e-4', 21, 9",
        "LCD_MP5, true, '" + VIOLENT + "; end_time=2e-4', 21, 9",
        "LCD_PCCU, false, alfven-wave; end_time=0.05, 13, 6",
        "LCD_PCCU, true, ryu-jones-2a; end_time=0.005, 130, 1",
        "LCD_PCCU, true, ryu-jones-2a; direction=y; end_time=0.02, 1, 12"
    })
    void vectorKernelGivesThePlainKernelsBits(Scheme scheme, boolean correction, String problem, int nx, int ny) {
        State start = pose(problem, nx, ny);
        Solved plain = Solved.from(
                start,
                settings -> settings.scheme(scheme).correction(correction).kernel(KernelChoice.PLAIN));
        Solved vector = Solved.from(
                start,
                settings -> settings.scheme(scheme).correction(correction).kernel(KernelChoice.VECTOR));

        assertThat(plain.summary().kernel()).isEqualTo("plain");
        assertThat(vector.summary().kernel()).isEqualTo("vector");
        assertThat(vector.bits()).isDeepEqualTo(plain.bits());
    }

    @ParameterizedTest
    @CsvSource({"LCD_PCCU, 2", "LCD_PCCU, 3", "LCD_PCCU, 16", "LCD_MP5, 7"})
    void anyNumberOfThreadsGivesTheSameBits(Scheme scheme, int threads) {
        State start = pose(VIOLENT + "; end_time=1e-4", 260, 110);
        Solved one = Solved.from(start, settings -> settings.scheme(scheme).threads(1));
        Solved many = Solved.from(start, settings -> settings.scheme(scheme).threads(threads));

        assertThat(many.summary().threads()).isEqualTo(threads);
        assertThat(one.summary().progress().cellsRedone()).isPositive();
        assertThat(many.bits()).isDeepEqualTo(one.bits());
    }

    @ParameterizedTest
    @CsvSource({"LCD_PCCU, PLAIN", "PCCU, PLAIN", "LCD_MP5, AUTO"})
    void passingOverTheThirdComponentsChangesNothingWhereTheyAreZero(Scheme scheme, KernelChoice kernel) {
        State planar = pose(VIOLENT + "; end_time=3e-4", 215, 8);
        State solid = State.copyOf(planar);
        solid.set(Variable.B3, 0, 0, 1e-100);

        State shortWay = Solved.from(planar, settings -> settings.scheme(scheme).kernel(kernel))
                .last();
        State longWay = Solved.from(solid, settings -> settings.scheme(scheme).kernel(kernel))
                .last();

        assertThat(Solved.largestDifference(shortWay, longWay)).isStrictlyBetween(0.0, 1e-50);
    }

    @ParameterizedTest
    @CsvSource({"LCD_PCCU", "LCD_MP5"})
    void cutsBetweenTilesLeaveNoTrace(Scheme scheme) {
        State start = pose(VIOLENT + "; end_time=3e-4", 215, 40);
        Solved centred = Solved.from(start, settings -> settings.scheme(scheme));
        Solved shifted = Solved.from(rolled(start, 61, 17), settings -> settings.scheme(scheme));

        assertThat(Solved.bits(shifted.last())).isDeepEqualTo(Solved.bits(rolled(centred.last(), 61, 17)));
        assertThat(shifted.summary().progress()).isEqualTo(centred.summary().progress());
    }

    @ParameterizedTest
    @CsvSource({"PLAIN, alfven-wave", "VECTOR, orszag-tang"})
    void compiledKernelAllocatesNothingPerStep(KernelChoice kernel, String problem) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Method method = new Method(Scheme.LCD_PCCU, true, 1.3, 0.25, true);
        long least = Long.MAX_VALUE;
        try (Simulation simulation = new Simulation(() -> pose(problem, 40, 40), method, 1, kernel, Monitor.SILENT)) {
            for (int step = 0; step < 20_000 && least > 0; step++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                simulation.step(1e3, 1e3);
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            }
        }

        assertThat(least).isZero();
    }

    private static State rolled(State state, int columns, int rows) {
        State moved = State.copyOf(state);
        Grid grid = state.grid();
        IntUnaryOperator origin =
                cell -> grid.index((cell + columns) % grid.nx(), (cell / grid.nx() + rows) % grid.ny());
        for (Variable variable : Variable.ALL) {
            Arrays.setAll(moved.values(variable), cell -> state.values(variable)[origin.applyAsInt(cell)]);
        }
        for (int k = 0; k < state.extras().size(); k++) {
            int position = k;
            Arrays.setAll(moved.extraValues(position), cell -> state.extraValues(position)[origin.applyAsInt(cell)]);
        }
        return moved;
    }
}
