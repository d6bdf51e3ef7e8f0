package org.mhdnodes.scheme.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.ops.Transposed;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.state.State;

class DissipationTest {
    private static final String CROSSED = "b1=sin(2*pi*y); b2=sin(2*pi*x)";

    /** The first gases are too heavy to move, so only the term changes their heat. */
    @ParameterizedTest
    @MethodSource(Along.WITH_TWO_SCHEMES)
    void jumpInACoefficientCoolsNoCell(Scheme scheme, Along along) {
        for (String term : List.of(
                CROSSED + "; rho=1e12; resistivity=x>0.5",
                "u=1e-6*sin(2*pi*y); v=1e-6*sin(2*pi*x); rho=1e12; viscosity=x>0.5")) {
            Solved run = along.solve(
                    "formula; p=1e-3; end_time=0.005;" + term,
                    16,
                    16,
                    settings -> settings.scheme(scheme).historyEvery(1),
                    Monitor.SILENT);
            assertThat(Arrays.stream(run.history().numbers("p_min"))).allMatch(p -> p > 0.999e-3);
        }
        Solved light = along.solve(scheme, "formula; p=1e-3; end_time=0.005; resistivity=x>0.5;" + CROSSED, 16, 16);
        assertThat(light.min("p/rho^gamma")).isGreaterThan(0.95e-3);
    }

    @ParameterizedTest
    @EnumSource
    void resistivityKeepsTheDiagonalSymmetry(Scheme scheme) {
        State end = Along.X
                .solve(scheme, "formula; resistivity=0.05; end_time=0.1;" + CROSSED, 32, 32)
                .last();
        assertThat(Solved.largestDifference(end, Transposed.state(end))).isLessThan(1e-12);
    }

    @ParameterizedTest
    @MethodSource(Along.COSTLY)
    void noSafeguardSwitchesOnRoundOff(Scheme scheme, Along along) {
        String blast = "formula; rho=k; u=0.3; v=0.7; p=k*if(hypot(x-0.5,y-0.5)<0.15,100,0.1); end_time=0.02; k=";
        assertThat(along.solve(scheme, blast + 3, 64, 64).cells("rho/3"))
                .containsExactly(along.solve(scheme, blast + 1, 64, 64).cells("rho"), within(1e-9));
    }

    @ParameterizedTest
    @MethodSource(Along.WITH_TWO_SCHEMES)
    void viscosityHeatsWhereTheShearIsAndNotWhereTheFlowIs(Scheme scheme, Along along) {
        Solved run = along.solve(scheme, "formula; rho=1e8; v=1e-4*sin(2*pi*x); viscosity=0.01; end_time=0.1", 32, 1);
        double faded = 1 - Math.exp(-0.008 * Math.PI * Math.PI);
        assertThat(run.max("abs(p - 1 - " + faded / 3 + "*cos(2*pi*x)^2)")).isLessThan(0.02 * faded / 3);
    }
}
