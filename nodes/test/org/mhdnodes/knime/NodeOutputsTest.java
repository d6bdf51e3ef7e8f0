package org.mhdnodes.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mhdnodes.knime.NodeKind.DERIVED_QUANTITIES;
import static org.mhdnodes.knime.NodeKind.INITIAL_CONDITION;
import static org.mhdnodes.knime.NodeKind.INTERVAL_LOOP_START;
import static org.mhdnodes.knime.NodeKind.LOOP_END;
import static org.mhdnodes.knime.NodeKind.NORMS;
import static org.mhdnodes.knime.NodeKind.PARAMETER_SWEEP;
import static org.mhdnodes.knime.NodeKind.PLOT;
import static org.mhdnodes.knime.NodeKind.SOLVER;
import static org.mhdnodes.knime.NodeKind.TABLE_CREATOR;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.NodeSettings;

/** What the nodes announce, store and show of their tables. */
class NodeOutputsTest extends InKnime {
    @Test
    void numbersShowTheirSignificantDigitsAlsoInASavedWorkflow() throws Exception {
        workflow.add(NORMS, workflow.add(INITIAL_CONDITION).set("nx", "8")).execute();
        workflow.save();
        use(Workflow.open(workflow.folder));

        var format = workflow.nodes(NORMS)
                .get(0)
                .table()
                .getDataTableSpec()
                .getColumnSpec("l1")
                .getValueFormatHandler();
        assertThat(Stream.of(1.13249e-5, -1e-17, 0.0, 0.0025, 5.0 / 3, 100.25, 3e7)
                        .map(value -> format.getPlaintext(new DoubleCell(value))))
                .containsExactly("1.132E-5", "-1E-17", "0", "0.0025", "1.66667", "100.25", "3E7");
        assertThat(format.get(new DoubleCell(1.13249e-5))).contains("title=\"1.13249E-5\"");
    }

    @Test
    void divOfNormsAgreesWithTheHistoryOrTheNodeSaysWhyNot() throws Exception {
        Node start = workflow.add(INITIAL_CONDITION).set("problem", "blast", "nx", "16");
        Node solver = workflow.add(SOLVER, start).set("correction", false, "theta", "1.7");
        Node norms =
                workflow.add(NORMS, workflow.add(DERIVED_QUANTITIES, solver)).execute();
        List<Object> history = solver.rows(1).column("div_linf");

        assertThat((Double) norms.rows().where("variable", "div").column("linf").get(0))
                .isGreaterThan(0.1)
                .isCloseTo((Double) history.get(history.size() - 1), withinPercentage(1e-6));
        assertThat(norms.message()).isEmpty();

        solver.set("correction", true, "scheme", "lcd-mp5");
        assertThat(norms.execute().message()).contains("Read the row div_central", "LCD-MP5");
    }

    @Test
    void derivedQuantitiesStoreOnlyTheNewColumns() throws Exception {
        Node start = workflow.add(INITIAL_CONDITION).set("problem", "formula", "nx", "100");
        start.set("rho", "2 + sin(1e3 * x * y)", "p", "2 + cos(1e3 * x * y)", "u", "exp(x * y)", "v", "ln(x + y * pi)");
        Node derived = workflow.add(DERIVED_QUANTITIES, start).set("quantities", List.of("magnetic_pressure"));
        derived.execute();
        workflow.save();

        assertThat(savedBytes(derived)).isLessThan(savedBytes(start) / 3);
        TableValues before = derived.rows();
        use(Workflow.open(workflow.folder));
        workflow.nodes(DERIVED_QUANTITIES).get(0).rows().assertHolds(before);
    }

    @ParameterizedTest
    @CsvSource({"1, Slices", "2, Histories", "3, Final states"})
    void plotOfATableThatWasNotAskedForNamesItsField(int port, String label) throws Exception {
        Node sweep = workflow.add(PARAMETER_SWEEP).set("ranges", "nx = 8");

        assertThat(workflow.add(PLOT).wire(0, sweep, port).refusal())
                .contains('"' + label + "\" in MHD Parameter Sweep");
    }

