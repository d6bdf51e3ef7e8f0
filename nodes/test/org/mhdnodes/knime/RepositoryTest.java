package org.mhdnodes.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mhdnodes.knime.NodeKind.DERIVED_QUANTITIES;
import static org.mhdnodes.knime.NodeKind.INITIAL_CONDITION;
import static org.mhdnodes.knime.NodeKind.NORMS;
import static org.mhdnodes.knime.NodeKind.PARAMETER_SWEEP;
import static org.mhdnodes.knime.NodeKind.PLOT;
import static org.mhdnodes.knime.NodeKind.SLICE;
import static org.mhdnodes.knime.NodeKind.SOLVER;
import static org.mhdnodes.knime.NodeKind.VTK_WRITER;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.extension.NodeSpecCollectionProvider;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;

/** The nodes as a user first meets them. */
class RepositoryTest extends InKnime {
    @Test
    void nodesAreFoundThroughPluginXmlInTheirCategory() {
        NodeSpecCollectionProvider repository = NodeSpecCollectionProvider.getInstance();
        assertThat(repository.getCategoryExtensions()).containsKey("/community/mhd");
        assertThat(repository.getActiveNodes().values().stream()
                        .filter(node -> node.factory().className().startsWith("org.mhdnodes.")))
                .allMatch(node -> node.metadata().categoryPath().equals("/community/mhd"))
                .extracting(node -> node.metadata().nodeName())
                .containsExactlyInAnyOrder(
                        "MHD Initial Condition",
                        "MHD Solver",
                        "MHD Norms",
                        "MHD Slice",
                        "MHD Plot",
                        "MHD Derived Quantities",
                        "MHD Measure",
                        "MHD Growth Rate",
                        "MHD Spectrum",
                        "MHD Convergence",
                        "MHD VTK Writer",
                        "MHD State Reader",
                        "MHD Parameter Sweep");
    }

    @ParameterizedTest
    @MethodSource("org.mhdnodes.knime.NodeKind#ours")
    void nodeHasAnIconAndHelpForEachPort(NodeKind kind) throws Exception {
        NativeNodeContainer node = workflow.add(kind).container();
        assertThat(ImageIO.read(node.getIcon()).getWidth()).isEqualTo(16);
        assertThat(node.getIcon().getPath()).contains("org/mhdnodes");
        var help = node.getNode().invokeGetNodeDescription();
        assertThat(help.getIntro().orElseThrow()).isNotBlank();
        for (int port = 0; port < node.getNrOutPorts() - 1; port++) {
            assertThat(help.getOutportDescription(port)).isNotBlank();
        }
    }

    @ParameterizedTest
    @CsvSource({"Orszag, INITIAL_CONDITION", "fluid, SOLVER", "CFD, SOLVER", "film, PLOT", "scan, PARAMETER_SWEEP"})
    void nodeIsFoundByAWordThatANewcomerTries(String word, NodeKind kind) throws Exception {
        assertThat(workflow.add(kind)
                        .container()
                        .getNode()
                        .invokeGetNodeDescription()
                        .getKeywords())
                .anyMatch(keyword -> keyword.equalsIgnoreCase(word));
    }

    @Test
    void freshlyWiredNodesKnowTheirColumnsAndRunUnconfigured() throws Exception {
        Node state = workflow.add(SOLVER, workflow.add(INITIAL_CONDITION).set("nx", "24"));
        for (NodeKind kind : List.of(NORMS, SLICE, DERIVED_QUANTITIES, PLOT, VTK_WRITER)) {
            workflow.add(kind, state);
        }
        workflow.add(PLOT, workflow.add(PARAMETER_SWEEP));
        workflow.add(INITIAL_CONDITION);
        List<PortObjectSpec> announced = specs();
        workflow.execute();

        List<PortObjectSpec> given = specs();
        for (int port = 0; port < given.size(); port++) {
            assertThat(announced.get(port)).isNotNull();
            if (given.get(port) instanceof DataTableSpec table) {
                assertThat(table.equalStructure((DataTableSpec) announced.get(port)))
                        .isTrue();
            }
        }
        assertThat(state.rows().column("time")).hasSize(24 * 24).containsOnly(4.0);
    }

    @Test
    void executedWorkflowSavesAndReopensWithItsTablesAndView() throws Exception {
        Node solver = workflow.add(SOLVER, workflow.add(INITIAL_CONDITION).set("nx", "16"))
                .set("snapshot_every", "2");
        Node plot = workflow.add(PLOT, solver).execute();
        TableValues state = solver.rows();
        String view = plot.view();
        workflow.export(folder.resolve("test.knwf"), true);

        use(Workflow.unpack(folder.resolve("test.knwf"), Files.createDirectory(folder.resolve("elsewhere"))));
        assertThat(workflow.manager.getNodeContainerState().isExecuted()).isTrue();
        workflow.node(SOLVER, "").rows().assertHolds(state);
        assertThat(workflow.node(PLOT, "").view()).isEqualTo(view).contains("data:image/png");
        assertThat(ImageIO.read(new ByteArrayInputStream(workflow.node(PLOT, "").picture())))
                .isNotNull();
    }

    @Test
    void savedRunGoesOnToTheBitsOfAnUnbrokenOne() throws Exception {
        Node start = workflow.add(INITIAL_CONDITION).set("nx", "16");
        TableValues unbroken = workflow.add(SOLVER, start)
                .set("end_time", "0.2", "snapshot_every", "0.1")
                .execute()
                .rows();
        NodeID half =
                workflow.add(SOLVER, start).set("end_time", "0.1").execute().id();
        workflow.export(folder.resolve("test.knwf"), true);

        use(Workflow.unpack(folder.resolve("test.knwf"), Files.createDirectory(folder.resolve("elsewhere"))));
        Node reopened = new Node(workflow, workflow.manager.getID().createChild(half.getIndex()));
        workflow.add(SOLVER, reopened).set("end_time", "0.2").execute().rows().assertHolds(unbroken.where("time", 0.2));
    }

    private List<PortObjectSpec> specs() {
        return workflow.nodes().stream()
                .flatMap(node ->
                        IntStream.range(0, node.container().getNrOutPorts() - 1).mapToObj(node::spec))
                .toList();
    }
}
