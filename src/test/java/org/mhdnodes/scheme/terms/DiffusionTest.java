package org.mhdnodes.scheme.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mhdnodes.ops.Solved.pose;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

/** Viscosity, resistivity and conduction against exact solutions. */
class DiffusionTest {
    private static final double K = 2 * Math.PI;

    /** On meshes this coarse, errors of higher order still add to it or take from it. */
    private static final double SECOND_ORDER = 1.8;

    @ParameterizedTest
    @MethodSource(Along.WITH_EACH_SCHEME)
    void shearDecaysByViscosity(Scheme scheme, Along along) {
        String shear = "formula; rho=2; v=1e-3*sin(2*pi*x); viscosity=0.02";
        DoubleBinaryOperator exact = (x, y) -> 1e-3 * Math.sin(K * x) * Math.exp(-0.02 * K * K);

        double coarse = error(along.solve(scheme, shear, 32, 1), Variable.V, exact) / 1e-3;
        double fine = error(along.solve(scheme, shear, 64, 1), Variable.V, exact) / 1e-3;

        assertConverges(coarse, fine, 3e-3);
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_EACH_SCHEME)
    void fieldDecaysByResistivityAndHeatsTheGas(Scheme scheme, Along along) {
        String twist = "formula; rho=2; b2=sin(2*pi*x); b3=cos(2*pi*x); resistivity=0.02";
        double left = Math.exp(-0.02 * K * K);
        DoubleBinaryOperator exact = (x, y) -> left * Math.cos(K * x);
        Solved fine = along.solve(scheme, twist, 64, 1);

        double coarse = error(along.solve(scheme, twist, 32, 1), Variable.B3, exact);

        assertConverges(coarse, error(fine, Variable.B3, exact), 3e-3);
        assertThat(error(fine, Variable.P, (x, y) -> 1 + (1 - left * left) / 3)).isLessThan(2e-3);
        assertThat(change(fine, "internal_energy")).isCloseTo(-change(fine, "magnetic_energy"), withinPercentage(1e-3));
    }

    /** The ripple also sends out a little sound, which leaves the entropy alone. */
    @ParameterizedTest
    @MethodSource(Along.WITH_EACH_SCHEME)
    void rippleOfDensityDecaysByConduction(Scheme scheme, Along along) {
        String ripple = "formula; rho=2*(1+1e-5*sin(2*pi*x)); p=8; conductivity=0.02";
        double[] rates = new double[3];
        for (int level = 0; level < rates.length; level++) {
            State end = along.solve(scheme, ripple, 32 << level, 1).last();
            double entropy = 0;
            for (int i = 0; i < end.grid().nx(); i++) {
                double here = Math.log(end.value(Variable.RHO, i, 0)) - 0.6 * Math.log(end.value(Variable.P, i, 0));
                entropy += 2
                        * here
                        * Math.sin(K * end.grid().x().centre(i))
                        / end.grid().nx();
            }
            rates[level] = -Math.log(entropy / 1e-5) / (0.4 * 0.02 * K * K);
        }

        assertThat(rates[2]).isCloseTo(1, withinPercentage(1));
        assertConverges(Math.abs(rates[0] - rates[1]), Math.abs(rates[1] - rates[2]), 0.05);
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_EACH_SCHEME)
    void obliqueAlfvenWaveDecaysByBoth(Scheme scheme, Along along) {
        String wave = "formula; x_max=sqrt(5); y_max=sqrt(5)/2; phase=2*pi*(x+2*y)/sqrt(5); s=1e-3*sin(phase)/sqrt(5);"
                + " u=-2*s; v=s; b1=1/sqrt(5)-2*s; b2=2/sqrt(5)+s; w=1e-3*cos(phase); b3=w; p=0.1;"
                + " viscosity=0.05; resistivity=0.05; end_time=0.25";
        DoubleBinaryOperator exact = (x, y) -> -2e-3
                / Math.sqrt(5)
                * Math.sin(K * ((x + 2 * y) / Math.sqrt(5) + 0.25))
                * Math.exp(-0.05 * K * K * 0.25);

        double coarse = error(along.solve(scheme, wave, 32, 16), Variable.U, exact) / 1e-3;
        double fine = error(along.solve(scheme, wave, 64, 32), Variable.U, exact) / 1e-3;

        assertConverges(coarse, fine, 5e-3);
    }

    /** Only sound feels the 4/3, and the stress's terms along a face. */
    @ParameterizedTest
    @EnumSource
    void obliqueSoundDecaysByViscosity(Along along) {
        String sound = "formula; s=1e-6*sin(2*pi*(x+y)); rho=1+s; p=60+100*s; u=10*s/sqrt(2); v=u; viscosity=0.02;"
                + " end_time=1/sqrt(2)/2";
        double[] energy = along.solve(Scheme.LCD_MP5, sound, 32, 32).history().numbers("kinetic_energy");

        assertThat(Math.log(energy[0] / energy[energy.length - 1]))
                .isCloseTo(4.0 / 3 * 0.02 * 2 * K * K / Math.sqrt(8), withinPercentage(2));
    }

