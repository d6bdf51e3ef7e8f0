package org.mhdnodes.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.knime.NodeKind.COLUMN_FILTER;
import static org.mhdnodes.knime.NodeKind.CONCATENATE;
import static org.mhdnodes.knime.NodeKind.CONSTANT_COLUMN;
import static org.mhdnodes.knime.NodeKind.DERIVED_QUANTITIES;
import static org.mhdnodes.knime.NodeKind.GROUP_LOOP_START;
import static org.mhdnodes.knime.NodeKind.GROWTH_RATE;
import static org.mhdnodes.knime.NodeKind.INITIAL_CONDITION;
import static org.mhdnodes.knime.NodeKind.INTERVAL_LOOP_START;
import static org.mhdnodes.knime.NodeKind.JOINER;
import static org.mhdnodes.knime.NodeKind.LOOP_END;
import static org.mhdnodes.knime.NodeKind.MEASURE;
import static org.mhdnodes.knime.NodeKind.PARAMETER_SWEEP;
import static org.mhdnodes.knime.NodeKind.SOLVER;
import static org.mhdnodes.knime.NodeKind.SPECTRUM;
import static org.mhdnodes.knime.NodeKind.STATE_READER;
import static org.mhdnodes.knime.NodeKind.TABLE_CREATOR;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** MHD State Reader, Measure, Growth Rate and Spectrum between KNIME's own nodes. */
class MeasuringChainsTest extends InKnime {
    @Test
    void aReadStateIsFilteredAndJoinedCellByCell() throws Exception {
        Path file = solved("orszag-tang --nx 16", "--end-time 0.5");
        Node part = keep(workflow.add(STATE_READER).set("file", file), "x", "GT", 3);
        Node derived = workflow.add(DERIVED_QUANTITIES, part);
        TableValues joined = KnimeNodes.byRowId(workflow.add(JOINER, derived, part))
                .execute()
                .rows();
        assertThat(joined.column("rho")).hasSize(128).isEqualTo(joined.column("rho (Right)"));
        assertThat(derived.message()).contains("cut out");
    }

