package org.mhdnodes.scheme.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.scheme.Scheme;

/** Terms that follow the state, against their exact solutions. */
class FormulaTermsTest {
    @ParameterizedTest
    @MethodSource(Along.WITH_EACH_SCHEME)
    void coriolisForceTurnsTheFlowAboutEachAxis(Scheme scheme, Along along) {
        for (String turning : List.of(
                "u=1; body_force_x=2*rho*v; body_force_y=-2*rho*u",
                "u=1; body_force_x=2*rho*w; body_force_z=-2*rho*u")) {
            Solved run = along.solve(scheme, "formula; rho=3;" + turning, 16, 1);
            assertThat(run.max("u")).isCloseTo(Math.cos(2), within(1e-4));
            assertThat(run.max("v + w")).isCloseTo(-Math.sin(2), within(1e-4));
            assertThat(run.max("p")).isCloseTo(1, within(2e-4));
        }
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_EACH_SCHEME)
    void stiffDragIsAccurateAndStable(Scheme scheme, Along along) {
        String drag = "formula; u=1; body_force_x=-1e4*rho*u; end_time=";
        assertThat(along.solve(scheme, drag + "3e-4", 8, 1).max("u")).isCloseTo(Math.exp(-3), withinPercentage(0.2));
        Solved later = along.solve(scheme, drag + "0.02", 8, 1);
        assertThat(later.max("abs(u)")).isLessThan(1e-50);
        assertThat(later.atEnd("force_work")).isCloseTo(-0.5, within(2e-3));
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_EACH_SCHEME)
    void forceAndViscosityGiveKolmogorovsFlow(Scheme scheme, Along along) {
        Solved run =
                along.solve(scheme, "formula; rho=2; body_force_x=1e-3*sin(2*pi*y); viscosity=0.1; end_time=3", 1, 32);
        assertThat(run.max("abs(u * 0.2 * (2*pi)^2 / 1e-3 - sin(2*pi*y))")).isLessThan(0.01);
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_EACH_SCHEME)
    void layerOfDragAndCoolingSwallowsSound(Scheme scheme, Along along) {
        String sponge =
                "formula; x_max=3; boundary=reflecting; end_time=4.5; s=1e-4*exp(-((x-1)/0.15)^2); rho=1+s; u=s; p=0.6+s;"
                        + " rate=20*max(0, x-2)^2; body_force_x=-rate*rho*u; heating=-rate*(p-0.6)/(gamma-1)";
        assertThat(along.solve(scheme, sponge, 150, 1).max("if(x<2, abs(u), 0)"))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_EACH_SCHEME)
    void spitzerFrontAdvancesAsBarenblattFound(Scheme scheme, Along along) {
        String slab =
                "formula; boundary=reflecting; rho=1e12; p=rho*1e-12*(1e-4+max(0, 1-(x/0.2)^2)^0.4); conductivity=1e30*(p/rho)^2.5; end_time=";
        // Barenblatt's profile has this half width at t0, for the diffusivity (gamma - 1) T^2.5.
        double t0 = 2.5 * 0.04 / (2 * 4.5 * (2.0 / 3));
        Solved run = along.solve(scheme, slab + 99 * t0, 100, 1);
        double stretch = Math.pow(100, 2.0 / 9);
        assertThat(run.mean("p > 0.01")).isCloseTo(0.2 * stretch, within(0.015));
        assertThat(run.max("p")).isCloseTo(1 / stretch, withinPercentage(1));
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_EACH_SCHEME)
    void heatFlowsAlongTheFieldAlone(Scheme scheme, Along along) {
        for (double angle : new double[] {0, 1, Math.PI / 2}) {
            String ripple =
                    "formula; p=100; rho=1+1e-4*sin(2*pi*x); b1=1e-3*cos(a); b2=1e-3*sin(a); parallel_conductivity=0.05; end_time=0.5; a="
                            + angle;
            double rate = 0.4 * 0.05 * Math.pow(2 * Math.PI * Math.cos(angle), 2);
            double amplitude = 2 * along.solve(scheme, ripple, 64, 1).mean("(rho-1)*sin(2*pi*x)") / 1e-4;
            assertThat(amplitude).isCloseTo(Math.exp(-0.5 * rate), withinPercentage(scheme == Scheme.PCCU ? 3 : 1));
        }
    }