    /** The gravity is chosen to make up for the friction. */
    @ParameterizedTest
    @EnumSource
    void viscosityAndGravityMayVaryInSpace(Along along) {
        String steady = "formula; a=2*pi*x; v=1e-4*sin(a); viscosity=0.02*(2+cos(a));"
                + " gravity_y=1e-4*0.02*(2*pi)^2*(2*sin(a)+sin(2*a))";
        DoubleBinaryOperator exact = (x, y) -> 1e-4 * Math.sin(K * x);

        double coarse = error(along.solve(Scheme.LCD_MP5, steady, 24, 1), Variable.V, exact) / 1e-4;
        double fine = error(along.solve(Scheme.LCD_MP5, steady, 48, 1), Variable.V, exact) / 1e-4;

        assertConverges(coarse, fine, 3e-3);
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_EACH_SCHEME)
    void hartmannFlowSettlesOnItsProfile(Scheme scheme, Along along) {
        String channel = "hartmann; rho=2; b2=1.2; viscosity=0.3; resistivity=0.6; gravity_x=1e-4; p=0.1; end_time=10";
        double top = 2 * 1e-4 * 0.6 / 1.44;
        DoubleBinaryOperator exact = (x, y) -> top * (1 - Math.cosh(2 * y) / Math.cosh(2));

        double coarse = error(along.solve(scheme, channel, 1, 16), Variable.U, exact) / top;
        double fine = error(along.solve(scheme, channel, 1, 32), Variable.U, exact) / top;

        assertConverges(coarse, fine, 5e-3);
    }

    @ParameterizedTest
    @CsvSource({"b2=1", "b2=0", "b2=-0.3; resistivity=0.5; rho=3"})
    void hartmannPresetKnowsItsFlowFromTheStart(String values) {
        Solved run = Along.X.solve(Scheme.LCD_MP5, "hartmann; end_time=1.5;" + values, 1, 40);

        assertThat(run.error(Variable.U)).isLessThan(2e-6);
        assertThat(run.error(Variable.B1)).isLessThan(2e-6);
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_EACH_SCHEME)
    void stiffDiffusionIsAccurateInAFewLongSteps(Scheme scheme, Along along) {
        String gas = "formula; p=6e-3; v=1e-6*sin(2*pi*x); end_time=0.1";
        DoubleBinaryOperator exact = (x, y) -> 1e-6 * Math.sin(K * x) * Math.exp(-0.2 * K * K * 0.1);
        Solved fine = along.solve(scheme, gas + "; viscosity=0.2", 128, 1);

        assertThat(fine.summary().steps()).as("of 870 explicit ones").isLessThan(10);
        assertThat(error(fine, Variable.V, exact) / 1e-6).isLessThan(3e-4);
    }

    /** Otherwise the correction would hold the slope of b1 at its start. */
    @ParameterizedTest
    @CsvSource({"0.05", "1"})
    void resistivityAlsoWearsDownTheSlopeOfTheField(double eta) {
        String cells = "formula; az=1e-4*sin(2*pi*x)*sin(2*pi*y); resistivity=" + eta + "; end_time=" + 0.01 / eta;
        State start = pose(cells, 32, 32);
        State end = Solved.from(start, settings -> settings).last();

        assertThat(size(end) / size(start)).isCloseTo(Math.exp(-0.02 * K * K), withinPercentage(3));
    }

    private static double size(State state) {
        return Arrays.stream(state.values(Variable.DB1_DX)).map(Math::abs).sum();
    }

    private static void assertConverges(double coarse, double fine, double most) {
        assertThat(fine).as("error").isLessThan(most);
        assertThat(Math.log(coarse / fine) / Math.log(2)).as("order").isGreaterThan(SECOND_ORDER);
    }

    private static double change(Solved run, String column) {
        double[] values = run.history().numbers(column);
        return values[values.length - 1] - values[0];
    }

    private static double error(Solved run, Variable variable, DoubleBinaryOperator exact) {
        State end = run.last();
        double sum = 0;
        for (int j = 0; j < end.grid().ny(); j++) {
            for (int i = 0; i < end.grid().nx(); i++) {
                sum += Math.abs(end.value(variable, i, j)
                        - exact.applyAsDouble(
                                end.grid().x().centre(i), end.grid().y().centre(j)));
            }
        }
        return sum / end.grid().cells();
    }
}
