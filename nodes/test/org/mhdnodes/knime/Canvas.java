package org.mhdnodes.knime;

import java.awt.Rectangle;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Collectors;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.NodeAnnotationData;
import org.knime.core.node.workflow.NodeContainerMetadata;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowAnnotation;
import org.knime.core.node.workflow.WorkflowMetadata;
import org.knime.shared.workflow.def.AnnotationDataDef.ContentTypeEnum;

/**
 * Lays an example workflow out on a grid, under a note that explains it. KNIME opens a workflow zoomed so that only one of
 * its sides fits, so the note is sized to give the whole the shape of the canvas. Six columns and four rows stay readable.
 */
final class Canvas {
    /** The pixels of KNIME's canvas in a window of 1440 x 900, with its panels as they come. */
    static final int WIDTH = 620;

    static final int HEIGHT = 482;

    private static final int MARGIN = 20;
    private static final int COLUMN = 125;
    private static final int ROW = 110;
    private static final int LEAST_NOTE_WIDTH = 550;
    private static final int GAP = 12;
    private static final int HEADING = 50;
    private static final int LINE = 19;
    private static final int PARAGRAPH_GAP = 6;
    private static final double LETTER = 5.4;

    final Workflow workflow;
    private String title = "";
    private List<String> paragraphs = List.of();

    Canvas(Workflow workflow) {
        this.workflow = workflow;
    }

    /** Sets the text of the note and of the workflow's description. The paragraphs are HTML. */
    void explain(String title, String... paragraphs) {
        this.title = title;
        this.paragraphs = List.of(paragraphs);
    }

    /** Puts the note above the nodes, once they are all placed. */
    void finish() {
        Rectangle nodes = nodeBounds(workflow);
        int width = Math.max(nodes.width, LEAST_NOTE_WIDTH);
        while (noteHeight(width) + GAP + nodes.height > heightFor(width)) {
            width += 10;
        }
        int height = noteHeight(width);
        int gap = width + 2 * MARGIN <= WIDTH ? GAP : Math.max(GAP, heightFor(width) - GAP - height - nodes.height);
        String text = paragraphs.stream().map(each -> "<p>" + each + "</p>").collect(Collectors.joining());
        AnnotationData note = new AnnotationData();
        note.setContentType(ContentTypeEnum.HTML);
        note.setText("<h4>" + title + "</h4>" + text);
        note.setDimension(nodes.x - (width - nodes.width) / 2, nodes.y - gap - height, width, height);
        note.setBgColor(0xffffff);
        note.setBorderSize(2);
        note.setBorderColor(0x1e6da8);
        workflow.manager.addWorkflowAnnotation(note, -1);
        workflow.manager.setContainerMetadata(WorkflowMetadata.fluentBuilder()
                .withContentType(NodeContainerMetadata.ContentType.HTML)
                .withLastModified(ZonedDateTime.now(ZoneOffset.UTC))
                .withDescription(text)
                .build());
    }

    private int noteHeight(int width) {
        return HEADING
                + paragraphs.stream()
                        .map(each -> each.replaceAll("<[^>]*>", ""))
                        .mapToInt(each -> LINE * (int) Math.ceil(each.length() * LETTER / (width - 30)) + PARAGRAPH_GAP)
                        .sum();
    }

    private static int heightFor(int width) {
        return (width + 2 * MARGIN) * HEIGHT / WIDTH - 2 * MARGIN;
    }

    /** All that KNIME shows of a workflow when it fits it to the canvas. */
    static Rectangle bounds(Workflow workflow) {
        Rectangle all = nodeBounds(workflow);
        for (WorkflowAnnotation note : workflow.manager.getWorkflowAnnotations()) {
            all.add(new Rectangle(note.getX(), note.getY(), note.getWidth(), note.getHeight()));
        }
        all.grow(MARGIN, MARGIN);
        return all;
    }

    /** KNIME counts a node of 32 pixels with its name above and its light below. */
    private static Rectangle nodeBounds(Workflow workflow) {
        return workflow.nodes().stream()
                .map(node -> node.container().getUIInformation().getBounds())
                .map(place -> new Rectangle(place[0] - 50, place[1] - 15, 132, 73))
                .reduce(Rectangle::union)
                .orElseThrow();
    }

    /** Adds a node with a comment beneath it, and wires the sources to its inputs. */
    Node at(double column, double row, NodeKind kind, String comment, Node... sources) throws Exception {
        Node node = workflow.add(kind, sources);
        node.container()
                .setUIInformation(NodeUIInformation.builder()
                        .setNodeLocation((int) ((column + 1) * COLUMN), (int) ((row + 4) * ROW), -1, -1)
                        .build());
        node.container().getNodeAnnotation().copyFrom(NodeAnnotationData.createFromObsoleteCustomName(comment), false);
        return node;
    }
}
