package org.mhdnodes.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.measures.MeasureList;

/** Keeps the times and the measures from the history of one run. */
final class MeasureHistory {
    private final List<String> names;
    private final int[] sources;
    private final List<double[]> rows = new ArrayList<>();

    MeasureHistory(MeasureList measures, List<String> historyColumns) {
        this.names = measures.names();
        this.sources = Stream.concat(names.stream(), Stream.of("time"))
                .mapToInt(historyColumns::indexOf)
                .toArray();
    }

    /** Takes a row of the history. */
    void add(@Nullable Object[] cells) {
        rows.add(IntStream.of(sources)
                .mapToDouble(at -> cells[at] instanceof Double value ? value : Double.NaN)
                .toArray());
    }

    /** Multiplies the values of one measure. */
    void scale(String name, double factor) {
        rows.forEach(row -> row[names.indexOf(name)] *= factor);
    }

    List<String> names() {
        return names;
    }

    double[] times() {
        return column(names.size());
    }

    double[] values(String name) {
        return column(names.indexOf(name));
    }

    private double[] column(int place) {
        return rows.stream().mapToDouble(row -> row[place]).toArray();
    }
}