    /** Sharma and Hammett (2007), in a gas that is too heavy to move. */
    @ParameterizedTest
    @MethodSource(Along.WITH_EACH_SCHEME)
    void hotPatchSpreadsRoundItsRingAndNoCellCools(Scheme scheme, Along along) {
        String ring = "formula; x_min=-1; y_min=-1; boundary=outflow; r=hypot(x,y); az=1e-6*r; rho=1e20; end_time=40;"
                + " p=if(r>0.5 and r<0.7 and abs(atan2(y,x))>11*pi/12, 12, 10); parallel_conductivity=0.015";
        Solved run =
                along.solve(ring, 40, 40, settings -> settings.scheme(scheme).historyEvery(1), Monitor.SILENT);
        assertThat(Arrays.stream(run.history().numbers("p_min"))).allMatch(p -> p > 10 - 1e-9);
        assertThat(run.max("if(abs(x) < 0.1 and y > 0, p, 0)")).isGreaterThan(10.1);
        assertThat(run.max("if(hypot(x,y) < 0.25, p, 0)")).isLessThan(10.02);
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_EACH_SCHEME)
    void isothermalStreamsMeetInTwoShocks(Scheme scheme, Along along) {
        Solved run = along.solve(
                scheme, "formula; x_min=-1; boundary=outflow; u=-1.5*sign(x); isothermal_sound_speed=1", 200, 1);
        assertThat(run.mean("if(abs(x) > 0.1 and abs(x) < 0.4, rho, 0)") / 0.3).isCloseTo(4, withinPercentage(0.3));
        assertThat(run.mean("rho > 2.5")).isCloseTo(0.5, within(0.011));
        assertThat(run.max("abs(p - rho)")).isZero();
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_EACH_SCHEME)
    void isothermalWavesHaveTheirSpeedsAtTheSchemesOrder(Scheme scheme, Along along) {
        // With c = 1, b1 = 1 and b2 = sqrt(2.25), the speeds are 2, 1 and 0.5.
        String common = "formula; isothermal_sound_speed=1; b1=1; s=1e-7*sin(2*pi*(x-c*t)); end_time=0.25/c;";
        String compressive = "rho=1+s; u=c*s; d=1.5*c^2/(c^2-1)*s; b2=1.5+d; v=-d/c; c=";
        for (String wave : List.of(compressive + "2", compressive + "0.5", "b2=1.5; v=0; w=s; b3=-s; c=1")) {
            ToDoubleFunction<Integer> error = n -> along.solve(
                            common + wave,
                            n,
                            1,
                            settings -> settings.scheme(scheme).cfl(0.1),
                            Monitor.SILENT)
                    .mean("abs(u + w - 1e-7*" + wave.substring(wave.lastIndexOf('=') + 1) + "*sin(2*pi*(x-0.25)))");
            assertThat(Math.log(error.applyAsDouble(24) / error.applyAsDouble(48)) / Math.log(2))
                    .as(wave)
                    .isGreaterThan(scheme == Scheme.LCD_MP5 ? 4 : 1.7);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LCD_PCCU", "LCD_MP5"})
    void isothermalGasKeepsAJumpInItsTemperature(Scheme scheme) {
        Solved run = Along.X.solve(
                scheme,
                "formula; isothermal_sound_speed=if(x<0.5, 1, 2); rho=if(x<0.5, 4, 1); boundary=reflecting",
                20,
                1);
        assertThat(run.max("abs(u)")).isLessThan(1e-6);
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_EACH_SCHEME)
    void atmosphereThatIsPosedByAnIntegralBalancesAtSecondOrder(Scheme scheme, Along along) {
        String atmosphere =
                "formula; boundary=reflecting; y_max=2; temp=interpolate(y, 0.8, 1, 1.2, 5); gravity_y=-1; p=exp(-integral_y(1/temp, 0)); rho=p/temp; end_time=0.2";
        assertThat(along.solve(scheme, atmosphere, 1, 160).mean("abs(v)"))
                .isLessThan(2e-5)
                .isLessThan(along.solve(scheme, atmosphere, 1, 40).mean("abs(v)") / 12);
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_EACH_SCHEME)
    void resistivityThatFollowsTheCurrentCapsIt(Scheme scheme, Along along) {
        String sheet =
                "formula; rho=1e12; x_min=-1; boundary=outflow; b2=tanh(x/0.05); resistivity=0.1*max(0, abs(current_z)-5); end_time=0.5";
        double[] b2 = along.solve(scheme, sheet, 100, 1).cells("b2");
        assertThat((b2[50] - b2[49]) / 0.02).isCloseTo(5, withinPercentage(2));
        assertThat(b2[75]).as("where the current was low").isCloseTo(1, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_EACH_SCHEME)
    void gravityMayFollowTheTime(Scheme scheme, Along along) {
        assertThat(along.solve(scheme, "formula; gravity_x=cos(5*t)", 8, 1).max("u"))
                .isCloseTo(Math.sin(5) / 5, within(1e-5));
    }
}
