package org.mhdnodes.plot.maps;

import org.mhdnodes.plot.PlotSettings;
import org.mhdnodes.plot.axes.TickedAxis;

/** The two axes of a map. */
record MapAxes(TickedAxis horizontal, TickedAxis vertical) {
    /** With these names, unless the user has given others. */
    static MapAxes of(MapWindow window, PlotSettings settings, String horizontal, String vertical) {
        return new MapAxes(
                TickedAxis.horizontal(settings.wording().ofX(horizontal), window.x(), window.size().width),
                TickedAxis.vertical(settings.wording().ofY(vertical), window.y(), window.size().height));
    }
}
