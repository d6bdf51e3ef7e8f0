package org.mhdnodes.numerics.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mhdnodes.numerics.kernel.AtOneCell;
import org.mhdnodes.numerics.kernel.Real;

/** The sparse transforms, against dense matrices that are built from the equations alone. */
class EigensystemTest {
    private static final double GAMMA = 1.4;
    private static final int SIZE = 8;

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
        assertClose(inverseOfT(state), matrixT(state).invert(), 1e-11);
        assertClose(inverseOfR(state), matrixR(state).invert(), 1e-9);
    }

    @ParameterizedTest
    @MethodSource("states")
    void eigenvectorsDiagonaliseTheJacobianWithThePowellTerm(double[] state) {
        SimpleMatrix stateByPrimitive = derivative(EigensystemTest::conserved, state);
        SimpleMatrix jacobian = derivative(EigensystemTest::flux, state)
                .mult(stateByPrimitive.invert())
                .plus(powell(state));

        assertClose(matrixR(state), stateByPrimitive.mult(matrixT(state)), 1e-7);
        assertClose(jacobian.mult(matrixR(state)), matrixR(state).mult(SimpleMatrix.diag(speeds(state))), 1e-7);
    }

    @ParameterizedTest
    @MethodSource("states")
    void fluxBasisStandsAtTheMeanOfTheConservedStates(double[] state) {
        double[] other = {0.7, -1, 0.5, 2, 3, 1, -1, 0.2};

        assertClose(
                conserved(values(Equations.conservedMean(gas(state), gas(other)))),
                conserved(state).plus(conserved(other)).divide(2),
                1e-14);
    }

    private static void assertClose(SimpleMatrix found, SimpleMatrix expected, double tolerance) {
        assertThat(found.minus(expected).normF()).isLessThan(tolerance * expected.normF());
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
        matrix.insertIntoThis(0, 5, powellVector(state));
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

    private static SimpleMatrix inverseOfT(double[] state) {
        return matrix(unit -> values(new Eigenvectors(gas(state), Real.of(state[4]), true).split(gas(unit))));
    }

    private static SimpleMatrix matrixT(double[] state) {
        return matrix(unit -> values(new Eigenvectors(gas(state), Real.of(state[4]), true).join(waves(unit))));
    }

    private static SimpleMatrix inverseOfR(double[] state) {
        return inverseOfT(state)
                .mult(matrix(unit ->
                        values(Equations.primitiveChange(gas(state), Conserved.ZERO.with(AtOneCell.constants(unit))))));
    }

    private static SimpleMatrix matrixR(double[] state) {
        return matrix(unit -> values(Equations.conservedChange(gas(state), gas(unit))))
                .mult(matrixT(state));
    }

    private static double[] speeds(double[] state) {
        return values(Equations.speeds(gas(state)).map(Real.of(state[1])::plus));
    }

    static Primitive gas(double[] values) {
        return new Primitive(Real.ZERO, Vec.ZERO, Real.ZERO, Vec.ZERO).with(AtOneCell.constants(values));
    }

    private static Waves waves(double[] values) {
        Real none = Real.ZERO;
        return new Waves(none, none, none, none, none, none, none, none).with(AtOneCell.constants(values));
    }

    static double[] values(Tuple<?> tuple) {
        return AtOneCell.values(tuple.parts(), Map.of(Equations.GAMMA_NAME, GAMMA));
    }
}
