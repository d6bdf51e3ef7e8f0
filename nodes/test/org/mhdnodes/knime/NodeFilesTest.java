package org.mhdnodes.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mhdnodes.knime.NodeKind.INITIAL_CONDITION;
import static org.mhdnodes.knime.NodeKind.PARAMETER_SWEEP;
import static org.mhdnodes.knime.NodeKind.PLOT;
import static org.mhdnodes.knime.NodeKind.SOLVER;
import static org.mhdnodes.knime.NodeKind.STATE_READER;
import static org.mhdnodes.knime.NodeKind.VTK_WRITER;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.auth.SimpleTokenAuthenticator;
import org.knime.filehandling.core.connections.FSCategory;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.data.location.variable.FSLocationVariableType;

/** Where the nodes' files may lie, and how they are named. */
class NodeFilesTest extends InKnime {
    private final String realHome = System.getProperty("user.home");
    private Path home;

    @BeforeEach
    void moveHome() throws IOException {
        home = Files.createDirectory(folder.resolve("home"));
        System.setProperty("user.home", home.toString());
    }

    @AfterEach
    void restoreHome() {
        System.setProperty("user.home", realHome);
    }

    @Test
    void tildeIsTheHomeFolder() throws Exception {
        workflow.add(VTK_WRITER, start()).set("file", "~/run.pvd").execute();

        assertThat(home.resolve("run.pvd")).isNotEmptyFile();
        assertThat(workflow.add(STATE_READER)
                        .set("file", "~/run*.vti")
                        .execute()
                        .table()
                        .size())
                .isEqualTo(16);
    }

    @Test
    void pathVariableNamesEveryFile() throws Exception {
        Path data = workflow.folder.resolve("data");
        variable(
                "flow",
                new FSLocation(FSCategory.LOCAL, folder.resolve("flow.pvd").toString()));
        variable("picture", new FSLocation(FSCategory.RELATIVE, "knime.workflow.data", "100% #1.png"));
        variable("saved", new FSLocation(FSCategory.RELATIVE, "knime.workflow", "data/saved/run.checkpoint"));
        variable("kept", new FSLocation(FSCategory.RELATIVE, "knime.workflow.data", "kept"));
        variable(
                "cases",
                new FSLocation(FSCategory.LOCAL, folder.resolve("cases.csv").toString()));
        variable(
                "results",
                new FSLocation(FSCategory.LOCAL, folder.resolve("results.csv").toString()));
        variable("remote", new FSLocation(FSCategory.CONNECTED, "amazon-s3", "/flow.pvd"));

        Node solver = workflow.add(SOLVER, start()).control("checkpoint_path", "saved");
        workflow.add(VTK_WRITER, solver).control("file_path", "flow").execute();
        workflow.add(PLOT, solver).control("file_path", "picture").execute();
        Node reader = workflow.add(STATE_READER).control("file_path", "flow").execute();
        Node sweep = workflow.add(PARAMETER_SWEEP)
                .set("ranges", "nx = 8")
                .control("checkpoint_path", "kept")
                .execute();
        sweep.set("action", "export").control("cases_file_path", "cases").execute();
        Files.copy(mhd("sweep", folder.resolve("cases.csv")), folder.resolve("results.csv"));
        sweep.set("action", "read-back").control("results_file_path", "results").execute();

        assertThat(reader.rows().column("rho")).isEqualTo(solver.rows().column("rho"));
        assertThat(data.resolve("100% #1.png")).isNotEmptyFile();
        assertThat(data.resolve("saved")).isDirectory();
        assertThat(data.resolve("kept")).isNotEmptyDirectory();
        assertThat(sweep.rows().column("status")).containsExactly("ok");
        assertThat(reader.control("file_path", "remote").refusal()).contains("a file on this computer");
    }

    /** The server is only a name: nothing connects to it. */
    @Test
    void executorOfAServerKeepsFilesInTheWorkflowUnlessItAllowsOthers() throws Exception {
        Path job = Files.createDirectory(folder.resolve("job"));
        use(Workflow.create(WorkflowContextV2.builder()
                .withServerJobExecutor(executor ->
                        executor.withUserId("user").withLocalWorkflowPath(job).withJobId(UUID.randomUUID()))
                .withServerLocation(server -> server.withRepositoryAddress(URI.create("http://127.0.0.1:1"))
                        .withWorkflowPath("/job")
                        .withAuthenticator(new SimpleTokenAuthenticator("none"))
                        .withDefaultMountId("server"))
                .build()));
        Node writer = workflow.add(VTK_WRITER, start()).execute();
        String outside = folder.resolve("outside.pvd").toString();

        for (String file : List.of(outside, "~/outside.pvd", "../../outside.pvd")) {
            assertThat(writer.set("file", file).refusal()).contains("not allowed on KNIME Server");
            assertThat(workflow.add(STATE_READER).set("file", file).message()).contains("not allowed on KNIME Server");
        }
        var preferences = InstanceScope.INSTANCE.getNode("org.knime.filehandling.core");
        try {
            preferences.putBoolean("allow_local_fs_access_on_server", true);
            writer.set("file", outside).execute();
        } finally {
            preferences.remove("allow_local_fs_access_on_server");
        }
    }

    @Test
    void workThatNoRunHasUsedForAMonthLeavesTheHomeFolder() throws Exception {
        Path old = aged("checkpoints/a.checkpoint", 31);
        Path recent = aged("checkpoints/b.checkpoint", 29);
        Path foreign = aged("checkpoints/notes.txt", 31);
        Path foreignCases = aged("sweeps/mine/notes.txt", 31);
        Path cases = home.resolve(".mhd-nodes/sweeps/stopped");
        workflow.add(PARAMETER_SWEEP)
                .set("ranges", "nx = 8", "checkpoint", cases.toString())
                .execute();
        try (Stream<Path> files = Files.walk(cases)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, Files.getLastModifiedTime(old));
            }
        }

        workflow.add(SOLVER, start()).execute();
        workflow.add(PARAMETER_SWEEP).set("ranges", "nx = 8").execute();

        assertThat(List.of(old, cases)).noneMatch(Files::exists);
        assertThat(List.of(recent, foreign, foreignCases)).allMatch(Files::exists);
    }

    private Path aged(String name, int days) throws IOException {
        Path file = home.resolve(".mhd-nodes").resolve(name);
        Files.createDirectories(file.getParent());
        FileTime then = FileTime.from(Instant.now().minus(Duration.ofDays(days)));
        Files.setLastModifiedTime(Files.writeString(file, "work"), then);
        Files.setLastModifiedTime(file.getParent(), then);
        return file;
    }

    private Node start() throws Exception {
        return workflow.add(INITIAL_CONDITION).set("nx", "4", "end_time", "0.01");
    }

    private void variable(String name, FSLocation place) {
        workflow.manager.addWorkflowVariables(false, new FlowVariable(name, FSLocationVariableType.INSTANCE, place));
    }
}
