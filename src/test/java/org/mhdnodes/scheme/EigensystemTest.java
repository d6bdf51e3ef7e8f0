package org.mhdnodes.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mhdnodes.scheme.Rows.FIRST;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The sparse transforms, against dense matrices that are built from the equations alone. */
class EigensystemTest {
    private static final double GAMMA = 1.4;
    private static final int SIZE = Conserved.PHYSICAL;
    private static final Rows ROWS = Rows.holding(1);
    private static final Kernel KERNEL = Kernel.plain(ROWS, GAMMA, 1);

    /** Each is rho, u, v, w, p, b1, b2, b3. */
    static Stream<double[]> states() {
        double sound = Math.sqrt(GAMMA);
        Random random = new Random(1);
        Stream<double[]> degenerate = Stream.of(
                new double[] {2, 0, 0, 0, 1, 0, 0, 0},
                new double[] {2, 1, 2, 3, 1, 0, 0.5, -0.7},
                new double[] {2, 1, 2, 3, 1, 0.3, 0, 0},
                new double[] {2, 1, 2, 3, 1, -3, 0, 0},
                new double[] {2, 1, 2, 3, 1, sound, 0, 0},
                new double[] {2, 1, 2, 3, 1, -sound, 1e-9, 0},
                new double[] {2, 1, 2, 3, 1, 1e-12, 1e-200, 1e-12},
                new double[] {1, 0, 0, 0, 0.1, 28.2, 0, 0},
                new double[] {1, 0, 0, 0, 1e-4, 5, 1, -2});
        Stream<double[]> general = Stream.generate(() -> IntStream.range(0, SIZE)
                        .mapToDouble(k -> k % 4 == 0 ? Math.exp(random.nextGaussian()) : random.nextGaussian())
                        .toArray())
                .limit(20);
        return Stream.concat(degenerate, general);
    }

    @ParameterizedTest
    @MethodSource("states")
    void transformsAreInverses(double[] state) {
        Basis basis = basisAt(state, state);

        assertClose(toWaves(basis), fromWaves(basis).invert(), 1e-11);
        assertClose(toPrimitive(basis.mean), toConserved(basis.mean).invert(), 1e-12);
    }

    @ParameterizedTest
    @MethodSource("states")
    void eigenvectorsDiagonaliseTheJacobianWithThePowellTerm(double[] state) {
        Basis basis = basisAt(state, state);
        SimpleMatrix fluxByState = derivative(EigensystemTest::flux, state)
                .mult(derivative(EigensystemTest::conserved, state).invert());
        SimpleMatrix jacobian = fluxByState.plus(powell(state));

        SimpleMatrix right = toConserved(basis.mean).mult(fromWaves(basis));

        assertClose(jacobian.mult(right), right.mult(SimpleMatrix.diag(speeds(state))), 1e-7);
    }

    @ParameterizedTest
    @MethodSource("states")
    void fluxBasisStandsAtTheMeanOfTheConservedStates(double[] state) {
        double[] other = {0.7, -1, 0.5, 2, 3, 1, -1, 0.2};
        Mean mean = basisAt(state, other).mean;
        double[] found = Stream.of(mean.rho, mean.un, mean.ut, mean.w, mean.conservedP, mean.bn, mean.bt, mean.b3)
                .mapToDouble(row -> row[FIRST])
                .toArray();

        assertClose(conserved(found), conserved(state).plus(conserved(other)).divide(2), 1e-14);
    }

    private static void assertClose(SimpleMatrix found, SimpleMatrix expected, double tolerance) {
        assertThat(found.minus(expected).normF()).isLessThan(tolerance * expected.normF());
    }

    private static Basis basisAt(double[] left, double[] right) {
        Basis basis = new Basis(ROWS);
        KERNEL.waves().average(row(left), row(right), 0, basis.mean);
        KERNEL.waves().orient(basis.mean);
        KERNEL.waves().decompose(basis.mean.p, basis);
        return basis;
    }

    private static Primitive row(double[] state) {
        Primitive row = new Primitive(ROWS);
        put(state, row.slots);
        return row;
    }

    /** The eighth wave is bn itself. */
    private static SimpleMatrix toWaves(Basis basis) {
        return matrix(unit -> {
            Waves waves = new Waves(ROWS);
            KERNEL.waves().toWaves(basis, row(unit), 0, waves);
            double[] amplitudes = Arrays.copyOf(take(waves.all), SIZE);
            amplitudes[Waves.COUNT] = unit[Primitive.BN];
            return amplitudes;
        });
    }

