package org.mhdnodes.scheme.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mhdnodes.ops.Solved.pose;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

class BadTermsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            viscosity    | -1                | at least 0
            resistivity  | 0.5 - x           | in cell 5, 1
            conductivity | 1 / (y < 0.5)     | in cell 1, 3
            gravity_y    | sqrt(0.5 - x)     | in cell 5, 1
            gravity_x    | 1 / 0             | a finite number
            heating      | ln(0.5 - y) * p   | in cell 1, 3
            viscosity    | 0.1 - rho         | in cell 1, 1
            gravity_y    | ln(t)             | -Infinity
            heating      | -tracer_dye       | tracer_dye
            body_force_x | -rho * uu         | Did you mean u?
            viscosity    | expp(rho)         | Did you mean exp?
            viscosity    | current_z         | current_z
            parallel_conductivity  | p - 2   | at least 0
            isothermal_sound_speed | 1 + t   | "t"
            tracers      | dye = ln(0.5 - x) | in cell 5, 1
            """)
    void areRefusedBeforeTheRunAsParameterAndAsSetting(String name, String formula, String fault) {
        String named = name.equals("tracers") ? "tracer_dye" : name;

        assertThatThrownBy(() -> pose("formula;" + name + "=" + formula, 8, 4))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(named, fault);
        assertThatThrownBy(() -> Solved.from(pose("formula", 8, 4), settings -> settings.set(name, formula)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(named, fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            heating=sqrt(0.3 - t * (x > 0.5))                | heating is NaN in cell 5, 1 | 0.2 | 0.3
            heating=-1.5 + 0 * sqrt(p - 0.6)                 | heating is NaN in cell      | 0.3 | 0.4
            heating=3 * p * t + 0 * sqrt(1.2 - p)            | heating is NaN in cell      | 0.3 | 0.43
            viscosity=0.01 * (0.3 - t * (x > 0.5))           | in cell 5, 1                | 0.2 | 0.3
            heating=1.5; conductivity=0.01 * (1.3 - p)       | conductivity is -           | 0.2 | 0.3
            body_force_z=0.1 * sqrt(0.3 - t)                 | body_force_z is NaN in cell | 0.2 | 0.3
            heating=-1.5; end_time=2                         | Cooling must fade           | 0.9 | 1
            boundary=driven; v=if(x < 0, 0 * ln(0.3 - t), 0) | gives v = NaN at x = -0.06  | 0.2 | 0.3
            boundary=driven; p=if(x > 1 and t > 0.3, -1, 1)  | gives p = -1 at x = 1.06    | 0.2 | 0.3
            """)
    void thatFailLaterStopTheRunWithItsLastGoodState(String values, String fault, double from, double to) {
        State start = pose("formula;" + values, 8, 1);
        for (Scheme scheme : Scheme.values()) {
            Solved run = Solved.from(
                    start,
                    settings -> settings.scheme(scheme).keepLastGood(true).historyEvery(1));
            double[] times = run.history().numbers("time");

            assertThat(run.summary().failure().orElseThrow()).contains("stopped at time", fault);
            assertThat(run.last().time()).isBetween(from, to).isEqualTo(times[times.length - 1]);
            assertThat(Arrays.stream(run.last().values(Variable.P))).allMatch(p -> p > 0);
        }
    }

    /** No stage of the last step reaches the pressure at which the formula ends, but its result does. */
    @Test
    void thatFailOnlyOnAFinishedStateStillGiveIt() {
        String heated = "formula; end_time=0.01; heating=150 * t";
        double p = Solved.from(pose(heated, 8, 1), settings -> settings).last().value(Variable.P, 0, 0);
        State start = pose(heated + " + 0 * sqrt(" + (p - 1e-9) + " - p)", 8, 1);

        Solved run = Solved.from(
                start, settings -> settings.endTime(1).snapshotEvery(0.01).keepLastGood(true));

        assertThat(run.summary().failure().orElseThrow()).contains("time 0.01", "heating is NaN");
        assertThat(run.last().time()).isEqualTo(0.01);
    }

    @Test
    void drivenSideWithoutAProblemIsRefused() {
        assertThatThrownBy(() ->
                        Solved.from(pose("formula; rho=1+x", 8, 1), settings -> settings.set("boundary", "driven")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("Set that boundary in the initial condition");
    }

    @ParameterizedTest
    @CsvSource({"heating", "conductivity", "parallel_conductivity"})
    void termThatOnlyHeatsIsRefusedInAnIsothermalGas(String term) {
        assertThatThrownBy(() ->
                        Along.X.solve(Scheme.PCCU, "formula; b1=1; isothermal_sound_speed=1;" + term + "=1", 8, 1))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(term, "fixes the temperature");
    }

    @ParameterizedTest
    @CsvSource({"body_force_x", "isothermal_sound_speed", "hold_equilibrium", "geometry", "cell_width_x", "noise"})
    void newNameThatAFormulaReadsStaysTheUsersOwn(String name) {
        Solved named = Along.X.solve(Scheme.PCCU, "formula; end_time=0.1; rho=1+" + name + "*x;" + name + "=2", 8, 1);
        Solved plain = Along.X.solve(Scheme.PCCU, "formula; end_time=0.1; rho=1+k*x; k=2", 8, 1);

        assertThat(named.bits()).isDeepEqualTo(plain.bits());
    }
}
