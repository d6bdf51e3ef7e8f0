package org.mhdnodes.scheme;

import static org.assertj.core.api.Assertions.assertThat;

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
    private static final int SIZE = 8;
    private static final int LEFT = Rows.CELLS;
    private static final int RIGHT = Rows.CELLS + Rows.BLOCK;

    private final Workspace work = new Workspace(Workspace.WIDEST_VECTOR, false);
    private final PlainKernelWaves waves = new PlainKernelWaves(work, GAMMA, 1);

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
        decomposeBetween(state, state);

        assertClose(inverseOfT(), matrixT().invert(), 1e-11);
        assertClose(inverseOfR(), matrixR().invert(), 1e-9);
    }

    @ParameterizedTest
    @MethodSource("states")
    void eigenvectorsDiagonaliseTheJacobianWithThePowellTerm(double[] state) {
        decomposeBetween(state, state);
        SimpleMatrix stateByPrimitive = derivative(EigensystemTest::conserved, state);
        SimpleMatrix jacobian = derivative(EigensystemTest::flux, state)
                .mult(stateByPrimitive.invert())
                .plus(powell(state));

        assertClose(matrixR(), stateByPrimitive.mult(matrixT()), 1e-7);
        assertClose(jacobian.mult(matrixR()), matrixR().mult(SimpleMatrix.diag(speeds(state))), 1e-7);
    }

    @ParameterizedTest
    @MethodSource("states")
    void fluxBasisStandsAtTheMeanOfTheConservedStates(double[] state) {
        double[] other = {0.7, -1, 0.5, 2, 3, 1, -1, 0.2};
        decomposeBetween(state, other);
        waves.copy(Rows.CONSERVED_P, Rows.MEAN + Rows.P);

        assertClose(
                conserved(take(Rows.MEAN)),
                conserved(state).plus(conserved(other)).divide(2),
                1e-14);
    }

    private static void assertClose(SimpleMatrix found, SimpleMatrix expected, double tolerance) {
        assertThat(found.minus(expected).normF()).isLessThan(tolerance * expected.normF());
    }

    private void decomposeBetween(double[] left, double[] right) {
        put(left, LEFT);
        put(right, RIGHT);
        waves.average(LEFT, RIGHT, 0);
        waves.decompose();
    }

    /** Both transforms work in place here, which leaves bn as the eighth wave. */
    private SimpleMatrix inverseOfT() {
        return matrix(LEFT, () -> waves.toWaves(Rows.ZEROS, LEFT, 0, LEFT), LEFT);
    }

    private SimpleMatrix matrixT() {
        return matrix(LEFT, () -> waves.fromWaves(LEFT, 1, Rows.ZEROS, 0, LEFT), LEFT);
    }

    private SimpleMatrix inverseOfR() {
        return matrix(Rows.IN_FLUX, () -> waves.split(Rows.IN_FLUX), Rows.IN_FLUX);
    }

    private SimpleMatrix matrixR() {
        Runnable join = () -> {
            put(new double[SIZE], Rows.FLUX);
            waves.join();
        };
        return matrix(Rows.UPWOUND, join, Rows.FLUX);
    }

    /** In the order of the waves' slots. */
    private double[] speeds(double[] state) {
        put(state, Rows.EAST);
        new PlainKernelFluxes(work, GAMMA).speeds(new Stencil(Direction.X, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0));
        double u = state[1];
        double fast = work.data[Rows.EAST_SPEEDS + Rows.FAST + work.first];
        double alfven = work.data[Rows.EAST_SPEEDS + Rows.ALFVEN + work.first];
        double slow = work.data[Rows.EAST_SPEEDS + Rows.SLOW + work.first];
        return new double[] {u, u + fast, u - fast, u + alfven, u + slow, u, u - slow, u - alfven};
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
        matrix.insertIntoThis(0, Rows.BN / Rows.ROW, powellVector(state));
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
            matrix.setColumn(column, 0, map.apply(unit));
        }
        return matrix;
    }

    private SimpleMatrix matrix(int in, Runnable pass, int out) {
        return matrix(unit -> {
            put(unit, in);
            pass.run();
            return take(out);
        });
    }

    private void put(double[] values, int block) {
        for (int k = 0; k < SIZE; k++) {
            work.data[block + k * Rows.ROW + work.first] = values[k];
        }
    }

    private double[] take(int block) {
        return IntStream.range(0, SIZE)
                .mapToDouble(k -> work.data[block + k * Rows.ROW + work.first])
                .toArray();
    }
}
