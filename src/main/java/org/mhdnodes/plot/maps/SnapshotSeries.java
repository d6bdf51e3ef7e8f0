package org.mhdnodes.plot.maps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mhdnodes.analysis.KnownProblems;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.plot.data.PlotColumns;
import org.mhdnodes.plot.figure.Labels;
import org.mhdnodes.state.Frame;
import org.mhdnodes.state.FrameReader;
import org.mhdnodes.table.Table;

/** A table's snapshots, for a first look and then for drawing. Those that would fill the memory are read twice. */
final class SnapshotSeries {
    private final FrameReader reader;
    private final List<String> columns;
    private final int[] snapshots;
    private final boolean timed;
    private final List<Frame> held = new ArrayList<>();

    SnapshotSeries(Table table, List<String> columns, boolean lastOnly, Monitor monitor) {
        this.reader = FrameReader.open(table, KnownProblems.ofRuns(List.of()), monitor);
        this.columns = columns;
        this.timed = new PlotColumns(table.columns()).has("time");
        this.snapshots =
                IntStream.range(lastOnly ? reader.size() - 1 : 0, reader.size()).toArray();
    }

    /** Shows each snapshot to the action, and holds them all if they are small or if {@link #get} will be called. */
    void look(boolean hold, Monitor monitor, Consumer<Frame> action) {
        long cells = IntStream.of(snapshots)
                .mapToLong(each -> reader.grid(each).cells())
                .sum();
        boolean holds = hold || snapshots.length == 1 || Double.BYTES * cells * columns.size() < Heap.available() / 4;
        reader.forEach(snapshots, columns, monitor, holds ? action.andThen(held::add) : action);
    }

    boolean isStacked() {
        return reader.isStacked();
    }

    int size() {
        return snapshots.length;
    }

    /** NaN for each if the table has no times. */
    List<Double> times() {
        return IntStream.of(snapshots)
                .mapToObj(each -> timed ? reader.time(each) : Double.NaN)
                .toList();
    }

    double time(Frame frame) {
        return timed ? frame.time() : Double.NaN;
    }

    /** The run that a snapshot belongs to, if the table holds several; else empty. */
    String run(Frame frame) {
        return reader.isStacked() ? Labels.shown(frame.run().describe()) : "";
    }

    Frame get(int index) {
        return held.get(index);
    }

    void forEach(Monitor monitor, Consumer<Frame> action) {
        if (held.isEmpty()) {
            reader.forEach(snapshots, columns, monitor, action);
        } else {
            held.forEach(action);
        }
    }
}