    @Test
    void newSweepSaysWhatVariedAndASavedOneKeepsItsColumns() throws Exception {
        Node sweep = workflow.add(PARAMETER_SWEEP).set("ranges", "nx = 8, 9", "histories", true);
        assertThat(sweep.execute().rows(2).column("case_label")).containsOnly("nx = 8", "nx = 9");

        NodeSettings saved = new NodeSettings("model");
        saved.addBoolean("histories", true);
        assertThat(((DataTableSpec) sweep.load(saved).spec(2)).getColumnNames()).doesNotContain("case_label");
    }

    @Test
    void newSweepPutsItsMeasuresFirstAndLeavesGoodRowsWithoutAMessage() throws Exception {
        Node sweep = workflow.add(PARAMETER_SWEEP).set("ranges", "nx = 8", "measures", "peak = max(rho)");
        List<String> announced = List.of(((DataTableSpec) sweep.spec(0)).getColumnNames());
        TableValues first = sweep.execute().rows();

        assertThat(sweep.table().getDataTableSpec().getColumnNames())
                .containsExactlyElementsOf(announced)
                .startsWith("case", "nx", "status", "peak", "peak_max");
        try (var rows = sweep.table().iterator()) {
            assertThat(rows.next().getCell(announced.indexOf("message"))).isEqualTo(new StringCell(""));
        }
        assertThat(sweep.set("measures_first", false).execute().rows().column("peak"))
                .isEqualTo(first.column("peak"));
        assertThat(sweep.table().getDataTableSpec().getColumnNames()).containsSequence("status", "message");
    }

    @Test
    void plotAndConvergenceReadTheResultsInEitherOrder() throws Exception {
        Node sweep = workflow.add(PARAMETER_SWEEP)
                .set("problem", "sod", "ranges", "scheme = pccu, lcd-mp5; nx = 16, 32", "measures", "peak = max(u)");
        Node plot = workflow.add(PLOT, sweep);
        Node rates = workflow.add(NodeKind.CONVERGENCE, sweep);
        byte[] picture = plot.execute().picture();
        List<Object> orders = rates.execute().rows().column("rate");

        sweep.set("measures_first", false);
        assertThat(plot.execute().picture()).isEqualTo(picture);
        assertThat(rates.execute().rows().column("rate")).isEqualTo(orders);
    }

