package org.mhdnodes.ops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.problems.formula.TermFormula;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.MemoryTable;

/** All that a run put out. */
public record Solved(List<State> snapshots, MemoryTable history, Solve.Summary summary) {
    /** A problem with its values, as in "blast; b1=10". */
    public static State pose(String problem, int nx, int ny) {
        String[] parts = (problem + ";").split(";", 2);
        return InitialCondition.state(InitialCondition.Settings.builder(parts[0])
                .setAll(parts[1])
                .nx(nx)
                .ny(ny)
                .build());
    }

    public static Solved from(Snapshot start, UnaryOperator<SolverSettings.Builder> settings) {
        return from(start, settings.apply(SolverSettings.builder()).build(), Monitor.SILENT);
    }

    public static Solved from(Snapshot start, SolverSettings settings, Monitor monitor) {
        List<State> snapshots = new ArrayList<>();
        MemoryTable history = new MemoryTable(Solve.historyColumns(StateWriter.columns(start), settings));
        Solve.Summary summary =
                Solve.run(() -> start, settings, state -> snapshots.add(State.copyOf(state)), history, monitor);
        return new Solved(snapshots, history, summary);
    }

    public State last() {
        return snapshots.get(snapshots.size() - 1);
    }

    /** The L1 error against the problem's exact solution. */
    public double error(Variable variable) {
        return Norms.fromExact(last(), Monitor.SILENT).get(variable.ordinal()).l1();
    }

    /** Every number in the snapshots and the history, to compare runs bit for bit. */
    public double[][] bits() {
        List<double[]> all = new ArrayList<>();
        for (State state : snapshots) {
            all.add(new double[] {state.time()});
            all.addAll(List.of(bits(state)));
        }
        history.columns().forEach(column -> all.add(history.numbers(column.name())));
        return all.toArray(double[][]::new);
    }

    public static double[][] bits(State state) {
        return Stream.concat(
                        Variable.ALL.stream().map(state::values),
                        IntStream.range(0, state.extras().size()).mapToObj(state::extraValues))
                .toArray(double[][]::new);
    }

    public static double largestDifference(State one, State other) {
        double largest = 0;
        for (Variable variable : Variable.PRIMITIVE) {
            for (int cell = 0; cell < one.grid().cells(); cell++) {
                largest = Math.max(largest, Math.abs(one.values(variable)[cell] - other.values(variable)[cell]));
            }
        }
        return largest;
    }

    /** A formula's value in each cell of the last state. */
    public double[] cells(String formula) {
        double[] values = new double[last().grid().cells()];
        new TermFormula("heating", formula).fill(last(), values, Monitor.SILENT);
        return values;
    }

    public double max(String formula) {
        return Arrays.stream(cells(formula)).max().orElseThrow();
    }

    public double min(String formula) {
        return Arrays.stream(cells(formula)).min().orElseThrow();
    }

    /** Over the cells, whatever their sizes. */
    public double mean(String formula) {
        return Arrays.stream(cells(formula)).average().orElseThrow();
    }

    /** The last value in a column of the history. */
    public double atEnd(String column) {
        double[] values = history.numbers(column);
        return values[values.length - 1];
    }

    /** The rate at which a column of the history grows from a time to the end. */
    public double growth(String column, double from) {
        double[] times = history.numbers("time");
        int row = IntStream.range(0, times.length)
                .filter(k -> times[k] >= from)
                .findFirst()
                .orElseThrow();
        return Math.log(atEnd(column) / history.numbers(column)[row]) / (atEnd("time") - times[row]);
    }
}
