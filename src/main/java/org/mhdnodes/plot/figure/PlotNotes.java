package org.mhdnodes.plot.figure;

import java.util.LinkedHashSet;
import java.util.Set;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.plot.axes.ValueExtent;

/** What a plot does not show as asked. Each note stands at the foot of every frame, and a warning is given once. */
public record PlotNotes(Monitor monitor, Set<String> foot) {
    public PlotNotes(Monitor monitor) {
        this(monitor.onceFor(sentence -> sentence), new LinkedHashSet<>());
    }

    public void add(String sentence) {
        foot.add(sentence);
    }

    public void warn(String sentence) {
        monitor.warn(sentence);
    }

    /**
     * Whether values can go on a logarithmic scale, with a note of any that cannot.
     *
     * @param asked whether the user asked for that scale, and so is warned too
     * @param fate completes the words "Values at or below 0 are"
     */
    public boolean allowsLog(String name, ValueExtent extent, boolean asked, String fate) {
        if (extent.hasNonPositive() && extent.hasPositive()) {
            add("Values at or below 0 are " + fate + " on the logarithmic scale.");
            if (asked) {
                warn(name + ": values at or below 0 are " + fate + " on the logarithmic scale.");
            }
        } else if (extent.hasNonPositive() && asked) {
            warn(name + ": no value is above 0, so the scale is linear.");
        }
        return extent.hasPositive();
    }
}
