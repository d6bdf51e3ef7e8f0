package org.mhdnodes.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowExporter;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;

/** A workflow that is open in KNIME. */
final class Workflow implements AutoCloseable {
    /** KNIME takes a workflow from any later build, even of the same release, for one from the future. */
    static final String OLDEST_KNIME = "5.8.0";

    /** Ends only a wait that would never end: a busy machine can be ten times as slow as an idle one. */
    static final Duration PATIENCE = Duration.ofMinutes(20);

    final WorkflowManager manager;
    final Path folder;

    private Workflow(WorkflowManager manager, Path folder) {
        this.manager = manager;
        this.folder = folder;
    }

    static Workflow create(Path folder) throws IOException {
        Files.createDirectories(folder);
        return create(context(folder));
    }

    static Workflow create(WorkflowContextV2 context) {
        Path folder = context.getExecutorInfo().getLocalWorkflowPath();
        String name = folder.getFileName().toString();
        return new Workflow(
                WorkflowManager.ROOT.createAndAddProject(name, new WorkflowCreationHelper(context)), folder);
    }

    /** Opens a workflow's folder, which must load without so much as a warning. */
    static Workflow open(Path folder) throws Exception {
        WorkflowLoadResult result = WorkflowManager.loadProject(
                folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)));
        assertThat(result.getType())
                .as(result.getFilteredError("", LoadResultEntryType.Warning))
                .isEqualTo(LoadResultEntryType.Ok);
        return new Workflow(result.getWorkflowManager(), folder);
    }

    /** Imports a .knwf file into a workspace. */
    static Workflow unpack(Path archive, Path workspace) throws Exception {
        FileUtil.unzip(archive.toFile(), workspace.toFile());
        return open(workspace.resolve(archive.getFileName().toString().replace(".knwf", "")));
    }

    private static WorkflowContextV2 context(Path folder) {
        return WorkflowContextV2.forTemporaryWorkflow(folder, null);
    }

    /** Adds a node, and wires the first output of each source to its next input. */
    Node add(NodeKind kind, Node... sources) throws Exception {
        NodeFactory<?> factory =
                NodeFactoryProvider.getInstance().getNodeFactory(kind.factory).orElseThrow();
        Node node = new Node(this, manager.createAndAddNode(factory));
        for (int port = 0; port < sources.length; port++) {
            node.wire(port, sources[port], 0);
        }
        return node;
    }

    List<Node> nodes() {
        return manager.getNodeContainers().stream()
                .map(node -> new Node(this, node.getID()))
                .toList();
    }

    List<Node> nodes(NodeKind kind) {
        return nodes().stream().filter(node -> node.is(kind)).toList();
    }

    /** The one node of a kind whose comment starts with the text. */
    Node node(NodeKind kind, String comment) {
        List<Node> found = nodes(kind).stream()
                .filter(node -> node.container().getNodeAnnotation().getText().startsWith(comment))
                .toList();
        assertThat(found).as(kind + " " + comment).hasSize(1);
        return found.get(0);
    }

    /** Executes every node, each of which must succeed. */
    void execute() {
        boolean succeeded = manager.executeAllAndWaitUntilDone();
        assertThat(succeeded).as(messages()).isTrue();
    }

    String messages() {
        return nodes().stream()
                .filter(node -> !node.message().isEmpty())
                .map(node -> node.container().getNameWithID() + ": " + node.message())
                .collect(Collectors.joining("\n"));
    }

    void save() throws Exception {
        manager.save(folder.toFile(), new ExecutionMonitor(), true);
    }

    /** Saves the workflow, exports it as KNIME's menu does, and marks it as one that every 5.8 can open. */
    void export(Path archive, boolean withData) throws Exception {
        save();
        Files.deleteIfExists(folder.resolve("workflow.svg")); // A large preview, which KNIME draws again on saving.
        WorkflowExporter<RuntimeException> exporter = new WorkflowExporter<>(!withData);
        try (OutputStream out = Files.newOutputStream(archive)) {
            exporter.exportInto(exporter.collectResourcesToCopy(List.of(folder), folder.getParent()), out, share -> {});
        }
        try (FileSystem zip = FileSystems.newFileSystem(archive)) {
            Path file = zip.getPath(folder.getFileName().toString(), "workflow.knime");
            Files.writeString(
                    file,
                    Files.readString(file).replaceFirst("(key=\"created_by\" .*value=\")[^\"]*", "$1" + OLDEST_KNIME));
        }
    }

    @Override
    public void close() {
        WorkflowManager.ROOT.removeProject(manager.getID());
    }
}
