package org.mhdnodes.scheme.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.ops.GrowthRate;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.table.MemoryTable;

class EquilibriumTest {
    private static final String ATMOSPHERE =
            "formula; x_max=20; rho=exp(-x); p=rho; gravity_x=-1; end_time=20; boundary=reflecting";
    private static final String MAGNETISED =
            "formula; boundary=periodic/periodic/reflecting/reflecting; gravity_y=-6; rho=exp(-3*y); p=rho; b1=sqrt(2*p); end_time=8";
    private static final String SHEET =
            "formula; x_max=2; y_min=-1; y_max=1; boundary=periodic/periodic/reflecting/reflecting; b1=tanh(y/0.1);"
                    + " b3=1/cosh(y/0.1); u=seed*sin(pi*x)*exp(-(y/0.1)^2); seed=1e-5; resistivity=1e-3";
    private static final String SPEED = "sqrt(u^2 + v^2 + w^2)";
    private static final String HELD = "; hold_equilibrium=start";

    @ParameterizedTest
    @MethodSource(Along.COSTLY)
    void startThatTheMeshSetsMovingDrawsAWarning(Scheme scheme, Along along) {
        for (String top : List.of("outflow", "inflow")) {
            String open =
                    "formula; boundary=periodic/periodic/reflecting/" + top + "; gravity_y=-3; rho=exp(-3*y); p=rho";
            assertThat(along.warnings(scheme, open, 1, 64)).contains("hold_equilibrium");
            assertThat(along.solve(scheme, open + HELD, 1, 64).max(SPEED)).isLessThan(1e-9);
        }
        assertThat(along.warnings(scheme, MAGNETISED, 1, 64)).contains("hold_equilibrium");
        assertThat(along.warnings(scheme, SHEET + "; end_time=2", 8, 48)).contains("hold_equilibrium");
        assertThat(along.warnings(Scheme.LCD_PCCU, ATMOSPHERE, 200, 1)).contains("hold_equilibrium");
    }

    @ParameterizedTest
    @CsvSource({
        "blast, 16, 16",
        "brio-wu, 50, 1",
        "rayleigh-taylor; end_time=2, 8, 24",
        "reconnection; end_time=10, 16, 32",
        "hartmann; end_time=2, 1, 16"
    })
    void startThatIsMeantToMoveDrawsNone(String problem, int nx, int ny) {
        assertThat(Along.X.warnings(Scheme.LCD_PCCU, problem, nx, ny)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(Along.COSTLY)
    void heldStartStaysAtRestWithoutAWarning(Scheme scheme, Along along) {
        assertThat(along.solve(scheme, ATMOSPHERE + HELD, 200, 1).max(SPEED)).isLessThan(1e-9);
        assertThat(along.solve(scheme, MAGNETISED + HELD, 1, 64).max(SPEED)).isLessThan(1e-9);
        assertThat(along.solve(scheme, WallsTest.ARCADE + "; p=1e-3; end_time=3" + HELD, 32, 32)
                        .max(SPEED))
                .isLessThan(1e-9);
        assertThat(along.warnings(scheme, WallsTest.ARCADE + "; p=1e-3; end_time=0.1" + HELD, 16, 16))
                .isEmpty();
        assertThat(along.warnings(scheme, ATMOSPHERE + "; end_time=0.1" + HELD, 40, 1))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_TWO_SCHEMES)
    void waveGrowsAsItClimbsAHeldAtmosphere(Scheme scheme, Along along) {
        String wave = ATMOSPHERE + "; end_time=10; u=seed*exp(-(x-3)^2); seed=1e-6; hold_equilibrium=seed";
        assertThat(along.solve(scheme, wave, 150, 1).max("abs(u)")).isCloseTo(1.266e-4, withinPercentage(2));
    }

    @ParameterizedTest
    @MethodSource(Along.COSTLY)
    void heldSheetTearsAtTheRateOfLinearTheory(Scheme scheme, Along along) {
        String mode = along == Along.X ? "m = mode(b2, 1)" : "m = rms(b1)";
        Solved run = along.solve(
                SHEET + "; hold_equilibrium=seed; end_time=16",
                16,
                96,
                settings -> settings.scheme(scheme).set("measures", mode),
                Monitor.SILENT);

        GrowthRate.Settings fit =
                new GrowthRate.Settings(List.of("m"), OptionalDouble.empty(), OptionalDouble.empty(), List.of(), false);
        MemoryTable rate = new MemoryTable(GrowthRate.columns(run.history().columns(), fit));
        GrowthRate.run(run.history(), fit, rate, Monitor.SILENT);

        assertThat(rate.numbers("rate")[0]).isCloseTo(0.4523, withinPercentage(scheme == Scheme.LCD_MP5 ? 3 : 8));
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_TWO_SCHEMES)
    void stateThatIsOutOfBalanceDrawsAWarningIfHeld(Scheme scheme, Along along) {
        assertThat(along.warnings(scheme, ATMOSPHERE + "; gravity_x=-1.03; end_time=0.1" + HELD, 200, 1))
                .contains("is no equilibrium");
        assertThat(Along.X.warnings(scheme, "sod; end_time=0.01" + HELD, 50, 1)).contains("is no equilibrium");
    }

    @ParameterizedTest
    @EnumSource
    void termThatTheParameterScalesIsNotTakenAway(Scheme scheme) {
        String heated =
                ATMOSPHERE + "; end_time=0.5; heating=q*rho; q=1e-3; conductivity=1; tracer_dye=1; hold_equilibrium=q";
        Solved run = Along.X.solve(scheme, heated, 100, 1);
        double rest = run.atEnd("energy")
                - Stream.of("heating_energy", "gravity_work", "powell_energy")
                        .mapToDouble(run::atEnd)
                        .sum();

        assertThat(run.atEnd("heating_energy")).isCloseTo(5e-4, withinPercentage(0.5));
        assertThat(rest).isCloseTo(run.history().numbers("energy")[0], within(1e-13));
        assertThat(run.max("abs(tracer_dye - 1)")).isLessThan(1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "rayleigh-taylor; hold_equilibrium=amplitud, Did you mean amplitude?",
        "blast; hold_equilibrium=rho, cannot be 0",
        "formula; hold_equilibrium=seed, no parameter of that name"
    })
    void nameThatTheProblemLacksIsRefused(String problem, String reason) {
        assertThatThrownBy(() -> Problems.create(problem))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("hold_equilibrium", reason);
    }
}