    @ParameterizedTest
    @EnumSource(names = {"MEASURE", "SPECTRUM"})
    void sortingJoiningAndContinuingChangeNoResult(NodeKind kind) throws Exception {
        Node film = film(start(), 0.5);
        TableValues expected = workflow.add(kind, film).execute().rows();
        Node first = film(start(), 0.25);
        for (Node edited : List.of(
                sorted(film, "u"),
                KnimeNodes.byRowId(workflow.add(JOINER, film, film)),
                workflow.add(CONCATENATE, first, film(first, 0.5)))) {
            Node node = workflow.add(kind, edited).execute();
            node.rows().assertHolds(expected);
            assertThat(node.message()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MEASURE", "SPECTRUM"})
    void labelledRunsAreTakenOneByOneWhateverTheirEndTimes(NodeKind kind) throws Exception {
        Node quick = named(film(start(), 0.375).set("scheme", "pccu"), "quick");
        Node node = workflow.add(kind, workflow.add(CONCATENATE, named(film(start(), 0.5), "sharp"), quick));
        node.execute()
                .rows()
                .where("Method", "quick")
                .assertHolds(workflow.add(kind, quick).execute().rows());
    }

    @ParameterizedTest
    @EnumSource(names = {"MEASURE", "SPECTRUM"})
    void aDroppedVelocityOrACutDrawsAWarning(NodeKind kind) throws Exception {
        Node film = film(start(), 0.25);
        Node dropped = KnimeNodes.drop(workflow.add(COLUMN_FILTER, film), "v");
        assertThat(workflow.add(kind, dropped).execute().message()).contains("no column for v");
        Node cut = workflow.add(kind, keep(film, "x", "LT", 2));
        if (kind == MEASURE) {
            cut.set("measures", "stirring = rms(vorticity)");
        }
        assertThat(cut.execute().message()).contains("cut out");
    }

    @Test
    void gapsLeaveAMeasureMissingAndAreRefusedByASpectrum() throws Exception {
        Node dense = keep(workflow.add(SOLVER, start()).set("end_time", "0.5"), "rho", "GT", 2.7);
        Node measure = workflow.add(MEASURE, dense).set("measures", "mean_rho = mean(rho)");
        assertThat(measure.execute().rows().column("mean_rho")).containsOnlyNulls();
        assertThat(measure.message()).contains("write a condition");
        assertThat(workflow.add(SPECTRUM, dense).refusal()).contains("no row for the cell");
    }

    @Test
    void concatenatedHistoriesAreFittedOneByOneInAnyOrder() throws Exception {
        Node both = workflow.add(CONCATENATE, named(growing(0.5), "slow"), named(growing(1.5), "fast"));
        Node shuffled = workflow.add(GROWTH_RATE, sorted(both, "time"));
        for (Node fit : List.of(workflow.add(GROWTH_RATE, both), shuffled)) {
            Node fast = keep(fit.set("column", "wave"), "rate", "GT", 1).execute();
            assertThat(fast.rows().column("Method")).containsExactly("fast");
            assertThat((Double)
                            fit.rows().where("Method", "slow").column("rate").get(0))
                    .isCloseTo(0.5, within(1e-9));
        }
    }

    @Test
    void labelledFinalStatesGiveARowEachWithItsLabel() throws Exception {
        Node early = named(workflow.add(SOLVER, start()).set("end_time", "0.1"), "early");
        Node late = named(workflow.add(SOLVER, start()).set("end_time", "0.2"), "late");

        TableValues rows = workflow.add(MEASURE, workflow.add(CONCATENATE, early, late))
                .execute()
                .rows();

        assertThat(rows.column("Method")).containsExactly("early", "late");
        assertThat(rows.column("time")).containsExactly(0.1, 0.2);
    }

    @Test
    void aLoopOverTheSnapshotsIsOneRun() throws Exception {
        Node loop = workflow.add(GROUP_LOOP_START, film(start(), 1))
                .set(
                        "GroupColNames/included_names",
                        List.of("time"),
                        "GroupColNames/filter-type",
                        "STANDARD",
                        "GroupColNames/excluded_names",
                        List.of(),
                        "GroupColNames/enforce_option",
                        "EnforceInclusion");
        Node measure = workflow.add(MEASURE, loop).set("measures", "wave = max(exp(3 * t))");

        Node fit = workflow.add(GROWTH_RATE, workflow.add(LOOP_END, measure)).execute();

        assertThat(fit.rows().column("rate")).hasSize(1);
        assertThat((Double) fit.rows().column("rate").get(0)).isCloseTo(3, within(1e-9));
        assertThat(fit.message()).isEmpty();
    }

    @Test
    void aLoopOverTheViscosityCanStartFromZero() throws Exception {
        Node loop = workflow.add(INTERVAL_LOOP_START).set("from", 0.0, "to", 0.01, "step", 0.01);
        Node solver = workflow.add(SOLVER, start())
                .set("end_time", "0.1")
                .variablesFrom(loop)
                .control("viscosity", "loop_value");

        TableValues states = workflow.add(LOOP_END, solver).execute().rows();

        assertThat(states.where("Iteration", 0.0).column("viscosity")).containsOnly(0.0);
        assertThat(states.where("Iteration", 1.0).column("viscosity")).containsOnly(0.01);
    }

    @Test
    void aSweepsStatesAreMeasuredWithATermAtZeroAndANumberOfTheProblem() throws Exception {
        Node sweep = workflow.add(PARAMETER_SWEEP)
                .set(
                        "problem",
                        "orszag-tang",
                        "end_time",
                        "0.1",
                        "ranges",
                        "viscosity = 0, 0.01\nnx = 8\neta = 1, 2",
                        "states",
                        true);
        Node measure = workflow.add(MEASURE)
                .wire(0, sweep, 3)
                .set("measures", "loss = integral(viscosity * vorticity^2 / v0)");

        List<Object> loss = measure.execute().rows().column("loss");

        assertThat(loss).startsWith(0.0, 0.0).hasSize(4).doesNotContainNull();
        assertThat(measure.message()).isEmpty();
        assertThat(sweep.message()).contains("\"eta\" sets nothing");
    }

    @Test
    void aColumnOfTheUsersIsMeasuredAndOneThatSwitchesATermOnIsNamed() throws Exception {
        Node table = KnimeNodes.fill(
                workflow.add(TABLE_CREATOR),
                List.of("x", "rho", "p", "weight", "Viscosity [Pa s]", "Psi"),
                IntStream.range(0, 8)
                        .mapToObj(cell -> List.<Object>of(cell + 0.5, 1.0, 1.0, 3.0, 0.01, 0.0))
                        .toList());

        Node solver = workflow.add(SOLVER, table)
                .set("end_time", "0.1", "scheme", "lcd-mp5")
                .execute();

        assertThat(solver.message()).contains("\"Viscosity [Pa s]\" is taken as the kinematic", "\"Psi\" is taken as");
        assertThat(workflow.add(MEASURE, table)
                        .set("measures", "heavy = max(weight * rho)")
                        .execute()
                        .rows()
                        .column("heavy"))
                .containsExactly(3.0);
    }

    @Test
    void aRowFilterBoundsTheFitAndAColumnFilterIsNoticed() throws Exception {
        Node history = growing(1.5);
        Node fit = workflow.add(GROWTH_RATE, keep(history, "time", "GT", 4)).set("column", "wave");
        assertThat((Double) fit.execute().rows().column("from").get(0)).isGreaterThan(4);
        Node timeless = KnimeNodes.drop(workflow.add(COLUMN_FILTER, history), "time");
        assertThat(workflow.add(GROWTH_RATE, timeless).refusal()).contains("time");
    }

    @Test
    void casesWithoutColumnsAreNamedByTheirPort() throws Exception {
        Node bare = KnimeNodes.drop(workflow.add(COLUMN_FILTER, growing(1)), "time", "wave");
        assertThat(workflow.add(PARAMETER_SWEEP, bare).refusal()).contains("input Cases");
    }

    private Node growing(double rate) throws Exception {
        List<List<Object>> rows = IntStream.rangeClosed(0, 40)
                .mapToObj(row -> List.<Object>of(row / 4.0, 1e-6 * Math.exp(rate * row / 4)))
                .toList();
        return KnimeNodes.fill(workflow.add(TABLE_CREATOR), List.of("time", "wave"), rows);
    }

    private Node start() throws Exception {
        return workflow.add(INITIAL_CONDITION).set("problem", "orszag-tang", "nx", "16");
    }

    private Node film(Node source, double end) throws Exception {
        return workflow.add(SOLVER, source).set("end_time", String.valueOf(end), "snapshot_every", "0.125");
    }

    private Node named(Node source, String method) throws Exception {
        return KnimeNodes.constant(workflow.add(CONSTANT_COLUMN, source), "Method", method);
    }
}
