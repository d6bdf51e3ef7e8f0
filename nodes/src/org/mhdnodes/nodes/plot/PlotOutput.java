package org.mhdnodes.nodes.plot;

import java.util.function.Consumer;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.mhdnodes.nodes.Configuration;
import org.mhdnodes.nodes.Execution;
import org.mhdnodes.nodes.OutputTable;
import org.mhdnodes.plot.Gallery;
import org.mhdnodes.plot.Picture;
import org.mhdnodes.table.Column;

/** Hands each frame to the table of frames and to the view, and the last one to the image port. */
final class PlotOutput implements Consumer<Picture> {
    private static final ImagePortObjectSpec IMAGE = new ImagePortObjectSpec(PNGImageContent.TYPE);
    private static final DataTableSpec FRAMES = new DataTableSpec(
            OutputTable.specOf(Column.integer("frame")).createSpec(),
            OutputTable.specOf(Column.number("time")).createSpec(),
            new DataColumnSpecCreator("image", PNGImageContent.TYPE).createSpec());

    private final Execution run;
    private final OutputTable frames;
    private final Gallery gallery = new Gallery();

    PlotOutput(Execution run) {
        this.run = run;
        this.frames = run.output(1, FRAMES);
    }

    static void configure(Configuration ports) {
        ports.output(0, IMAGE);
        ports.output(1, FRAMES);
    }

    @Override
    public void accept(Picture picture) {
        PNGImageContent image = new PNGImageContent(picture.bytes());
        frames.integer(picture.index());
        picture.time().ifPresentOrElse(frames::number, frames::missing);
        frames.cell(image.toImageCell()).endRow();
        gallery.accept(picture);
        if (picture.isLast()) {
            run.give(0, new ImagePortObject(image, IMAGE));
            PlotView.keep(run, gallery.html());
        }
    }
}
