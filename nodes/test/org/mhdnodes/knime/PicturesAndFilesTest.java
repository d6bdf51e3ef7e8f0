package org.mhdnodes.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mhdnodes.knime.NodeKind.INITIAL_CONDITION;
import static org.mhdnodes.knime.NodeKind.PARAMETER_SWEEP;
import static org.mhdnodes.knime.NodeKind.PLOT;
import static org.mhdnodes.knime.NodeKind.SLICE;
import static org.mhdnodes.knime.NodeKind.SOLVER;
import static org.mhdnodes.knime.NodeKind.VTK_WRITER;

import jakarta.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;
import org.mhdnodes.cli.Mhd;

class PicturesAndFilesTest extends InKnime {
    private Node state;

    @BeforeEach
    void wireAState() throws Exception {
        state = workflow.add(SOLVER, workflow.add(INITIAL_CONDITION).set("nx", "16"))
                .set("snapshot_every", "2");
    }

    @Test
    void imagePortHoldsTheCommandLinesPicture() throws Exception {
        Path expected = folder.resolve("expected.png");
        Mhd.succeed(
                "plot",
                solved("orszag-tang --nx 16", "--snapshot-every 2"),
                "--columns=p",
                "--log",
                "--overlay=contours",
                "--out",
                expected);
        Node plot = workflow.add(PLOT, state)
                .set("columns", List.of("p"), "scale", "log", "overlay", "contours")
                .execute();
        assertThat(plot.picture()).isEqualTo(Files.readAllBytes(expected));
        assertThat(plot.rows(1).column("time")).containsExactly(0.0, 2.0, 4.0);
    }

    @Test
    void timeDistanceMapOfAFormulaIsOneChoiceAndTakesTheUsersLabels() throws Exception {
        Path slices = mhd("slice", solved("orszag-tang --nx 16", "--snapshot-every 2"));
        String words = "--kind=map --columns=p/rho --x-label=Left --y-label=Up --value-label=Heat";
        Dialog dialog = new Dialog(workflow.add(PLOT, workflow.add(SLICE, state)))
                .type("kind", "time-distance")
                .type("formulas", "p/rho")
                .type("xLabel", "Left")
                .type("yLabel", "Up")
                .type("valueLabel", "Heat");

        assertThat(dialog.apply().execute().picture()).isEqualTo(drawn(slices, words + " --against=time"));
        assertThat(dialog.type("mapAgainst", "x").apply().execute().picture())
                .isEqualTo(drawn(slices, words + " --against=x"));
    }

    @Test
    void roundMeshIsMirroredAndAMapIgnoresTheAxisOfLines() throws Exception {
        Node star = workflow.add(INITIAL_CONDITION)
                .set("problem", "formula", "geometry", "spherical", "nx", "8", "rho", "1 + x");
        Node plot = workflow.add(PLOT, star).set("mirror", true, "kind", "map", "against", "p");

        assertThat(plot.execute().picture())
                .isEqualTo(drawn(mhd("init formula --nx 8 --set geometry=spherical;rho=1+x"), "--mirror"));
        assertThat(plot.message()).isEmpty();
    }

    @Test
    void wrongFormulaIsMarkedAtItsField() throws Exception {
        Node plot = workflow.add(PLOT, state);
        assertThat(new Dialog(plot).type("formulas", "p / rh").marks().get("formulas"))
                .contains("\"rh\"");
        assertThat(new Dialog(plot.set("columns", List.of("u")))
                        .type("formulas", "p / (rho")
                        .marks())
                .containsOnlyKeys("formulas");
        assertThat(new Dialog(plot).type("formulas", "p / rho").marks()).isEmpty();
    }

    @Test
    void usersTextStaysTextInTheViewAndInSvg() throws Exception {
        Node plot = workflow.add(PLOT, state)
                .set("title", "\"><b>ρ & p</b>", "file", "figure.svg")
                .execute();
        assertThat(html(plot)).doesNotContain("<b>").contains("&lt;b&gt;ρ &amp; p");
        assertThat(Files.readString(workflow.folder.resolve("data/figure.svg")))
                .contains("<svg")
                .doesNotContain("<b>");
    }

    @Test
    void viewOfACopiedNodeIsItsOwn() throws Exception {
        Node original = workflow.add(PLOT, state).set("title", "Original");
        WorkflowCopyContent pasted = workflow.manager.copyFromAndPasteHere(
                workflow.manager,
                WorkflowCopyContent.builder().setNodeIDs(original.id()).build());
        Node copy = new Node(workflow, pasted.getNodeIDs()[0]).wire(0, state, 0).set("title", "Copy");
        workflow.execute();
        assertThat(html(original)).contains("Original").doesNotContain("Copy");
        assertThat(html(copy)).contains("Copy");
    }

    @Test
    void pageOfTheViewIsServed() throws Exception {
        var pages = NodeViewManager.getInstance().getPageResourceManager();
        String path = pages.getPagePath(
                NodeWrapper.of(workflow.add(PLOT, state).execute().container()));
        try (InputStream page = pages.getPageResource(path).orElseThrow().getInputStream()) {
            assertThat(page).asString(StandardCharsets.UTF_8).contains("UIExtensionRequest");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "VTK_WRITER, file, mine.pvd, mine.pvd",
        "PLOT, file, mine.png, mine.png",
        "PLOT, file, mine.png, mine-0001.png",
        "PARAMETER_SWEEP, cases_file, mine.csv, mine.csv"
    })
    void fileIsReplacedOnlyWhenAsked(NodeKind kind, String key, String name, String existing) throws Exception {
        Path file = Files.writeString(folder.resolve(existing), "mine");
        Node writer = kind == PARAMETER_SWEEP ? workflow.add(kind).set("action", "export") : workflow.add(kind, state);
        assertThat(writer.set(key, folder.resolve(name)).refusal())
                .contains(existing, "turn on the setting \"Replace ");
        assertThat(file).hasContent("mine");
        writer.set("overwrite", true).execute();
        assertThat(Files.size(file)).isGreaterThan("mine".length());
    }

    @Test
    void addressThatIsNoLocalPathIsRefused() throws Exception {
        assertThat(workflow.add(VTK_WRITER, state)
                        .set("file", "knime://NO-SUCH-MOUNT/flow.pvd")
                        .message())
                .contains("on this computer");
    }

    @Test
    void addressInTheLocalSpaceIsWrittenThere() throws Exception {
        workflow.add(VTK_WRITER, state).set("file", "knime://LOCAL/flow.pvd").execute();
        assertThat(Path.of("workspace/flow.pvd")).exists();
    }

    private byte[] drawn(Path table, String flags) throws IOException {
        Path picture = Files.createTempDirectory(folder, "plot").resolve("expected.png");
        Mhd.succeed(Stream.concat(Stream.of("plot", table, "--out", picture), Stream.of(flags.split(" ")))
                .toArray());
        return Files.readAllBytes(picture);
    }

    private static String html(Node plot) {
        return Json.createReader(new StringReader(plot.view()))
                .readObject()
                .getJsonObject("result")
                .getString("html");
    }
}
