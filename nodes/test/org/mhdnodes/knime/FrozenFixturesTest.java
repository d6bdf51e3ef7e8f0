package org.mhdnodes.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.mhdnodes.knime.NodeKind.PLOT;
import static org.mhdnodes.knime.NodeKind.SOLVER;
import static org.mhdnodes.knime.NodeKind.VTK_WRITER;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeSettings;

/** What a release saved must open in every later one. The files under nodes/test/frozen are never written again. */
class FrozenFixturesTest extends InKnime {
    private static final Path FROZEN = Project.path("nodes/test/frozen");

    static Stream<String> releases() {
        return Stream.of("1.0", "1.1");
    }

    static Stream<Arguments> savedNodes() {
        return releases().flatMap(release -> NodeKind.released(release).stream().map(kind -> arguments(release, kind)));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void executedWorkflowOpensWholeAndRunsAgainToItsTables(String release) throws Exception {
        use(Workflow.unpack(FROZEN.resolve(release).resolve("every-node.knwf"), folder));
        assertThat(workflow.nodes())
                .allMatch(node -> node.is(VTK_WRITER)
                        || node.container().getNodeContainerState().isExecuted());
        assertThat(NodeKind.released(release))
                .allMatch(kind -> !workflow.nodes(kind).isEmpty());
        assertThat(workflow.node(PLOT, "").view()).contains("data:image/png");
        Map<Port, TableValues> saved = tables();

        workflow.manager.resetAndConfigureAll();
        workflow.execute();
        Map<Port, TableValues> again = tables();
        saved.forEach((port, table) -> assertAlike(port, again.get(port), table));
    }

    private record Port(Node node, int index) {
        @Override
        public String toString() {
            return node.container().getNameWithID() + ", port " + index;
        }
    }

    private Map<Port, TableValues> tables() {
        Map<Port, TableValues> tables = new HashMap<>();
        for (Node node : workflow.nodes()) {
            for (int port = 0; port < node.container().getNrOutPorts() - 1; port++) {
                if (node.output(port) instanceof BufferedDataTable table) {
                    tables.put(new Port(node, port), TableValues.of(table));
                }
            }
        }
        return tables;
    }

    /** The columns are the same, and the numbers nearly so. A later release may reword a text or redraw a picture. */
    private static void assertAlike(Port port, TableValues again, TableValues saved) {
        double tolerance = followsDiffusion(port.node()) ? 1e-3 : 1e-9;
        assertThat(again.names()).as("%s", port).containsExactlyInAnyOrderElementsOf(saved.names());
        assertThat(again.values()).as("%s", port).hasSameSizeAs(saved.values());
        for (String name : saved.names()) {
            List<Object> now = again.column(name);
            List<Object> then = saved.column(name);
            for (int row = 0; row < then.size() && !name.equals("seconds"); row++) {
                if (then.get(row) instanceof Double number) {
                    assertThat((Double) now.get(row)).as(port + ", " + name).isCloseTo(number, within(tolerance));
                }
            }
        }
    }

    /** Runs with viscosity and resistivity are among those that docs/promises.md lists as corrected since 1.1. */
    private static boolean followsDiffusion(Node node) {
        return (node.is(SOLVER) && node.table().getDataTableSpec().containsName("viscosity"))
                || node.workflow().manager.getIncomingConnectionsFor(node.id()).stream()
                        .anyMatch(wire -> followsDiffusion(new Node(node.workflow(), wire.getSource())));
    }

    @ParameterizedTest
    @MethodSource("savedNodes")
    void everySavedSettingIsLoaded(String release, NodeKind kind) throws Exception {
        NodeSettings saved = frozen(release, kind);
        NodeSettings loaded = workflow.add(kind).load(saved).model();
        assertThat(saved.keySet()).isNotEmpty();
        for (String key : saved.keySet()) {
            assertThat(saved.getEntry(key).isIdentical(loaded.getEntry(key)))
                    .as(key)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("savedNodes")
    void absentKeyTakesItsDefaultAndLeavesTheOthers(String release, NodeKind kind) throws Exception {
        Node node = workflow.add(kind);
        NodeSettings defaults = node.model();
        // These are on in a new node, but would change the tables of a saved one.
        Stream.of("labels", "measures_first")
                .filter(defaults::containsKey)
                .forEach(key -> defaults.addBoolean(key, false));
        for (String absent : frozen(release, kind).keySet()) {
            NodeSettings saved = frozen(release, kind);
            saved.removeConfig(absent);
            NodeSettings loaded = node.load(saved).model();
            for (String key : defaults.keySet()) {
                NodeSettings source = saved.containsKey(key) ? saved : defaults;
                assertThat(source.getEntry(key).isIdentical(loaded.getEntry(key)))
                        .as(key + " without " + absent)
                        .isTrue();
            }
        }
    }

    private static NodeSettings frozen(String release, NodeKind kind) throws IOException {
        Path file = FROZEN.resolve(release).resolve(kind.name().toLowerCase(Locale.ROOT) + ".xml");
        try (InputStream in = Files.newInputStream(file)) {
            return (NodeSettings) NodeSettings.loadFromXML(in);
        }
    }
}
