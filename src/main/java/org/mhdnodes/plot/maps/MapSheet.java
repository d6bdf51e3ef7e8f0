package org.mhdnodes.plot.maps;

import java.util.ArrayList;
import java.util.List;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.plot.Palette;
import org.mhdnodes.plot.Picture;
import org.mhdnodes.plot.PlotSettings;
import org.mhdnodes.plot.PlotSettings.Scale;
import org.mhdnodes.plot.axes.AxisRange;
import org.mhdnodes.plot.axes.ValueExtent;
import org.mhdnodes.plot.data.FrameTimes;
import org.mhdnodes.plot.figure.Figure;
import org.mhdnodes.plot.figure.Labels;
import org.mhdnodes.plot.figure.PictureEncoder;
import org.mhdnodes.plot.figure.PlotNotes;

/** Gathers the maps of one picture: a row for each column that is drawn, and in it a map for each run. */
record MapSheet(PlotSettings settings, PlotNotes notes, int runs, List<MapPanel> panels) {
    private static final int MOST_PANELS = 64;

    MapSheet(PlotSettings settings, PlotNotes notes, int runs) {
        this(settings, notes, runs, new ArrayList<>());
    }

    static void requireFew(int maps) {
        if (maps > MOST_PANELS) {
            throw new Refusal("The settings columns and group_by ask for " + maps
                    + " maps, but one picture holds at most " + MOST_PANELS + ".");
        }
    }

    /**
     * Chooses the range of a column's colours.
     *
     * @param suitsLog whether the automatic scale is logarithmic
     */
    AxisRange colours(String column, ValueExtent extent, boolean suitsLog) {
        boolean asked = settings.scale() == Scale.LOG;
        boolean log = (asked
                        || (suitsLog
                                && settings.scale() == Scale.AUTO
                                && settings.values().allPositive()))
                && notes.allowsLog(Labels.column(column), extent, asked, blank());
        boolean signed = settings.palette() == Palette.BLUE_RED && !log && extent.hasNonPositive();
        return (signed ? extent.mirrored() : extent).range(settings.values(), log, 0);
    }

    /** @param places what a map's patches are: "cells" or "cases" */
    void noteMissing(String column, ValueExtent extent, String places) {
        if (extent.hasMissing()) {
            String sentence = Labels.column(column) + ": " + places + " without a finite value are " + blank() + ".";
            notes.add(sentence);
            notes.warn(sentence);
        }
    }

    private String blank() {
        return settings.palette() == Palette.GREY ? "pink" : "grey";
    }

    /** Adds a map with these lines over it, and with contours if they are asked for. */
    void add(
            String heading,
            String label,
            MeshValues field,
            MapWindow window,
            MapAxes axes,
            AxisRange colours,
            List<OverlayLayer> lines) {
        List<OverlayLayer> layers = new ArrayList<>(lines);
        if (settings.overlay() == PlotSettings.Overlay.CONTOURS) {
            layers.addAll(Overlays.contours(field, window, colours, settings.palette(), settings.levels()));
        }
        panels.add(new MapPanel(
                heading, settings.wording().ofValues(label), field, window, axes, colours, settings.palette(), layers));
    }

    /** The frame at an index among so many. Its time is NaN if it has none. */
    Picture picture(String subject, double time, int index, int frames) {
        int across = runs > 1 && panels.size() > runs ? runs : Figure.across(panels.size());
        Figure figure =
                new Figure(Labels.title(settings, subject, time, frames), List.of(), panels, across, notes.foot());
        return PictureEncoder.picture(figure, settings, index, frames, FrameTimes.optional(time));
    }
}
