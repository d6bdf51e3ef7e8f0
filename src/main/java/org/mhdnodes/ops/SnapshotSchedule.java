package org.mhdnodes.ops;

import static org.mhdnodes.core.Words.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import org.mhdnodes.core.Refusal;

/** The times at which a run writes its state: the multiples of an interval, if there is one, and the end. */
record SnapshotSchedule(double start, double end, OptionalDouble every) {
    /** A multiple this close to a time, as a share of the interval, is that time but for rounding. */
    private static final double SAME = 1e-9;

    private static final MathContext TYPED_DIGITS = new MathContext(15);

    SnapshotSchedule {
        if (end < start) {
            throw new Refusal("The end time is " + number(end) + ", but the state is already at time " + number(start)
                    + ". Set end_time to a later time.");
        }
        if (every.isPresent()) {
            double interval = every.getAsDouble();
            if ((end - start) / interval > Solve.MAX_SNAPSHOTS - 1 + SAME || end + interval * SAME == end) {
                throw Refusal.ofSetting(
                        "snapshot_every",
                        "is " + number(interval) + ", which is too short for a run"
                                + " from " + number(start) + " to " + number(end) + ": the limit is "
                                + Solve.MAX_SNAPSHOTS
                                + " snapshots. Choose a longer interval.");
            }
        }
    }

    /** The first of the times after the given one. Multiples are decimal, so that three times 0.1 is 0.3. */
    double after(double time) {
        if (every.isEmpty()) {
            return end;
        }
        double interval = every.getAsDouble();
        BigDecimal typed = new BigDecimal(interval, TYPED_DIGITS);
        BigDecimal exact = typed.doubleValue() == interval ? typed : new BigDecimal(interval);
        long count = (long) Math.floor(time / interval);
        double next;
        do {
            next = exact.multiply(BigDecimal.valueOf(count++)).doubleValue();
        } while (next <= time + SAME * interval);
        return next < end - SAME * Math.min(interval, end - start) ? next : end;
    }

    double share(double time) {
        return end == start ? 1 : (time - start) / (end - start);
    }
}
