package org.mhdnodes.scheme.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

class WallsTest {
    private static final String CAVITY =
            "formula; viscosity=0.01; p=15; u=if(y>=1,1,0); boundary=line-tied/line-tied/line-tied/driven-wall; end_time=12";
    static final String ARCADE =
            "formula; boundary=periodic/periodic/line-tied/line-tied; x_max=2; y_max=2; az=cos(pi*x)*exp(-pi*y)/pi";

    @ParameterizedTest
    @MethodSource(Along.COSTLY)
    void arcadeOnALineTiedWallStaysCold(Scheme scheme, Along along) {
        assertThat(along.solve(scheme, ARCADE + "; p=0.05; end_time=3", 32, 32).max("p/rho") / 0.05)
                .isLessThan(1.2);
        assertThat(along.solve(scheme, ARCADE + "; p=0.05; end_time=3", 64, 64).max("p/rho") / 0.05)
                .isLessThan(1.03);
    }

    @ParameterizedTest
    @MethodSource(Along.COSTLY)
    void fieldLoopLeavesThroughOutflowSides(Scheme scheme, Along along) {
        String loop = "formula; boundary=outflow; u=1; v=0.5; az=1e-3*max(0.3-hypot(x-0.5,y-0.5),0); end_time=4";
        assertThat(along.solve(scheme, loop, 32, 32).max("hypot(b1, b2)") / 1e-3)
                .isLessThan(1e-3);
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_TWO_SCHEMES)
    @EnabledIfSystemProperty(named = Along.LONG, matches = "true")
    void lidDrivesACavityAsGhiaFound(Scheme scheme, Along along) {
        checkCavity(along.solve(scheme, CAVITY, 64, 64));
    }

    @Test
    void lidDrivesACoarseCavityAsGhiaFound() {
        checkCavity(Along.X.solve(Scheme.LCD_MP5, CAVITY, 32, 32));
    }

    /** Ghia, Ghia and Shin (1982), at a Reynolds number of 100. */
    private static void checkCavity(Solved run) {
        int middle = run.last().grid().nx() / 2;
        int j = (int) (0.4531 * 2 * middle);
        double u = (run.last().value(Variable.U, middle, j) + run.last().value(Variable.U, middle - 1, j)) / 2;

        assertThat(u).isCloseTo(-0.211, withinPercentage(3));
        assertThat(run.atEnd("mass")).isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_TWO_SCHEMES)
    void couetteFlowHasItsTemperatureAtSecondOrder(Scheme scheme, Along along) {
        String couette =
                "formula; boundary=driven-wall/driven-wall/periodic/periodic; v=x; viscosity=0.5; conductivity=1; end_time=12";
        String error = "abs(p/rho - 1 - v*(1-v)/4)";
        Solved fine = along.solve(scheme, couette, 16, 1);
        assertThat(fine.max(error))
                .isLessThan(4e-4)
                .isLessThan(along.solve(scheme, couette, 8, 1).max(error) / 3.5);
        assertThat(fine.atEnd("energy") - fine.atEnd("boundary_energy") - fine.atEnd("powell_energy"))
                .isCloseTo(fine.history().numbers("energy")[0], within(1e-12));
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_TWO_SCHEMES)
    void drivenWallSendsAWholeAlfvenWaveUpTheField(Scheme scheme, Along along) {
        String shaken =
                "formula; b1=1; boundary=driven-wall/outflow/periodic/periodic; end_time=0.8; w=if(x<=0, 1e-3*sin(pi*t/0.8)^2, 0)";
        Solved run = along.solve(scheme, shaken, 100, 1);
        assertThat(run.max("abs(w/1e-3 - sin(pi*max(0, 0.8-x)/0.8)^2)")).isLessThan(0.02);
    }

    @ParameterizedTest
    @EnumSource
    void cornerOfADrivenAndATiedSideIsTheSameEitherWayRound(Scheme scheme) {
        String corner =
                "formula; viscosity=0.02; b2=0.2; u=if(y>=1,1,0); end_time=0.3; boundary=line-tied/reflecting/inflow/";
        for (String top : List.of("driven", "driven-wall")) {
            assertThat(Solved.largestDifference(
                            Along.X.solve(scheme, corner + top, 12, 10).last(),
                            Along.Y.solve(scheme, corner + top, 12, 10).last()))
                    .isLessThan(1e-11);
        }
    }

    @ParameterizedTest
    @EnumSource
    void inflowIsTheProblemsInAnEditedTableAndInARunThatGoesOn(Scheme scheme) {
        State edited = Solved.pose("formula; boundary=inflow/outflow/periodic/periodic; u=3; end_time=0.2", 20, 1);
        Arrays.fill(edited.values(Variable.RHO), 2);
        List<String> warnings = new ArrayList<>();
        Solved whole = Solved.from(
                edited,
                SolverSettings.builder().scheme(scheme).snapshotEvery(0.1).build(),
                new Monitor() {
                    @Override
                    public void warn(String sentence) {
                        warnings.add(sentence);
                    }
                });
        Solved continued = Solved.from(whole.snapshots().get(1), settings -> settings.scheme(scheme));

        assertThat(Solved.bits(continued.last())).isDeepEqualTo(Solved.bits(whole.last()));
        assertThat(whole.last().value(Variable.RHO, 0, 0)).isCloseTo(1, within(0.01));
        assertThat(warnings).singleElement().asString().contains("the table has another rho at that edge");
    }

    /** The field has a divergence beside the driven side. If psi were copied out there, its waves would come back. */
    @Test
    void divergenceLeavesThroughADrivenSideAsIfTheMeshWentOn() {
        String lump = "formula; b1=1e-3*exp(-((x-0.9)/0.05)^2); end_time=0.2; ";
        Solved driven = Along.X.solve(Scheme.LCD_MP5, lump + "boundary=driven/driven/periodic/periodic", 50, 1);
        Solved wide = Along.X.solve(Scheme.LCD_MP5, lump + "x_max=2", 100, 1);

        assertThat(driven.mean("b1")).isCloseTo(2 * wide.mean("if(x < 1, b1, 0)"), withinPercentage(15));
    }
}
