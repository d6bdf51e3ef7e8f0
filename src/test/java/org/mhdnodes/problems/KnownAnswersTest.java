package org.mhdnodes.problems;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.state.Heard;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

/** The presets with terms, driven walls or round meshes, against theory. */
class KnownAnswersTest {
    private final Heard heard = new Heard();

    @AfterEach
    void nothingDrewAWarning() {
        assertThat(heard.warnings()).isEmpty();
    }

    private Solved solve(String problem, int nx, int ny, String measure) {
        SolverSettings settings = SolverSettings.builder()
                .threads(1)
                .set("measures", "m = " + measure)
                .build();
        return Solved.from(Solved.pose(problem, nx, ny), settings, heard);
    }

    /** The rate is that of the linearised equations. */
    @Test
    void sheetTearsAtTheRateOfLinearTheory() {
        Solved run = solve("tearing; resistivity=5e-3; end_time=7", 16, 48, "mode(b2, 1)");

        assertThat(run.growth("m", 5)).isCloseTo(0.7143, withinPercentage(8));
    }

    /** The feet of a line that starts at x are 2 x apart, and move apart by 2 v0 sin(pi x) (t - 1). Along it, b1 is cos(pi x). */
    @Test
    void slowShearTiltsEachLoopByTheWayThatItsFeetHaveGone() {
        Solved run = solve("arcade; v0=0.002; end_time=6", 32, 32, "at(b3, 0, -ln(cos(pi/4)) / pi)");
        double tilt = 0.002 * Math.sin(PI / 4) * 5 / 0.25;

        assertThat(run.atEnd("m")).isCloseTo(tilt * Math.cos(PI / 4), withinPercentage(10));
    }

    @Test
    void stirredGasFirstFollowsTheForceAndNeverDrifts() {
        Solved early = solve("turbulence; force=3; end_time=0.002", 32, 32, "rms(hypot(u, v))");
        Solved later = solve("turbulence; end_time=0.5", 24, 24, "max(abs(p / rho - 1))");

        assertThat(early.atEnd("m")).isCloseTo(Math.sqrt(2) * 3 * 0.002, withinPercentage(1));
        assertThat(later.atEnd("m")).isLessThan(1e-14);
        assertThat(later.max("abs(u)")).isGreaterThan(0.2);
        assertThat(later.mean("rho * u")).isCloseTo(0, within(1e-3));
    }

    @Test
    void rippleCondensesAtFieldsRate() {
        double rate = solve("thermal-instability; k_max=1; amplitude=1e-6; end_time=5", 32, 1, "mode(rho, 1)")
                .growth("m", 4);
        double k2 = 4 * PI * PI;
        double conduction = 0.002 * k2;
        double fieldsCubic = Math.pow(rate, 3) + 2.0 / 3 * conduction * rate * rate + 5.0 / 3 * k2 * rate;

        assertThat(fieldsCubic).isCloseTo(2.0 / 3 * k2 * (4 - conduction), withinPercentage(1));
    }

    @Test
    void gasSettlesIntoTwoPhasesOnTheSteepPartsOfTheCoolingCurve() {
        Solved run = solve("thermal-instability; amplitude=0.1; end_time=3", 32, 1, "mean(rho)");

        assertThat(run.min("p / rho")).isBetween(0.1, 0.2);
        assertThat(run.max("p / rho")).isBetween(2.0, 10.0);
    }

    /** The rate is that of the linearised equations. Twice the sound speed doubles it. */
    @Test
    void pinchGrowsItsSausageMode() {
        Solved run = solve("z-pinch; p=4; amplitude=1e-5; end_time=6", 24, 16, "rms(u * sqrt(rho))");

        assertThat(run.growth("m", 4)).isCloseTo(2 * 0.5071, withinPercentage(8));
    }

    @ParameterizedTest
    @CsvSource({"'', 1, 1", "; gm=24; isothermal_sound_speed=2; x_min=1.5; x_max=30, 2, 3"})
    void parkersWindIsKeptAtSecondOrder(String values, double soundSpeed, double sonicRadius) {
        Solved coarse = solve("parker-wind" + values, 32, 1, "max(u)");
        Solved fine = solve("parker-wind" + values, 64, 1, "at(u, " + 3 * sonicRadius + ", 1)");

        assertThat(fine.atEnd("m")).isCloseTo(2.037 * soundSpeed, withinPercentage(0.3));
        assertThat(fine.error(Variable.U)).isLessThan(coarse.error(Variable.U) / 3);
        assertThat(fine.error(Variable.RHO)).isLessThan(0.02 * fine.atEnd("mass"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gravity_x=-1/x", "x_max=0.9", "boundary=outflow", "geometry=cylindrical", "viscosity=1"})
    void parkersSolutionIsNotClaimedForAnotherWind(String change) {
        assertThat(Problems.create("parker-wind; " + change).hasExactSolution()).isFalse();
    }

    @Test
    void roundJetEntersThroughADisc() {
        Solved run =
                solve("jet; geometry=cylindrical; x_max=4; y_max=8; end_time=10", 24, 48, "integral(rho * tracer_jet)");
        State end = run.last();

        assertThat(run.atEnd("m")).isCloseTo(PI * 0.1 * 10, withinPercentage(10));
        assertThat(end.value(Variable.V, 0, 0)).isCloseTo(1, within(0.01));
        assertThat(end.value(Variable.B2, 0, 0)).isCloseTo(0.1, within(0.001));
    }
}
