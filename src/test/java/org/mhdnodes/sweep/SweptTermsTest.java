package org.mhdnodes.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.ops.Measure;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.Table;

class SweptTermsTest {
    @TempDir
    Path folder;

    @Test
    void casesWithDifferentTermsShareTheirTablesAndEqualSingleRuns() {
        Study study = Study.run(
                Study.csv(folder, "viscosity,heating,tracer_dye,scheme", "0,,,", "0.1*(y>3),-p*t,x>1,lcd-mp5"),
                Study.quick("orszag-tang").set("end_time", 0.2).states(true).histories(true));
        MemoryTable states = Objects.requireNonNull(study.details().get(Detail.STATES));
        MemoryTable histories = Objects.requireNonNull(study.details().get(Detail.HISTORIES));
        Solved single = Solved.from(
                Solved.pose("orszag-tang; viscosity=0.1*(y>3); heating=-p*t; tracer_dye=x>1", 12, 12),
                settings -> settings.set("scheme", "lcd-mp5").endTime(0.2));

        assertThat(Study.names(states)).contains("psi", "viscosity", "heating", "tracer_dye");
        assertThat(Arrays.copyOfRange(states.numbers("p"), 144, 288))
                .isEqualTo(single.last().values(Variable.P));
        assertThat(histories.numbers("heating_energy"))
                .endsWith(single.history().numbers("heating_energy"));
    }

    @Test
    void exactSolutionFollowsTheSweptCoefficient() {
        Study study = Study.run(
                Ranges.grid("viscosity = 0.05, 0.5"),
                SweepSettings.builder().set("problem", "hartmann").set("ny", 40).set("end_time", 1));

        assertThat(Arrays.stream(study.results().numbers("u_error_l1")))
                .hasSize(2)
                .allMatch(error -> error < 5e-6);
    }

    @Test
    void formulaThatFailsLaterFailsItsCaseAlone() {
        Study study = Study.run(Study.csv(folder, "heating", "t", "sqrt(1e-4-t)"), Study.quick("orszag-tang"));

        assertThat(study.results().texts("status")).containsExactly("ok", "failed");
        assertThat(study.results().texts("message").get(1)).contains("heating is NaN in cell 1, 1");
    }

    @ParameterizedTest
    @CsvSource({"resistivity, -1, at least 0", "viscosity, 3-x, in cell 7", "heating, ln(3-x)*p, in cell 7"})
    void badTermIsRefusedBeforeAnyCaseRuns(String name, String value, String fault) {
        assertThatThrownBy(() -> Study.run(Study.csv(folder, name, "0.1", value), Study.quick("orszag-tang")))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(name, fault);
    }

    @Test
    void aMeasureReadsATermThatIsANumberInOneCaseAndAFormulaInAnother() {
        String measures = "ohmic = integral(resistivity * current_z^2); added = mean(heating)";
        Study study = Study.run(
                Study.csv(
                        folder, "resistivity,heating", "0,", "0.01*(1+sin(x)^2),0.5", "0.01*rho*(1+t),-resistivity*p"),
                Study.quick("orszag-tang")
                        .set("end_time", 0.1)
                        .set("measures", measures + "; same = integral(0.01*rho*(1+t) * current_z^2)")
                        .states(true));
        Table states = study.details().get(Detail.STATES);
        MemoryTable measured =
                new MemoryTable(Measure.columns(states.columns(), MeasureList.parse(measures), List.of()));

        Measure.run(states, MeasureList.parse(measures), List.of(), measured, Monitor.SILENT);

        double[] ohmic = study.results().numbers("ohmic");
        assertThat(ohmic[0]).isZero();
        assertThat(ohmic[1]).isPositive();
        assertThat(ohmic[2]).isCloseTo(study.results().numbers("same")[2], within(1e-14));
        assertThat(study.results().numbers("added")).startsWith(0, 0.5).doesNotHaveDuplicates();
        assertThat(measured.numbers("ohmic")).isEqualTo(ohmic);
        assertThat(measured.numbers("added")).isEqualTo(study.results().numbers("added"));
    }

    @Test
    void casesOnDifferentMeshesKeepThemInOneTableOfStates() {
        Study study = Study.run(
                Ranges.grid("geometry = cartesian, cylindrical; cell_width_y = 1, 1 + y^2"),
                Study.quick("blast")
                        .setAll("x_min = 0; b1 = 0")
                        .set("measures", "size = integral(1); heat = integral(p)")
                        .states(true));
        MemoryTable states = Objects.requireNonNull(study.details().get(Detail.STATES));
        MeasureList measures = MeasureList.parse("heat = integral(p)");
        MemoryTable again = new MemoryTable(Measure.columns(states.columns(), measures, List.of()));
        Measure.run(states, measures, List.of(), again, Monitor.SILENT);

        assertThat(study.results().numbers("size"))
                .containsExactly(new double[] {0.5, 0.5, Math.PI / 4, Math.PI / 4}, within(1e-12));
        assertThat(again.numbers("heat"))
                .isEqualTo(study.results().numbers("heat"))
                .doesNotHaveDuplicates();
    }

    @Test
    void anEquilibriumIsHeldAndAWallDrivenCaseByCase() {
        Study study = Study.run(
                Ranges.grid("v0 = 0, 0.05; hold_equilibrium = v0, none"),
                Study.quick("arcade").set("end_time", 0.2).set("measures", "flow = max(speed)"));
        double[] flow = study.results().numbers("flow");

        assertThat(flow[0]).isLessThan(1e-13);
        assertThat(flow[1]).isGreaterThan(1e-6);
        assertThat(flow[2]).isBetween(1e-5, 0.05);
    }
}
