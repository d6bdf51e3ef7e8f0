package org.mhdnodes.plot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.plot.PlotSettings.Layout;
import org.mhdnodes.plot.PlotSettings.Overlay;
import org.mhdnodes.plot.PlotSettings.Scale;
import org.mhdnodes.plot.PlotSettings.Style;

/** The kinds of picture, each with the settings that it has no use for. None of those is passed over in silence. */
enum UnusedSettings {
    LINES("lines", "levels palette mirror"),
    MAP("a map", "against layout style x_scale"),
    TIME_DISTANCE("a time-distance map", "layout style x_scale mirror last_only same_range field-lines reference"),
    CASES("a map of cases", "layout style x_scale mirror last_only same_range field-lines reference");

    private final String picture;
    private final String unused;

    UnusedSettings(String picture, String unused) {
        this.picture = picture;
        this.unused = unused;
    }

    void warn(PlotSettings settings, boolean hasReference, Monitor monitor) {
        Map<String, Boolean> set = new HashMap<>();
        set.put("against", settings.against().filter(name -> !name.equals("x")).isPresent());
        set.put("layout", settings.layout() != Layout.AUTO);
        set.put("style", settings.style() != Style.AUTO);
        set.put("x_scale", settings.xScale() != Scale.AUTO);
        set.put("levels", settings.levels() != PlotSettings.DEFAULT_LEVELS);
        set.put("palette", settings.palette() != Palette.VIRIDIS);
        set.put("mirror", settings.mirror());
        set.put("last_only", settings.lastOnly());
        set.put("same_range", !settings.sameRange());
        set.put("field-lines", settings.overlay() == Overlay.FIELD_LINES);
        set.put("reference", hasReference);
        List<String> idle = Stream.of(unused.split(" "))
                .filter(key -> set.getOrDefault(key, false))
                .toList();
        if (!idle.isEmpty()) {
            monitor.warn("The table is drawn as " + picture + ", so " + String.join(" and ", idle)
                    + (idle.size() > 1 ? " have" : " has") + " no effect.");
        }
        if (this != LINES && settings.overlay() == Overlay.NONE && settings.levels() != PlotSettings.DEFAULT_LEVELS) {
            monitor.warn("The setting levels has no effect without an overlay.");
        }
        if (this == LINES
                && ((settings.values().min().isPresent() && settings.y().min().isPresent())
                        || (settings.values().max().isPresent()
                                && settings.y().max().isPresent()))) {
            monitor.warn("Lines have one vertical range, so min and max count, and y_min and y_max have no effect.");
        }
        if (this == LINES
                && !settings.wording().y().isEmpty()
                && !settings.wording().values().isEmpty()) {
            monitor.warn("Lines have one vertical axis, so y_label counts, and value_label has no effect.");
        }
    }
}
