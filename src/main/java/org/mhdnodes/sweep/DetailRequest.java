package org.mhdnodes.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.mhdnodes.ops.Slice;
import org.mhdnodes.problems.Assignments;

/**
 * The details and options that are wanted of each case, in a form that can travel to a cluster.
 *
 * @param ends the slice's x, y, to_x and to_y, with NaN for those that are not given
 * @param points 0 if not given
 */
record DetailRequest(List<Detail> details, Slice.Line line, List<Double> ends, int points, Set<SweepOption> options)
        implements Serializable {
    static DetailRequest of(SweepSettings settings) {
        List<Detail> details = new ArrayList<>();
        settings.slices().ifPresent(line -> details.add(Detail.SLICES));
        if (settings.histories()) {
            details.add(Detail.HISTORIES);
        }
        if (settings.states()) {
            details.add(Detail.STATES);
        }
        Slice.Settings slice = settings.slices().orElseGet(Slice.Settings::automatic);
        List<Double> ends = Stream.of(slice.x(), slice.y(), slice.toX(), slice.toY())
                .map(end -> end.orElse(Double.NaN))
                .toList();
        return new DetailRequest(details, slice.line(), ends, slice.points().orElse(0), settings.options());
    }

    Slice.Settings slice() {
        OptionalInt count = points == 0 ? OptionalInt.empty() : OptionalInt.of(points);
        return new Slice.Settings(line, end(0), end(1), end(2), end(3), count);
    }

    /** Part of the names of stored cases, so it must stay the same in every release. */
    String identity() {
        return details + " " + line + " " + ends.stream().map(Assignments::text).toList() + " " + points
                + SweepOption.text(options);
    }

    private OptionalDouble end(int index) {
        return ends.get(index).isNaN() ? OptionalDouble.empty() : OptionalDouble.of(ends.get(index));
    }
}