    @Test
    void sweepAndGrowthRateFitAWaveAndTheSweepEstimatesItsErrors() throws Exception {
        Node sweep = workflow.add(PARAMETER_SWEEP)
                .set("problem", "formula", "ranges", "b1 = 1", "v", "0.01 * sin(2 * pi * x)", "nx", "32", "ny", "1")
                .set("end_time", "4", "histories", true, "estimate_errors", true, "oscillation", true);
        assertThat(new Dialog(sweep).shown("overview", "message")).contains("Measures and further tables");

        sweep.set("measures", "swing = at(v, 0.25, 0.5)");
        Node fit = workflow.add(NodeKind.GROWTH_RATE)
                .wire(0, sweep, 2)
                .set("oscillation", true)
                .execute();

        for (Object frequency : List.of(
                sweep.rows().column("swing_frequency").get(0),
                fit.rows().column("frequency").get(0))) {
            assertThat((Double) frequency).isCloseTo(2 * Math.PI, withinPercentage(2));
        }
        assertThat(sweep.table().getDataTableSpec().getColumnNames())
                .containsSubsequence("status", "swing_error", "message");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cfl", "nx"})
    void loopThatSetsANumberLeavesTheOutputsKnown(String key) throws Exception {
        Node start = workflow.add(INITIAL_CONDITION).set("nx", "4", "end_time", "0.01", "tracers", "dye = x");
        Node solver = workflow.add(SOLVER, start).set("viscosity", "0.01");
        Node values = KnimeNodes.fill(workflow.add(TABLE_CREATOR), List.of("value"), List.of(List.of(1.0)));
        (key.equals("nx") ? start : solver)
                .variablesFrom(workflow.add(NodeKind.ROW_LOOP_START, values))
                .control(key, "value");

        assertThat(((DataTableSpec) solver.spec(0)).getColumnNames()).contains("tracer_dye", "viscosity");
        assertThat(solver.spec(1)).isNotNull();
    }

    @Test
    void wiredCasesLeaveTheFurtherTablesKnown() throws Exception {
        Node cases = KnimeNodes.fill(
                        workflow.add(TABLE_CREATOR),
                        List.of("problem", "viscosity"),
                        List.of(List.of("sod", 0.01), List.of("rayleigh-taylor", 0.02)))
                .execute();
        Node sweep = workflow.add(PARAMETER_SWEEP, cases)
                .set("nx", "4", "end_time", "0.01", "slices", "auto", "histories", true, "states", true);
        List<DataTableSpec> announced = IntStream.range(0, 4)
                .mapToObj(port -> (DataTableSpec) sweep.spec(port))
                .toList();

        sweep.execute();
        assertThat(announced.get(3).getColumnNames()).contains("viscosity", "gravity_y");
        for (int port = 0; port < 4; port++) {
            assertThat(announced.get(port).getColumnNames())
                    .isEqualTo(((DataTableSpec) sweep.spec(port)).getColumnNames());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "INITIAL_CONDITION, problem, blast, b1",
        "INITIAL_CONDITION, problem, brio-wu, left_p",
        "SOLVER, scheme, lcd-mp5, theta",
        "SLICE, line, along-x, x",
        "PLOT, kind, lines, levels"
    })
    void variableForAKeyThatIsNotInUseIsWarnedOf(NodeKind kind, String choice, String entry, String key)
            throws Exception {
        Node loop = workflow.add(INTERVAL_LOOP_START).set("from", 1.0, "to", 2.0, "step", 1.0);
        Node start = workflow.add(INITIAL_CONDITION).variablesFrom(loop).set("nx", "8", "end_time", "0.001");
        Node node = (kind == INITIAL_CONDITION ? start : workflow.add(kind, start))
                .set(choice, entry)
                .control(key, "loop_value");
        String said = "key \"" + key + "\" changes nothing";

        assertThat(node.message()).contains(said, entry);
        workflow.add(LOOP_END).wire(0, node, kind == PLOT ? 1 : 0).execute();
        assertThat(node.message()).contains(said);
    }

    private long savedBytes(Node node) throws Exception {
        try (Stream<Path> files = Files.walk(
                node.container().getNodeContainerDirectory().getFile().toPath())) {
            return files.filter(Files::isRegularFile)
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }

    /** A double click in the list of nodes wires both outputs of the selected node to the new one. */
    @Test
    void secondWireThatKnimeDrawsByItselfIsLeftOutWithAWarning() throws Exception {
        Node solver = workflow.add(SOLVER, workflow.add(INITIAL_CONDITION).set("nx", "8", "end_time", "0.1"));
        Node sweep = workflow.add(PARAMETER_SWEEP).set("nx", "8");
        for (Node source : List.of(solver, sweep)) {
            Node plot = workflow.add(PLOT, source).wire(1, source, 1).execute();
            assertThat(plot.message()).startsWith("Remove the wire");
            assertThat(plot.picture())
                    .isEqualTo(workflow.add(PLOT, source).execute().picture());
        }
        Node norms = workflow.add(NORMS, solver).wire(1, solver, 1).execute();
        assertThat(norms.message()).startsWith("Remove the wire");
        norms.rows().assertHolds(workflow.add(NORMS, solver).execute().rows());
    }

    @ParameterizedTest
    @CsvSource({"eta, Did you mean resistivity", "theta, changes nothing with the scheme"})
    void columnOfTheCasesThatChangesNothingIsWarnedOf(String column, String warning) throws Exception {
        Node cases = KnimeNodes.fill(
                workflow.add(NodeKind.TABLE_CREATOR), List.of(column), List.of(List.of(1.0), List.of(2.0)));
        Node sweep = workflow.add(PARAMETER_SWEEP, cases).set("nx", "8", "scheme", "lcd-mp5");
        assertThat(sweep.execute().message()).contains(warning);
    }
}
