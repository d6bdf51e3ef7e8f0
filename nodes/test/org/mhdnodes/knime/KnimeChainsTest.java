package org.mhdnodes.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.knime.NodeKind.COLLECTION_COLUMN;
import static org.mhdnodes.knime.NodeKind.COLUMN_FILTER;
import static org.mhdnodes.knime.NodeKind.COLUMN_RENAMER;
import static org.mhdnodes.knime.NodeKind.CONCATENATE;
import static org.mhdnodes.knime.NodeKind.CONSTANT_COLUMN;
import static org.mhdnodes.knime.NodeKind.CONVERGENCE;
import static org.mhdnodes.knime.NodeKind.CSV_READER;
import static org.mhdnodes.knime.NodeKind.CSV_WRITER;
import static org.mhdnodes.knime.NodeKind.DERIVED_QUANTITIES;
import static org.mhdnodes.knime.NodeKind.INITIAL_CONDITION;
import static org.mhdnodes.knime.NodeKind.JOINER;
import static org.mhdnodes.knime.NodeKind.NORMS;
import static org.mhdnodes.knime.NodeKind.PLOT;
import static org.mhdnodes.knime.NodeKind.SLICE;
import static org.mhdnodes.knime.NodeKind.SOLVER;
import static org.mhdnodes.knime.NodeKind.TABLE_CREATOR;
import static org.mhdnodes.knime.NodeKind.VTK_WRITER;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.IntCell;

/** Our nodes after KNIME's own. */
class KnimeChainsTest extends InKnime {
    private static final List<NodeKind> ANALYSES = List.of(DERIVED_QUANTITIES, NORMS, SLICE);

    @ParameterizedTest
    @ValueSource(strings = {"boundary", "gamma"})
    void columnFilterLeavesThePhysicsAloneOrDrawsAWarning(String column) throws Exception {
        Node first = solver(start(16).set("gamma", "1.4"), 0.2);
        Node second = solver(drop(first, column), 0.4).execute();
        second.rows().assertHolds(solver(first, 0.4).execute().rows());
        assertThat(second.message()).doesNotContain(column);
        assertThat(solver(drop(first, column, "problem"), 0.4).execute().message())
                .contains("no " + column);
    }

    @Test
    void derivedQuantitiesKeepRowIdsSoThatAJoinerPairsEachCellWithItself() throws Exception {
        Node filter = sorted(keep(vortex(16), "x", "GT", 3), "p");
        Node derived = workflow.add(DERIVED_QUANTITIES, filter).execute();
        assertThat(keys(derived)).hasSize(128).isEqualTo(keys(filter));
        derived.rows().assertHolds(filter.rows());

        TableValues joined = KnimeNodes.byRowId(workflow.add(JOINER, derived, filter))
                .execute()
                .rows();
        assertThat(joined.column("x")).hasSize(128).isEqualTo(joined.column("x (Right)"));
        assertThat(joined.column("y")).isEqualTo(joined.column("y (Right)"));
    }

    @Test
    void derivedQuantitiesKeepColumnsOfAnyType() throws Exception {
        List<List<Object>> rows = List.of(List.of("b", 1, 2.0, 1.0, 7), List.of("", 0, 4.0, 1.0, 8));
        Node own = KnimeNodes.fill(workflow.add(TABLE_CREATOR), List.of("note", "x", "rho", "p", "count"), rows);
        Node listed = workflow.add(COLLECTION_COLUMN, own)
                .set("includes/included_names", List.of("count", "note"), "newColName", "both");
        Node derived = workflow.add(DERIVED_QUANTITIES, listed).execute();

        DataTableSpec spec = derived.table().getDataTableSpec();
        assertThat(spec.getColumnSpec("count").getType()).isEqualTo(IntCell.TYPE);
        assertThat(spec.getColumnSpec("both").getType().isCollectionType()).isTrue();
        for (String name : List.of("note", "count", "both")) {
            DataColumnSpec given = listed.table().getDataTableSpec().getColumnSpec(name);
            assertThat(spec.getColumnSpec(name)).isEqualTo(given);
        }
        derived.rows().assertHolds(listed.rows());
    }

