package org.mhdnodes.numerics.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs against the same arithmetic done directly, cell by cell. */
class ProgramTest {
    private static final int COLUMNS = 11;
    private static final int ROWS = 5;

    /** A formula, and its value in any cell. */
    private static final class Pair {
        final Real formula;
        final int reach;
        private final DoubleBinaryOperator direct;
        private final Map<List<Integer>, Double> known = new HashMap<>();

        Pair(Real formula, int reach, DoubleBinaryOperator direct) {
            this.formula = formula;
            this.reach = reach;
            this.direct = direct;
        }

        double at(double i, double j) {
            return known.computeIfAbsent(List.of((int) i, (int) j), absent -> direct.applyAsDouble(i, j));
        }

        Pair map(Real mapped, DoubleUnaryOperator function) {
            return new Pair(mapped, reach, (i, j) -> function.applyAsDouble(at(i, j)));
        }

        Pair zip(Pair other, Real zipped, DoubleBinaryOperator function) {
            return new Pair(
                    zipped, Math.max(reach, other.reach), (i, j) -> function.applyAsDouble(at(i, j), other.at(i, j)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void randomStencilsGiveTheBitsOfDirectArithmeticInBothKernels(int seed) {
        Map<String, Pair> results = randomFormulas(new Random(seed));
        Program program = program(results);

        for (Kernel kernel : List.of(Kernel.PLAIN, Kernel.VECTOR)) {
            assertSameBits(program, kernel, results);
        }
        for (int order = 1; order < LoopWriter.ORDERS; order++) {
            for (LoopShape shape : program.plan().uses.keySet()) {
                shape.plain = LoopWriter.plain(shape, order);
            }
            assertSameBits(program, Kernel.PLAIN, results);
        }
    }

    @Test
    void haloIsTheReachOfTheShifts() {
        Real jump = Real.input("a").alongX(1).minus(Real.input("a"));
        Program program =
                new Program(Map.of("", jump.alongX(-3).plus(jump.alongY(1).alongY(1))));

        assertThat(program.haloX()).isEqualTo(3);
        assertThat(program.haloY()).isEqualTo(2);
    }

    @Test
    void equalPartsAreComputedOnceAndZerosAndHalvesNotAtAll() {
        Real a = Real.input("a");
        Real b = Real.input("b");
        Real formula =
                a.mean(b).times(Real.input("a").mean(b)).times(4).plus(b.sqrt().times(a.minus(a)));

        assertThat(new Program(Map.of("", formula)).arithmetic)
                .extracting(Value::operator)
                .containsExactly(Operator.ADD, Operator.MUL);
    }

    @ParameterizedTest
    @EnumSource(names = {"PLAIN", "QUICKEST"})
    @Timeout(60)
    void warmUpReplacesALoopThatIsFarTooSlow(Kernel kernel) throws InterruptedException {
        Map<String, Pair> results = randomFormulas(new Random(100 + kernel.ordinal()));
        Program program = program(results);
        // All programs share equal loops. The longest is this one's own.
        LoopShape shape = Collections.max(
                program.plan().uses.keySet(), Comparator.comparingInt(each -> each.instructions.size()));
        Loop slow = new Loop() {
            @Override
            int run(double[][] rows, double[] uniforms, int[] slots, int from, int to) {
                LockSupport.parkNanos(50_000_000);
                return 0;
            }
        };
        shape.plain = slow;

        while (shape.loop(kernel) == slow) {
            (kernel == Kernel.PLAIN ? WarmUp.OF_PLAIN : WarmUp.OF_VECTORS).attend(program, 1e4);
            Thread.sleep(10);
        }

        assertThat(program.hasCompiledVectors()).isEqualTo(kernel == Kernel.QUICKEST);
        assertSameBits(program, kernel, results);
    }

    private static Program program(Map<String, Pair> results) {
        Map<String, Real> formulas = new LinkedHashMap<>();
        results.forEach((name, pair) -> formulas.put(name, pair.formula));
        return new Program(formulas);
    }

    private static void assertSameBits(Program program, Kernel kernel, Map<String, Pair> results) {
        RowMachine machine = new RowMachine(program, kernel, COLUMNS);
        machine.bind(name -> 0.7);
        RowMachine.Source source = (input, j, column, count, row, place) -> {
            assertThat(j).isBetween(-program.haloY(), ROWS - 1 + program.haloY());
            for (int k = 0; k < count; k++) {
                row[place + k] = input(program.inputs().get(input), column + k, j);
            }
        };
        for (int j = 0; j < ROWS; j++) {
            machine.run(source, j, j == 0, 0, COLUMNS);
            for (var entry : results.entrySet()) {
                int result = program.result(entry.getKey());
                for (int i = 0; i < COLUMNS; i++) {
                    double found = result < 0 ? 0 : machine.result(result)[machine.firstCell() + i];
                    assertThat(found + 0.0).isEqualTo(entry.getValue().at(i, j) + 0.0);
                }
            }
        }
    }

    private static double input(String name, double i, double j) {
        return Math.sin(name.hashCode() + 1.3 * i + 2.9 * j + 0.1 * i * j);
    }

    private static Map<String, Pair> randomFormulas(Random random) {
        List<Pair> made = new ArrayList<>();
        made.add(new Pair(Real.ZERO, 0, (i, j) -> 0));
        made.add(new Pair(Real.parameter("k"), 0, (i, j) -> 0.7));
        for (String name : List.of("a", "b", "c")) {
            made.add(new Pair(Real.input(name), 0, (i, j) -> input(name, i, j)));
        }
        Map<String, Pair> results = new LinkedHashMap<>();
        for (int k = 0; k < 300; k++) {
            Pair recent = made.get(made.size() - 1 - random.nextInt(5));
            made.add(combine(recent, made.get(random.nextInt(made.size())), random));
            if (k % 15 == 0) {
                results.put("r" + k, made.get(made.size() - 1));
            }
        }
        return results;
    }

    private static Pair combine(Pair a, Pair b, Random random) {
        Real x = a.formula;
        Real y = b.formula;
        int by = a.reach < 4 ? random.nextInt(5) - 2 : 0;
        double factor = List.of(-1.0, 0.5, -4.0, 0.3, 2.0).get(random.nextInt(5));
        return switch (random.nextInt(10)) {
            case 0, 1 -> a.zip(b, x.plus(y), (p, q) -> p + q);
            case 2 -> a.zip(b, x.minus(y), (p, q) -> p - q);
            case 3 -> a.zip(b, x.times(y), (p, q) -> p * q);
            case 4 -> a.zip(b, x.over(y.abs().plus(Real.ONE)), (p, q) -> p / (Math.abs(q) + 1));
            case 5 -> a.zip(b, x.max(y), (p, q) -> (p + q + Math.abs(p - q)) / 2);
            case 6 -> a.map(x.abs().sqrt(), p -> Math.sqrt(Math.abs(p)));
            case 7 -> a.map(x.times(factor), p -> p * factor);
            case 8 -> new Pair(x.alongX(by), a.reach + Math.abs(by), (i, j) -> a.at(i + by, j));
            default -> new Pair(x.alongY(by), a.reach + Math.abs(by), (i, j) -> a.at(i, j + by));
        };
    }
}
