package org.mhdnodes.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.problems.Posed.primitives;
import static org.mhdnodes.problems.Posed.state;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mhdnodes.problems.GasRiemann.Gas;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

class RiemannTest {
    @Test
    void sodHasItsWellKnownMiddleStates() {
        GasRiemann sod = new GasRiemann(1.4, new Gas(1, 0, 1), new Gas(0.125, 0, 0.1));

        assertThat(new double[] {
                    sod.contactSpeed(),
                    sod.at(0.5).p(),
                    sod.at(0.5).rho(),
                    sod.at(1.5).rho()
                })
                .containsExactly(new double[] {0.92745, 0.30313, 0.42632, 0.26557}, within(1e-5));
    }

    /** Over a range that holds all waves, the solution must hold what was there plus what flowed in. */
    @Test
    void exactSolutionConservesMassMomentumAndEnergy() {
        Random random = new Random(1978);
        int points = 20_000;
        for (int trial = 0; trial < 60; trial++) {
            double gamma = 1.1 + random.nextDouble();
            Gas left = randomGas(random);
            Gas right = randomGas(random);
            GasRiemann solution = new GasRiemann(gamma, left, right);
            double reach = 0.1;
            while (!solution.at(-reach).equals(left) || !solution.at(reach).equals(right)) {
                reach *= 1.5;
            }
            for (int law = 0; law < 3; law++) {
                double held = 0;
                double largest = 0;
                for (int k = 0; k < points; k++) {
                    double value = conserved(solution.at(reach * ((2.0 * k + 1) / points - 1)), gamma)[law];
                    held += value * 2 * reach / points;
                    largest = Math.max(largest, Math.abs(value));
                }
                double expected = reach * (conserved(left, gamma)[law] + conserved(right, gamma)[law])
                        + flux(left, gamma)[law]
                        - flux(right, gamma)[law];
                assertThat(held).as(left + " " + right).isCloseTo(expected, within(6 * reach * largest / points));
            }
        }
    }

    @Test
    void gasesThatPartFasterThanTheyCanExpandLeaveAVacuum() {
        GasRiemann solution = new GasRiemann(1.4, new Gas(1.4, -10, 1), new Gas(1.4, 20, 1));

        assertThat(solution.at(-5.001).rho()).isPositive();
        assertThat(solution.at(-4.999)).isEqualTo(new Gas(0, -4.999, 0));
        assertThat(solution.at(14.999)).isEqualTo(new Gas(0, 14.999, 0));
        assertThat(solution.at(15.001).rho()).isPositive();
    }

    @Test
    void exactSolutionIsTheSameInAnyUnits() {
        Gas plain = new GasRiemann(1.4, new Gas(1, 1, 1e10), new Gas(1e-3, -2, 1)).at(1e5);
        Gas scaled = new GasRiemann(1.4, new Gas(1e-24, 1e5, 1e-4), new Gas(1e-27, -2e5, 1e-14)).at(1e10);

        assertThat(new double[] {scaled.rho() / plain.rho() * 1e24, scaled.p() / plain.p() * 1e14})
                .containsExactly(new double[] {1, 1}, within(1e-12));
    }

    @Test
    void contactCarriesTheTangentialVelocity() {
        State state = state("riemann; left_u=1; right_u=1; left_v=3; right_w=4", 10, 1, 0.2);

        assertThat(primitives(state, 6, 0)).containsExactly(new double[] {1, 1, 3, 0, 1, 0, 0, 0}, within(1e-14));
        assertThat(primitives(state, 7, 0)).containsExactly(new double[] {1, 1, 0, 4, 1, 0, 0, 0}, within(1e-14));
    }

    @Test
    void shockTubeAlongYMirrorsShockTubeAlongX() {
        State alongX = state("ryu-jones-2a", 50, 1, 0.15);
        State alongY = state("ryu-jones-2a; direction=y", 1, 50, 0.15);

        assertThat(alongY.values(Variable.RHO)).isEqualTo(alongX.values(Variable.RHO));
        assertThat(alongY.values(Variable.V)).isEqualTo(alongX.values(Variable.U));
        assertThat(alongY.values(Variable.B1)).isEqualTo(alongX.values(Variable.B2));
    }

    @Test
    void ryuJonesWavesMoveInProportionToTime() {
        State early = state("ryu-jones-2a; jump=0.3", 100, 1, 0.1);

        assertThat(early.value(Variable.RHO, 19, 0)).isEqualTo(1.08);
        assertThat(early.value(Variable.RHO, 20, 0)).isEqualTo(1.490337);
        assertThat(early.value(Variable.RHO, 52, 0)).isEqualTo(1.308951);
        assertThat(early.value(Variable.RHO, 53, 0)).isEqualTo(1);
    }

    @Test
    void solverApproachesSodsExactSolution() {
        double coarse = Posed.error(Posed.solved("sod", 100, 1), Variable.RHO);
        double fine = Posed.error(Posed.solved("sod", 400, 1), Variable.RHO);

        assertThat(fine).isLessThan(2e-3).isLessThan(coarse / 2.5);
    }

    private static Gas randomGas(Random random) {
        return new Gas(
                Math.exp(2 * random.nextGaussian()), 6 * random.nextGaussian(), Math.exp(2 * random.nextGaussian()));
    }

    private static double[] conserved(Gas gas, double gamma) {
        double momentum = gas.rho() * gas.u();
        return new double[] {gas.rho(), momentum, gas.p() / (gamma - 1) + momentum * gas.u() / 2};
    }

    private static double[] flux(Gas gas, double gamma) {
        double[] held = conserved(gas, gamma);
        return new double[] {held[1], held[1] * gas.u() + gas.p(), (held[2] + gas.p()) * gas.u()};
    }
}
