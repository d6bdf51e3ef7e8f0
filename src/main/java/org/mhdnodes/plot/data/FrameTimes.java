package org.mhdnodes.plot.data;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.plot.figure.Labels;
import org.mhdnodes.plot.figure.PlotNotes;
import org.mhdnodes.state.FrameReader;

/** The times of frames. NaN stands for a table without times. */
public final class FrameTimes {
    /** Allows for a time that was written with six digits. */
    private static final double TOLERANCE = 1e-5;

    private FrameTimes() {}

    public static boolean same(double one, double other) {
        return Math.abs(one - other) <= TOLERANCE * Math.abs(one);
    }

    public static OptionalDouble optional(double time) {
        return Double.isNaN(time) ? OptionalDouble.empty() : OptionalDouble.of(time);
    }

    public static void requireFew(int frames) {
        if (frames > FrameReader.MAX_SNAPSHOTS) {
            throw new Refusal("The table has more than " + FrameReader.MAX_SNAPSHOTS
                    + " times, and each would be a frame. Filter the rows first, or set against to time.");
        }
    }

    /**
     * The snapshot of the reference that goes with a frame: the one at its time. If the two have no time in common,
     * the last goes with the last.
     */
    public static OptionalInt match(List<Double> reference, List<Double> frames, int frame, PlotNotes notes) {
        OptionalInt last = OptionalInt.of(reference.size() - 1);
        double time = frames.get(frame);
        if (Double.isNaN(time) || reference.get(0).isNaN()) {
            return last;
        }
        OptionalInt match = find(reference, time);
        if (match.isPresent()
                || frame < frames.size() - 1
                || frames.stream().anyMatch(each -> find(reference, each).isPresent())) {
            return match;
        }
        notes.warn("The reference has no snapshot at any of the table's times. Its last, at "
                + Labels.time(reference.get(last.getAsInt())) + ", is drawn with the table's last, at "
                + Labels.time(time) + ".");
        return last;
    }

    private static OptionalInt find(List<Double> times, double time) {
        int exact = times.indexOf(time);
        IntStream near = IntStream.range(0, times.size()).filter(each -> same(time, times.get(each)));
        return exact >= 0 ? OptionalInt.of(exact) : near.findFirst();
    }
}
