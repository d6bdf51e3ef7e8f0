package org.mhdnodes.scheme.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.scheme.Scheme;

/** A step never passes over what happens within it. */
class StepLengthTest {
    @ParameterizedTest
    @MethodSource(Along.WITH_TWO_SCHEMES)
    void pulseOfHeatIsAddedWhole(Scheme scheme, Along along) {
        for (String p : List.of("1e-4", "1e-12")) {
            Solved run = along.solve(scheme, "formula; p=" + p + "; heating=exp(-((t-0.3)/0.03)^2)", 32, 1);
            assertThat(run.atEnd("heating_energy")).isCloseTo(0.03 * Math.sqrt(Math.PI), withinPercentage(0.1));
        }
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_TWO_SCHEMES)
    void heatThatIsSwitchedOnAndOffIsAddedWhole(Scheme scheme, Along along) {
        Solved run = along.solve(scheme, "formula; p=1e-4; heating=if(t>0.1 and t<0.2, 1, 0)", 64, 1);
        assertThat(run.max("p")).isCloseTo(1e-4 + 0.1 / 1.5, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(-((t-0.31)/1e-5)^2)                        | 1.77245e-5
            1/(1+((t-0.31)/1e-5)^2)                        | 3.14155e-5
            max(0, 1-abs(t-0.31)/1e-5)                     | 1e-5
            t*exp(-t/1e-4)                                 | 1e-8
            interpolate(t, 0.3, 0, 0.3001, 1, 0.3003, 0)   | 1.5e-4
            mod(t, 0.1) < 1e-4 and x < 0.25                | 2.5e-4
            sin(2*pi*50*t)^2                               | 0.5
            exp(-((t-0.3-x/10)/1e-4)^2)                    | 1.77245e-4
            """)
    void pulseThatIsFarWeakerAndShorterThanTheStepIsSeenToo(String pulse, double integral) {
        Solved run = Along.X.solve(Scheme.LCD_PCCU, "formula; heating=1e-9*(" + pulse + ")", 4, 1);
        assertThat(run.atEnd("heating_energy") / 1e-9).isCloseTo(integral, withinPercentage(0.2));
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_TWO_SCHEMES)
    void coldGasThatIsHeatedHasTimeToExpand(Scheme scheme, Along along) {
        String heated = "formula; p=1e-6; boundary=outflow; heating=10*exp(-((x-0.5)/0.1)^2); end_time=0.1";
        assertThat(along.solve(scheme, heated, 200, 1).min("rho")).isCloseTo(0.84, within(0.005));
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_TWO_SCHEMES)
    void pulseOfInflowEnters(Scheme scheme, Along along) {
        String pulse =
                "formula; p=1e-6; end_time=0.5; boundary=driven/outflow/periodic/periodic; u=if(x<0, exp(-((t-0.15)/0.03)^2), 0)";
        assertThat(along.solve(scheme, pulse, 100, 1).atEnd("mass")).isCloseTo(1.05, within(0.005));
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_TWO_SCHEMES)
    void fastInflowSetsTheFirstStep(Scheme scheme, Along along) {
        String stream = "formula; p=1e-6; end_time=0.5; boundary=driven/outflow/periodic/periodic; u=if(x<0, 1, 0)";
        Solved run =
                along.solve(stream, 50, 1, settings -> settings.scheme(scheme).historyEvery(1), Monitor.SILENT);
        assertThat(run.history().numbers("dt")[1]).isLessThan(0.02);
        assertThat(run.history().numbers("steps_halved")[1]).isZero();
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_TWO_SCHEMES)
    void stiffResistivitySmoothsAJump(Scheme scheme, Along along) {
        String sheet = "formula; x_min=-1; b3=1e-3*sign(x); resistivity=10; end_time=5e-4; boundary=outflow";
        Solved run = along.solve(scheme, sheet, 400, 1);
        double[] b3 = run.cells("b3");
        assertThat((b3[201] - b3[199]) / 0.01).isCloseTo(0.00798, withinPercentage(1));
        assertThat(run.summary().steps()).as("of 400 explicit ones").isLessThan(60);
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_TWO_SCHEMES)
    void stepsThatGrowReachTheEnd(Scheme scheme, Along along) {
        assertThat(along.solve(scheme, "formula; p=1e10; heating=-p^2", 8, 1).max("p"))
                .isCloseTo(1.5, withinPercentage(0.1));
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_TWO_SCHEMES)
    void viscosityThatSetsInLaterIsStable(Scheme scheme, Along along) {
        String ramp = "formula; p=1e-4; v=1e-4*(sin(2*pi*x)+sin(20*pi*x)); viscosity=0.1*t^2";
        assertThat(along.solve(scheme, ramp, 40, 1).max("v") / 1e-4)
                .isCloseTo(Math.exp(-4 * Math.PI * Math.PI / 30), withinPercentage(1));
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_TWO_SCHEMES)
    void stepIsTakenAgainIfItsWavesSpeedUp(Scheme scheme, Along along) {
        String shear = "formula; p=1e-8; v=5*sin(2*pi*x); viscosity=1e-3";
        Solved free = along.solve(scheme, shear + "; end_time=0.8", 50, 1);
        Solved forced = along.solve(
                shear, 50, 1, settings -> settings.scheme(scheme).endTime(0.8).snapshotEvery(0.004), Monitor.SILENT);
        assertThat(free.summary().progress().stepsHalved()).isPositive();
        assertThat(free.max("rho")).isCloseTo(forced.max("rho"), withinPercentage(1));
    }

    @Test
    void formulaThatNoStepCanFollowStopsTheRun() {
        assertThatThrownBy(() -> Along.X.solve(Scheme.LCD_PCCU, "formula; heating=sin(1e12*t)", 8, 1))
                .hasMessageContainingAll("steps away", "A formula in t changes that quickly");
    }
}
