package org.mhdnodes.ops;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Require;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.state.FieldCheck;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;

/** Makes a problem's state on a mesh: at the start, or its exact solution at a later time. */
public final class InitialCondition {
    /** Those of ideal MHD. {@link #check} gives the columns of any problem. */
    public static final List<Column> COLUMNS = StateWriter.COLUMNS;

    private InitialCondition() {}

    /**
     * Make these with {@link #builder}, which stays compatible as settings are added.
     *
     * @param problem one of {@link Problems#names}, or the text of a problem column
     * @param nx if absent, the problem's default, scaled like ny
     * @param ny if absent, the problem's default, scaled like nx
     * @param values parameters by name; each is a number, a formula or a word
     * @param time above 0 for the exact solution
     */
    public record Settings(String problem, OptionalInt nx, OptionalInt ny, Map<String, String> values, double time) {
        public Settings {
            values = Assignments.checked(values);
            Problem posed = Problems.create(problem, values);
            posed.grid(nx, ny);
            posed.checkTime(time);
        }

        public static Builder builder(String problem) {
            return new Builder(problem);
        }

        /** The problem with its values in force. */
        public Problem posed() {
            return Problems.create(problem, values);
        }

        public Grid grid() {
            return posed().grid(nx, ny);
        }
    }

    /** Collects settings; {@link #build} checks them. Of two values for one name, the later holds. */
    public static final class Builder {
        private final String problem;
        private final Map<String, String> values = new LinkedHashMap<>();
        private OptionalInt nx = OptionalInt.empty();
        private OptionalInt ny = OptionalInt.empty();
        private double time;

        private Builder(String problem) {
            this.problem = problem;
        }

        /** A whole number; it may arrive as a double, since loops and tables give doubles. */
        public Builder nx(double cells) {
            nx = OptionalInt.of(Require.whole("nx", cells, 1, Grid.MAX_CELLS));
            return this;
        }

        public Builder ny(double cells) {
            ny = OptionalInt.of(Require.whole("ny", cells, 1, Grid.MAX_CELLS));
            return this;
        }

        public Builder set(String name, String value) {
            values.put(Assignments.key(name), value);
            return this;
        }

        public Builder set(String name, double value) {
            return set(name, Assignments.text(value));
        }

        /** Takes NAME=VALUE assignments that are parted by line ends or semicolons. */
        public Builder setAll(String assignments) {
            values.putAll(Assignments.parse(assignments));
            return this;
        }

        public Builder time(double value) {
            time = value;
            return this;
        }

        public Settings build() {
            return new Settings(problem, nx, ny, values, time + 0.0);
        }
    }

    /** Refuses a mesh that is too large for memory, and gives the output's columns. It evaluates no cell. */
    public static List<Column> check(Settings settings) {
        Grid grid = settings.grid();
        Heap.require((long) State.BYTES_PER_CELL * grid.cells(), grid.describe());
        return settings.posed().columns(settings.time());
    }

    public static State state(Settings settings) {
        return state(settings, Monitor.SILENT);
    }

    /** Refuses a cell whose values no gas can have. */
    public static State state(Settings settings, Monitor monitor) {
        Problem problem = settings.posed();
        State state = problem.state(problem.grid(settings.nx(), settings.ny()), settings.time(), monitor);
        if (Arrays.stream(state.values(Variable.P)).anyMatch(p -> p == 0)) {
            monitor.warn("The exact solution holds a vacuum, so the solver cannot start from it.");
        }
        FieldCheck.warnOfMesh(state, monitor);
        return state;
    }

    /** Writes no row unless every cell is admissible. */
    public static void run(Settings settings, RowWriter out, Monitor monitor) {
        State state = state(settings, monitor.part(0, 0.2));
        StateWriter.write(state, settings.posed().columns(settings.time()), out, monitor.part(0.2, 1));
    }
}
