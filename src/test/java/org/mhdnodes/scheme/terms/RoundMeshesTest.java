package org.mhdnodes.scheme.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

/** Curved and stretched meshes, against exact solutions. */
class RoundMeshesTest {

    private static final String SPEED = "sqrt(u^2 + v^2 + w^2)";

    /** The Bessel functions J0 and J1 of z, by their series, for z up to 4. */
    private static final String BESSEL =
            "; q=(z/2)^2; j0=1-q*(1-q/4*(1-q/9*(1-q/16*(1-q/25*(1-q/36*(1-q/49*(1-q/64*(1-q/81*(1-q/100)))))))))";

    private static final String BESSEL_1 =
            "; j1=z/2*(1-q/2*(1-q/6*(1-q/12*(1-q/20*(1-q/30*(1-q/42*(1-q/56*(1-q/72*(1-q/90)))))))))";

    private static final String BENNETT =
            "formula; geometry=cylindrical; x_max=3; y_max=2; boundary=reflecting/reflecting/periodic/periodic;"
                    + " rho=1/(1+x^2)^2; p=rho; b3=sqrt(2)*x/(1+x^2); u=seed*x*exp(-x^2)*sin(pi*y); hold_equilibrium=seed";

    private static Solved solve(Scheme scheme, String problem, int nx, int ny) {
        return Along.X.solve(scheme, problem, nx, ny);
    }

    private static double growth(Scheme scheme, String problem, int nx, int ny, String measure, double from) {
        return Along.X
                .solve(
                        problem,
                        nx,
                        ny,
                        settings -> settings.scheme(scheme).set("measures", "m = " + measure),
                        Monitor.SILENT)
                .growth("m", from);
    }