    @Test
    void gapsAreMissingInEveryNodeButTheSolver() throws Exception {
        Node dense = keep(vortex(48), "rho", "GT", 2.7);
        for (Node node : allAfter(dense)) {
            assertThat(node.execute().message()).contains("count as missing");
        }
        TableValues derived = workflow.nodes(DERIVED_QUANTITIES).get(0).rows();
        assertThat(derived.column("mach")).hasSameSizeAs(dense.rows().values()).doesNotContainNull();
        assertThat(derived.column("vorticity")).containsNull().anyMatch(value -> value != null);
        Path pictures = Files.createDirectories(Project.path("target/knime/pictures"));
        Files.write(pictures.resolve("gaps.png"), workflow.nodes(PLOT).get(0).picture());
        assertThat(solver(dense, 1).refusal()).contains("no row for the cell");
    }

    @Test
    void aCutSideIsNotPeriodic() throws Exception {
        Node whole = vortex(100);
        Node part = keep(whole, "x", "LT", 2);
        for (NodeKind kind : ANALYSES) {
            assertThat(workflow.add(kind, part).execute().message()).contains("cut out");
        }
        List<Object> cut = workflow.nodes(DERIVED_QUANTITIES).get(0).rows().column("vorticity");
        assertThat(cut.stream()
                        .mapToDouble(value -> Math.abs((Double) value))
                        .max()
                        .orElseThrow())
                .isCloseTo(2.16, within(0.02));
        assertThat(solver(part, 0.51).execute().message()).contains("outflow/outflow/periodic/periodic");

        Node anonymous = drop(part, "problem");
        assertThat(workflow.add(DERIVED_QUANTITIES, anonymous).execute().message())
                .contains("jumps");
        Node opened = KnimeNodes.constant(
                workflow.add(CONSTANT_COLUMN, drop(anonymous, "boundary")),
                "boundary",
                "outflow/outflow/periodic/periodic");
        Node derived = workflow.add(DERIVED_QUANTITIES, opened).execute();
        assertThat(derived.rows().column("vorticity")).isEqualTo(cut);
        assertThat(derived.message()).doesNotContain("jumps");
    }

    @Test
    void runsAreToldApartByATextColumn() throws Exception {
        Node start = start(16);
        Node sharp = KnimeNodes.constant(workflow.add(CONSTANT_COLUMN, solver(start, 0.5)), "Method", "sharp");
        Node quick = KnimeNodes.constant(
                workflow.add(CONSTANT_COLUMN, solver(start, 0.5).set("scheme", "pccu")), "Method", "quick");
        Node both = workflow.add(CONCATENATE, sharp, quick);
        for (NodeKind kind : ANALYSES) {
            Node node = workflow.add(kind, both);
            assertThat(node.dialog()).contains("Group by");
            assertThat(node.execute().message()).isEmpty();
            node.rows()
                    .where("Method", "quick")
                    .assertHolds(workflow.add(kind, quick).execute().rows());
        }
        Node plot = workflow.add(PLOT, both);
        byte[] found = plot.execute().picture();
        assertThat(plot.set("group_by", List.of("Method")).execute().picture()).isEqualTo(found);
        assertThat(solver(both, 1).refusal()).contains("\"Method\"", "Row Filter");
        assertThat(vtk(both).refusal()).contains("\"Method\"", "Row Filter");
    }

    @Test
    void aRunAndItsContinuationAreOneRun() throws Exception {
        Node start = start(16);
        Node first = solver(start, 0.25).set("snapshot_every", "0.125");
        Node joined = workflow.add(CONCATENATE, first, solver(first, 0.5).set("snapshot_every", "0.125"));
        assertReadAlike(joined, solver(start, 0.5).set("snapshot_every", "0.125"));
    }

    @Test
    void sortingRenamingAndJoiningChangeNoResult() throws Exception {
        Node film = solver(start(16), 0.5).set("snapshot_every", "0.25");
        assertReadAlike(sorted(film, "u"), film);
        assertReadAlike(rename(film, "p", "Pressure [Pa]"), film);
        assertReadAlike(KnimeNodes.byRowId(workflow.add(JOINER, film, film)), film);
        for (NodeKind kind : List.of(SOLVER, DERIVED_QUANTITIES, NORMS)) {
            assertThat(workflow.add(kind, rename(film, "v", "upward")).execute().message())
                    .contains("no column for v", "\"upward\"");
        }
    }