    private static SimpleMatrix fromWaves(Basis basis) {
        return matrix(unit -> {
            Waves waves = new Waves(ROWS);
            put(Arrays.copyOf(unit, Waves.COUNT), waves.all);
            Primitive change = new Primitive(ROWS);
            KERNEL.waves().fromWaves(basis, waves, new Primitive(ROWS), 0, change);
            change.bn[FIRST] = unit[Waves.COUNT];
            return take(change.slots);
        });
    }

    private static SimpleMatrix toPrimitive(Mean mean) {
        return matrix(unit -> {
            Conserved change = new Conserved(ROWS);
            put(unit, change.slots);
            Primitive out = Primitive.sharing(change, ROWS);
            KERNEL.waves().toPrimitiveChange(mean, change, out);
            return take(out.slots);
        });
    }

    private static SimpleMatrix toConserved(Mean mean) {
        return matrix(unit -> {
            Conserved out = new Conserved(ROWS);
            KERNEL.waves().addConservedChange(mean, row(unit), new Conserved(ROWS), out);
            return take(out.slots);
        });
    }

    private static double[] speeds(double[] state) {
        Speeds speeds = new Speeds(ROWS);
        KERNEL.fluxes().speeds(row(state), speeds);
        double u = state[1];
        double fast = speeds.fast[FIRST];
        double alfven = speeds.alfven[FIRST];
        double slow = speeds.slow[FIRST];
        return new double[] {u, u + fast, u - fast, u + alfven, u - alfven, u + slow, u - slow, u};
    }

    private static SimpleMatrix conserved(double[] s) {
        double energy = s[4] / (GAMMA - 1) + (s[0] * dot(s, 1, 1) + dot(s, 5, 5)) / 2;
        return new SimpleMatrix(new double[] {s[0], s[0] * s[1], s[0] * s[2], s[0] * s[3], energy, s[5], s[6], s[7]});
    }

    private static SimpleMatrix flux(double[] s) {
        double total = s[4] + dot(s, 5, 5) / 2;
        SimpleMatrix pressure = new SimpleMatrix(new double[] {0, total, 0, 0, total * s[1], 0, 0, 0});
        return conserved(s).scale(s[1]).plus(pressure).minus(powellVector(s).scale(s[5]));
    }

    private static SimpleMatrix powellVector(double[] s) {
        return new SimpleMatrix(new double[] {0, s[5], s[6], s[7], dot(s, 1, 5), s[1], s[2], s[3]});
    }

    private static SimpleMatrix powell(double[] state) {
        SimpleMatrix matrix = new SimpleMatrix(SIZE, SIZE);
        matrix.insertIntoThis(0, Primitive.BN, powellVector(state));
        return matrix;
    }

    private static double dot(double[] s, int one, int other) {
        return s[one] * s[other] + s[one + 1] * s[other + 1] + s[one + 2] * s[other + 2];
    }

    /** By central differences. */
    private static SimpleMatrix derivative(Function<double[], SimpleMatrix> function, double[] state) {
        double step = 1e-5;
        return matrix(unit -> {
            double[] above = new double[SIZE];
            double[] below = new double[SIZE];
            Arrays.setAll(above, k -> state[k] + step * unit[k]);
            Arrays.setAll(below, k -> state[k] - step * unit[k]);
            return function.apply(above)
                    .minus(function.apply(below))
                    .divide(2 * step)
                    .getDDRM()
                    .getData();
        });
    }

    /** The matrix of a linear map. */
    private static SimpleMatrix matrix(UnaryOperator<double[]> map) {
        SimpleMatrix matrix = new SimpleMatrix(SIZE, SIZE);
        for (int column = 0; column < SIZE; column++) {
            double[] unit = new double[SIZE];
            unit[column] = 1;
            matrix.setColumn(column, 0, Arrays.copyOf(map.apply(unit), SIZE));
        }
        return matrix;
    }

    private static void put(double[] values, double[][] rows) {
        for (int k = 0; k < values.length; k++) {
            rows[k][FIRST] = values[k];
        }
    }

    private static double[] take(double[][] rows) {
        return Arrays.stream(rows).mapToDouble(row -> row[FIRST]).toArray();
    }
}