    @ParameterizedTest
    @EnumSource
    void uniformGasStaysAtRestOnEveryMesh(Scheme scheme) {
        for (String mesh : List.of(
                "cartesian",
                "cylindrical; b2=1",
                "polar; b3=1",
                "spherical",
                "spherical; x_min=0.2; y_min=0.3; y_max=2")) {
            for (String widths : List.of("", "; cell_width_x=1+x; cell_width_y=3+y")) {
                assertThat(solve(scheme, "formula; end_time=0.05; geometry=" + mesh + widths, 10, 8)
                                .max(SPEED))
                        .as(mesh + widths)
                        .isLessThan(1e-13);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void windAndDipoleStayAtSecondOrder(Scheme scheme) {
        String wind =
                "formula; geometry=polar; boundary=driven/driven/periodic/periodic; u=0.5*cos(y); v=-0.5*sin(y); b1=0.3*sin(y); b2=0.3*cos(y); end_time=0.2; x_min=";
        String dipole =
                "formula; geometry=spherical; x_min=1; x_max=2; az=sin(y)/x^2; end_time=0.3; boundary=line-tied/line-tied/reflecting/reflecting";
        Map<String, String> errors = Map.of(
                wind + "0.5",
                "hypot(u-0.5*cos(y), v+0.5*sin(y))",
                wind + "0",
                "hypot(u-0.5*cos(y), v+0.5*sin(y))",
                dipole,
                SPEED);
        errors.forEach((problem, error) -> {
            double coarse = solve(scheme, problem, 12, 24).mean("x*" + error);
            double fine = solve(scheme, problem, 24, 48).mean("x*" + error);
            assertThat(fine)
                    .as(problem)
                    .isLessThan(coarse / (scheme == Scheme.LCD_MP5 ? 3.5 : 2.4))
                    .isLessThan(5e-3);
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"LCD_PCCU", "LCD_MP5"})
    void sedovsFrontIsRound(Scheme scheme) {
        for (String mesh :
                List.of("cylindrical; y_min=-1.2; y_max=1.2; r=hypot(x,y); boundary=outflow", "spherical; r=x")) {
            String problem = "formula; gamma=1.4; x_max=1.2; p=if(r<0.0875, hot, 1e-5); geometry=" + mesh + "; hot=";
            int ny = mesh.startsWith("spherical") ? 8 : 96;
            double unit = solve(scheme, problem + "1; end_time=0", 48, ny).atEnd("energy")
                    - solve(scheme, problem + "0.5; end_time=0", 48, ny).atEnd("energy");
            Solved run = solve(scheme, problem + 0.851072 / (2 * unit), 48, ny);
            String radius = ny == 8 ? "x" : "hypot(x,y)";
            String cosine = ny == 8 ? "abs(cos(y))" : "abs(y)/hypot(x,y)";
            for (String cone : List.of(" > 0.97", " < 0.25", " > 0.5 and " + cosine + " < 0.75")) {
                double front = run.max("if(rho > 2 and " + cosine + cone + ", " + radius + ", 0)");
                assertThat(front).as(mesh + cone).isBetween(0.98, 1.05);
            }
            assertThat(run.atEnd("mass") / run.history().numbers("mass")[0]).isCloseTo(1, within(1e-12));
            assertThat(run.atEnd("energy") / run.history().numbers("energy")[0]).isCloseTo(1, within(1e-12));
        }
    }

    @ParameterizedTest
    @EnumSource
    void soundInADrumReturns(Scheme scheme) {
        String drum =
                "formula; geometry=cylindrical; boundary=reflecting; z=3.831706*x; rho=1+1e-5*j0; p=0.6+1e-5*j0; end_time=10*pi/3.831706"
                        + BESSEL;
        ToDoubleFunction<Integer> error =
                n -> Solved.largestDifference(solve(scheme, drum, n, 1).last(), Solved.pose(drum, n, 1)) / 1e-5;
        assertThat(error.applyAsDouble(64))
                .isLessThan(scheme == Scheme.LCD_MP5 ? 2e-3 : 2e-2)
                .isLessThan(error.applyAsDouble(32) / 2);
    }

    @ParameterizedTest
    @EnumSource(names = {"LCD_PCCU", "LCD_MP5"})
    void bennettsPinchIsHeldAndItsSausageModeGrows(Scheme scheme) {
        assertThat(solve(scheme, BENNETT + "; seed=0", 24, 8).max(SPEED)).isLessThan(1e-12);
        double rate = growth(scheme, BENNETT + "; seed=1e-5; end_time=14", 48, 32, "integral(rho*(u^2+v^2))", 9) / 2;
        assertThat(rate).isCloseTo(0.5071, withinPercentage(3));
    }

    @ParameterizedTest
    @EnumSource(names = {"LCD_PCCU", "LCD_MP5"})
    void discIsMagnetorotationallyUnstable(Scheme scheme) {
        String disc =
                "formula; geometry=cylindrical; x_min=1; x_max=2; y_max=0.5; boundary=reflecting/reflecting/periodic/periodic; p=0.05; w=x^-0.5;"
                        + " gravity_x=-1/x^2; b2=0.04; u=seed*sin(4*pi*y)*exp(-((x-1.2)/0.1)^2); seed=1e-7; hold_equilibrium=seed; end_time=22";
        double rate = growth(scheme, disc, 64, 32, "max(abs(b1))", 16);
        assertThat(rate).isCloseTo(0.4867, withinPercentage(3));
    }

    @ParameterizedTest
    @EnumSource
    void parkersWindSettles(Scheme scheme) {
        String wind =
                "formula; geometry=spherical; x_min=0.4; x_max=6; cell_width_x=x; isothermal_sound_speed=1; gravity_x=-2/x^2; end_time=15;"
                        + " boundary=driven/outflow/reflecting/reflecting; rho=exp(2/x-5)*min(1, 1/x^2); u=max(0, x-0.4)";
        Solved run = solve(scheme, wind, 100, 1);
        assertThat(run.max("if(x>1.2 and x<5.5, abs(u^2 - ln(u^2) - 4*ln(x) - 4/x + 3) / u^2, 0)"))
                .isLessThan(0.005);
    }

    @ParameterizedTest
    @EnumSource
    void couetteFlowBetweenCylindersHasItsProfile(Scheme scheme) {
        for (String mesh : List.of("polar; v", "cylindrical; w")) {
            String couette =
                    "formula; x_min=1; x_max=2; boundary=driven-wall/driven-wall/periodic/periodic; viscosity=0.5; end_time=3; geometry="
                            + mesh + "=1e-3*(x<=1)";
            assertThat(solve(scheme, couette, 32, 1).max("abs((v+w)/1e-3 - (4/x - x)/3)"))
                    .isLessThan(2e-3);
        }
    }

    @ParameterizedTest
    @EnumSource
    void forceFreeFieldDecaysByResistivity(Scheme scheme) {
        String field =
                "formula; geometry=cylindrical; boundary=driven/driven/periodic/periodic; p=100; z=3*x; fade=exp(-0.9*t); b2=0.01*j0*fade; b3=0.01*j1*fade;"
                        + " resistivity=0.1; end_time=0.3" + BESSEL + BESSEL_1;
        Solved run = solve(scheme, field, 32, 1);
        State exact = Problems.create(field).state(run.last().grid(), 0.3, Monitor.SILENT);
        for (Variable part : List.of(Variable.B2, Variable.B3)) {
            assertThat(run.last().values(part)).containsExactly(exact.values(part), within(5e-5));
        }
    }

    @Test
    @EnabledIfSystemProperty(named = Along.LONG, matches = "true")
    void thinSheetTearsOnStretchedCells() {
        String sheet =
                "formula; x_max=2; y_min=-1; y_max=1; cell_width_y=hypot(0.06, y); boundary=periodic/periodic/reflecting/reflecting; b1=tanh(y/0.1);"
                        + " b3=1/cosh(y/0.1); u=seed*sin(pi*x)*exp(-(y/0.1)^2); seed=1e-6; hold_equilibrium=seed; resistivity=1e-4; end_time=30";
        double rate = growth(Scheme.LCD_MP5, sheet, 16, 96, "mode(b2, 1)", 20);
        assertThat(rate).isCloseTo(0.1670, withinPercentage(3));
    }

    @ParameterizedTest
    @EnumSource
    void wallsKeepMassAndAngularMomentum(Scheme scheme) {
        for (String mesh :
                List.of("cylindrical; spin=0", "polar; spin=1; x_min=0.3", "polar; spin=1", "spherical; spin=0")) {
            String problem = "formula; geometry=" + mesh
                    + "; cell_width_x=1+x; rho=1+0.3*x*cos(y); u=0.2*x*sin(3*y); v=0.3*x*(spin+sin(2*y)); w=0.4*x*sin(y);"
                    + " az=0.2*x*(1-x)*(x-x_min)*sin(if(y_max>1, 1, pi)*y); b3=0.3*x*sin(y); viscosity=0.01; resistivity=0.01; conductivity=0.01; end_time=0.1;"
                    + " boundary=reflecting/reflecting/"
                    + (mesh.startsWith("polar") ? "periodic/periodic" : "reflecting/reflecting");
            String spin = mesh.startsWith("polar") ? "v*x" : mesh.startsWith("spherical") ? "w*x*sin(y)" : "w*x";
            Solved run = Along.X.solve(
                    problem,
                    12,
                    12,
                    settings -> settings.scheme(scheme).set("measures", "l = integral(rho*" + spin + ")"),
                    Monitor.SILENT);
            for (String total : scheme == Scheme.LCD_MP5 ? List.of("mass", "l", "energy") : List.of("mass", "l")) {
                assertThat(run.atEnd(total) / run.history().numbers(total)[0])
                        .as(total + " in " + mesh)
                        .isCloseTo(1, within(1e-13));
            }
        }
    }

    @Test
    void meshWhoseNarrowestCellWouldStallTheRunIsRefusedAtOnce() {
        assertThatThrownBy(() -> solve(Scheme.LCD_PCCU, "formula; cell_width_x=x+1e-8", 200, 1))
                .hasMessageContainingAll("steps away", "The narrowest cell is only");
    }
}