    /** The field across the flow is 0 in all rows of the first snapshot, which are more than the reader scans. */
    @Test
    void snapshotsComeBackFromCsvOnceTheReaderScansAllRows() throws Exception {
        Node start = workflow.add(INITIAL_CONDITION).set("problem", "blast", "nx", "102");
        Node film = solver(start, 2e-5).set("snapshot_every", "2e-5");
        Path file = folder.resolve("film.csv");
        workflow.add(CSV_WRITER, film)
                .set("settings/file_chooser_settings/path/path", file)
                .execute();
        Node reader = KnimeNodes.read(workflow.add(CSV_READER), file, true);
        assertThat(reader.refusal()).contains("be converted");

        Node scanning = KnimeNodes.read(workflow.add(CSV_READER), file, false);
        solver(scanning, 4e-5)
                .execute()
                .rows()
                .assertHolds(solver(film, 4e-5).execute().rows());
        workflow.add(DERIVED_QUANTITIES, scanning)
                .execute()
                .rows()
                .assertHolds(workflow.add(DERIVED_QUANTITIES, film).execute().rows());
    }

    @Test
    void convergenceTakesConcatenatedNormsInAnyOrder() throws Exception {
        List<Node> errors = new ArrayList<>();
        for (String cells : List.of("32", "16")) {
            Node start = workflow.add(INITIAL_CONDITION).set("problem", "alfven-wave", "nx", cells);
            errors.add(workflow.add(NORMS, solver(start, 0.2)).set("exact", true));
        }
        Node stacked = drop(sorted(workflow.add(CONCATENATE, errors.get(0), errors.get(1)), "l1"), "ny", "l2");
        Node rates = workflow.add(CONVERGENCE, stacked)
                .set("variables", List.of("b3"))
                .execute();
        assertThat((Double) rates.rows().column("rate").get(1)).isBetween(1.7, 2.6);
        assertThat(rates.message()).isEmpty();
    }

    @Test
    void anEmptyReferenceIsNamedByItsPort() throws Exception {
        Node state = start(8);
        for (Node empty : List.of(workflow.add(TABLE_CREATOR), keep(state, "x", "LT", 0))) {
            assertThat(workflow.add(NORMS, state, empty).refusal()).contains("port Reference");
            assertThat(workflow.add(PLOT, state, empty).refusal()).contains("port Reference");
        }
    }

    /** Asserts that the nodes give from an edited table what they give from the original, and no warning. */
    private void assertReadAlike(Node edited, Node original) throws Exception {
        solver(edited, 0.6)
                .execute()
                .rows()
                .assertHolds(solver(original, 0.6).execute().rows());
        for (NodeKind kind : List.of(NORMS, SLICE)) {
            Node node = workflow.add(kind, edited).execute();
            node.rows().assertHolds(workflow.add(kind, original).execute().rows());
            assertThat(node.message()).isEmpty();
        }
        assertThat(workflow.add(DERIVED_QUANTITIES, edited).execute().rows().column("vorticity"))
                .hasSameSizeAs(edited.rows().values())
                .hasSameElementsAs(workflow.add(DERIVED_QUANTITIES, original)
                        .execute()
                        .rows()
                        .column("vorticity"));
        assertThat(vtk(edited).execute().rows().column("time"))
                .isEqualTo(vtk(original).execute().rows().column("time"));
        assertThat(workflow.add(PLOT, edited).execute().picture())
                .isEqualTo(workflow.add(PLOT, original).execute().picture());
    }

    private List<Node> allAfter(Node source) throws Exception {
        List<Node> nodes = new ArrayList<>(List.of(vtk(source), workflow.add(PLOT, source)));
        for (NodeKind kind : ANALYSES) {
            nodes.add(workflow.add(kind, source));
        }
        return nodes;
    }

    private Node start(int cells) throws Exception {
        return workflow.add(INITIAL_CONDITION).set("problem", "orszag-tang", "nx", String.valueOf(cells));
    }

    private Node vortex(int cells) throws Exception {
        return solver(start(cells), 0.5);
    }

    private Node solver(Node source, double end) throws Exception {
        return workflow.add(SOLVER, source).set("end_time", String.valueOf(end));
    }

    private Node vtk(Node source) throws Exception {
        return workflow.add(VTK_WRITER, source).set("file", folder.resolve("series.pvd"), "overwrite", true);
    }

    private Node drop(Node source, String... columns) throws Exception {
        return KnimeNodes.drop(workflow.add(COLUMN_FILTER, source), columns);
    }

    private Node rename(Node source, String from, String to) throws Exception {
        return workflow.add(COLUMN_RENAMER, source).set("renamings/0/oldName", from, "renamings/0/newName", to);
    }

    private static List<String> keys(Node node) {
        List<String> keys = new ArrayList<>();
        try (CloseableRowIterator rows = node.table().iterator()) {
            rows.forEachRemaining(row -> keys.add(row.getKey().getString()));
        }
        return keys;
    }
}
