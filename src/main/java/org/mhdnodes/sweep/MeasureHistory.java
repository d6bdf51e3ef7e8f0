package org.mhdnodes.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mhdnodes.measures.MeasureList;

/** Keeps the times and the measures from the history of one run. */
final class MeasureHistory {
    private final List<String> names;
    private final List<double[]> rows = new ArrayList<>();

    MeasureHistory(MeasureList measures) {
        this.names = measures.names();
    }

    /** Takes a row of the history, by the names of its columns. */
    void add(Map<String, Object> row) {
        rows.add(Stream.concat(names.stream(), Stream.of("time"))
                .mapToDouble(name -> row.get(name) instanceof Double value ? value : Double.NaN)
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
