package org.mhdnodes.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mhdnodes.analysis.Quantity;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.problems.formula.Formula;
import org.mhdnodes.problems.formula.PointProgram;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Samples;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

class MeasureSamplerTest {
    private static final Grid GRID = new Grid(Axis.spanning(0, 2, 20), Axis.spanning(-1, 2, 15));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mean(rho)                               | 2
            integral(rho)                           | 12
            integral(if(y > 0, 1, 0))               | 4
            RMS(Sin(pi*x))                          | 0.7071067811865476
            min(rho)                                | 1.05
            max(-abs(y - 0.5) + t)                  | 0.25
            at(rho + 10*y, 1/3, 0.42)               | 5.533333333333333
            at(cos(pi*x), 0, 0)                     | 0.9876883405951378
            mode(3*sin(2*pi*x + y) + cos(pi*x), 2)  | 3
            mode(3*sin(2*pi*x + y), 1)              | 0
            mode(sqrt(y + 1) * cos(pi*x), 1)        | 1.224744871391589
            mode(5 + sin(pi*x), 0)                  | 5
            mode(sin(10*pi*x), 10)                  | 1
            max(max(rho, gamma) + resistivity + psi)| 2.95
            """)
    void eachReductionHasItsTextbookValue(String measure, double expected) {
        State state = Samples.with(Samples.gas(GRID, 0.25, "periodic"), Variable.RHO, (x, y) -> 1 + x);
        assertThat(take("m = " + measure, state, 1)[0]).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"7, 5, periodic", "7, 5, outflow", "6, 1, reflecting", "1, 6, periodic", "2, 2, line-tied"})
    void aDerivedQuantityHasTheBitsOfItsColumn(int nx, int ny, String boundary) {
        State state = noise(nx, ny, boundary);
        for (Quantity quantity : Quantity.ALL) {
            SnapshotOperands operands = new SnapshotOperands(state, Set.of(), Map.of());
            double[] row = operands.add(new Formula("test", quantity.column())).values();
            operands.forEachRow(state, 0, ny, j -> {
                for (int i = 0; i < nx; i++) {
                    assertThat(row[i] + 0.0).as(quantity.column()).isEqualTo(quantity.of(state, i, j) + 0.0);
                }
            });
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"x^2 - y/rho + t^2", "2^x * sqrt(abs(u)) + rho^t", "if(u > v or y < 0.5, -exp(y), ln(u))", "7"})
    void aRowHasTheBitsOfItsPoints(String text) {
        State state = noise(6, 4, "periodic");
        Formula formula = new Formula("test", text);
        List<String> names = List.of("x", "y", "t", "rho", "u", "v");
        PointProgram term = new PointProgram(List.of(formula.resolve(Formula.scope(names))), names);
        SnapshotOperands operands = new SnapshotOperands(state, Set.of(), Map.of());
        double[] row = operands.add(formula).values();
        operands.forEachRow(
                state,
                0,
                4,
                j -> assertThat(row)
                        .containsExactly(IntStream.range(0, 6)
                                .mapToDouble(i -> term.value(new double[] {
                                    state.grid().x().centre(i),
                                    state.grid().y().centre(j),
                                    state.time(),
                                    state.value(Variable.RHO, i, j),
                                    state.value(Variable.U, i, j),
                                    state.value(Variable.V, i, j)
                                }))
                                .toArray()));
    }

    @Test
    void threadsAndEarlierSnapshotsChangeNoBit() {
        String measures = "a = rms(vorticity * t); b = mode(v * sin(x), 3); c = at(current_z, 0.3, 0.5)";
        State state = noise(150, 170, "periodic");
        MeasureSampler sampler = new MeasureSampler(MeasureList.parse(measures), state, 3);
        sampler.of(Samples.gas(state.grid(), 9, "periodic"));
        assertThat(sampler.of(state)).containsExactly(take(measures, state, 1)).doesNotContain(0);
    }

    @Test
    void aTracerIsReadByItsName() {
        State state = new State(GRID, 0, 1.4, Boundaries.parse("periodic"), "", List.of("psi", "tracer_dye"));
        Arrays.fill(state.extraValues(1), 0.25);
        assertThat(take("dye = integral(Tracer_Dye)", state, 1)[0]).isCloseTo(1.5, within(1e-12));
    }

    @Test
    void aListReadsBackFromItsText() {
        MeasureList measures =
                MeasureList.parse("Peak=MAX( rho ) # the greatest\r\n\n probe = at(min(u, v), pi, 1/4);");
        assertThat(measures.names()).containsExactly("Peak", "probe");
        assertThat(MeasureList.parse(measures.toString())).isEqualTo(measures);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max(rho)                    | must have the form NAME = REDUCTION(FORMULA)
            max(rho == 1)               | must have the form NAME = REDUCTION(FORMULA)
            2a = max(rho)               | cannot name a measure
            a = rho                     | one reduction around a whole formula
            a = sum(rho)                | mean(FORMULA), integral(FORMULA)
            a = max(rho) - min(rho)     | one reduction around a whole formula
            a = max(u, v)               | must have the form max(FORMULA)
            a = at(rho, 1)              | must have the form at(FORMULA, X, Y)
            a = max()                   | ends where a value is due
            a = max(density)            | "density" has no value
            a = max(tracer_ink)         | "tracer_ink" has no value
            a = mode(v, 1.5)            | M of the measure a is 1.5
            a = mode(v, 11)             | holds at most 10
            a = at(v, 1, 3)             | taken at y = 3, but the mesh runs from y = -1 to 2
            a = max(u); A = max(v)      | second column "a"
            Time = max(u)               | second column "time"
            """)
    void aFaultyMeasureIsRefusedWithItsCause(String text, String message) {
        assertThatThrownBy(() -> take(text, Samples.gas(GRID, 0, "periodic"), 1))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    private static State noise(int nx, int ny, String boundary) {
        State state = Samples.gas(Samples.unitSquare(nx, ny), 2, boundary);
        Random random = new Random(3);
        Variable.ALL.forEach(variable -> Arrays.setAll(state.values(variable), cell -> 0.1 + random.nextDouble()));
        return state;
    }

    private static double[] take(String measures, State state, int threads) {
        return new MeasureSampler(MeasureList.parse(measures), state, threads).of(state);
    }
}
