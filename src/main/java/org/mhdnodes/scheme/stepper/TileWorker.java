package org.mhdnodes.scheme.stepper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.numerics.kernel.Program;
import org.mhdnodes.numerics.kernel.RowMachine;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.numerics.method.Direction;
import org.mhdnodes.numerics.method.Unknown;
import org.mhdnodes.scheme.stepper.Evolution.RowInput;

/** One thread's work on a tile. It reads and writes the mesh once, and all else stays in the cache. */
final class TileWorker {
    private static final int CELLS_BETWEEN_REPORTS = 2000;

    private final Evolution evolution;
    private final Edges edges;
    private final FlatCells flatCells;
    private final KernelSwitch kernels;
    private final List<String> variables;
    private final ToDoubleFunction<String> parameters;
    private final Map<Program, Loaded> programs = new HashMap<>();

    /** A program with its scratch rows, and the numbers of its inputs and results. */
    private final class Loaded implements RowMachine.Source {
        final Program program;
        final RowMachine machine;
        final @Nullable RowInput[] inputs;
        final int[] stored;
        final int[] rates;
        final int[] speeds;
        final int[] tallies;
        final int waves;
        final int sources;
        final int diffusion;
        MeshField field;
        int cellsUnreported;

        Loaded(Program program, MeshField field) {
            this.program = program;
            this.field = field;
            machine = new RowMachine(program, kernels.kernel(), Tile.mostColumns(edges.layout()));
            inputs = program.inputs().stream().map(TileWorker.this::input).toArray(RowInput[]::new);
            stored = program.inputs().stream().mapToInt(variables::indexOf).toArray();
            rates = variables.stream().mapToInt(program::result).toArray();
            speeds = atFaces(program, Evolution.SPEED);
            tallies = atFaces(program, Evolution.TALLY);
            waves = program.result(Evolution.WAVES);
            sources = program.result(Evolution.SOURCES);
            diffusion = program.result(Evolution.DIFFUSION);
        }

        @Override
        public void load(int input, int j, int column, int count, double[] row, int place) {
            RowInput given = inputs[input];
            if (given == null) {
                System.arraycopy(field.row(j), field.place(stored[input], column), row, place, count);
            } else {
                given.load(j, column, count, row, place);
            }
        }

        void run(Tile tile, int j) {
            machine.run(this, j, j == tile.firstRow(), tile.firstColumn(), tile.columns());
            cellsUnreported += tile.columns();
            if (cellsUnreported >= CELLS_BETWEEN_REPORTS) {
                kernels.attend(program, cellsUnreported);
                cellsUnreported = 0;
            }
        }

        /** It passes over NaN, which shows in the stage's result anyway. */
        double largest(int result, int from, int to, double soFar) {
            if (result < 0) {
                return soFar;
            }
            double[] row = machine.result(result);
            double largest = soFar;
            for (int k = machine.firstCell() + from, end = machine.firstCell() + to; k < end; k++) {
                if (row[k] > largest) {
                    largest = row[k];
                }
            }
            return largest;
        }

        void count(int result, int from, int to, PassResult found) {
            if (result < 0) {
                return;
            }
            double[] row = machine.result(result);
            for (int k = machine.firstCell() + from, end = machine.firstCell() + to; k < end; k++) {
                if (row[k] > 0) {
                    found.facesPccu += (int) row[k] & 1;
                    found.facesLimited += (int) row[k] >> 1;
                }
            }
        }
    }

    TileWorker(Evolution evolution, Edges edges, FlatCells flatCells, KernelSwitch kernels) {
        this.kernels = kernels;
        this.evolution = evolution;
        this.edges = edges;
        this.flatCells = flatCells;
        this.variables = evolution.unknowns().stream().map(Unknown::name).toList();
        this.parameters = evolution::parameter;
    }

    void stage(Program program, Stage stage, Tile tile, PassResult found) {
        Loaded loaded = prepare(program, stage.source);
        RowMachine machine = loaded.machine;
        int columns = tile.columns();
        int leftmost = tile.firstColumn() == 0 && edges.hasOwnLowerFaces(true) ? -1 : 0;
        found.clear();
        for (int j = tile.firstRow(); j < tile.endRow(); j++) {
            loaded.run(tile, j);
            for (int k = 0; k < loaded.rates.length; k++) {
                int from = stage.target.place(k, tile.firstColumn());
                double[] rates = loaded.rates[k] < 0 ? null : machine.result(loaded.rates[k]);
                stage.take(rates, machine.firstCell(), j, from, from + columns);
            }
            int lowest = j == 0 && edges.hasOwnLowerFaces(false) ? columns : 0;
            if (stage.givesGas()) {
                found.admissible &= evolution.isAdmissible(stage.target, j, tile.firstColumn(), tile.endColumn());
            }
            if (stage.findsSpeeds) {
                found.waves = loaded.largest(loaded.speeds[0], leftmost, columns, found.waves);
                found.waves = loaded.largest(loaded.speeds[1], 0, columns, found.waves);
                found.waves = loaded.largest(loaded.speeds[2], 0, lowest, found.waves);
            }
            found.sources = loaded.largest(loaded.sources, 0, columns, found.sources);
            loaded.count(loaded.tallies[0], leftmost, columns, found);
            loaded.count(loaded.tallies[1], 0, columns, found);
            loaded.count(loaded.tallies[2], 0, lowest, found);
        }
    }

    /** Turns the rates that a first stage left into its result. */
    void advance(Stage stage, Tile tile, PassResult found) {
        for (int j = tile.firstRow(); j < tile.endRow(); j++) {
            for (int k = 0; k < variables.size(); k++) {
                stage.advance(j, stage.target.place(k, tile.firstColumn()), stage.target.place(k, tile.endColumn()));
            }
            found.admissible &= evolution.isAdmissible(stage.target, j, tile.firstColumn(), tile.endColumn());
        }
    }

    void limits(Stage stage, Tile tile, PassResult found) {
        Loaded loaded = prepare(evolution.limits(), stage.source);
        found.clear();
        for (int j = tile.firstRow(); j < tile.endRow(); j++) {
            loaded.run(tile, j);
            found.waves = loaded.largest(loaded.waves, 0, tile.columns(), found.waves);
            found.sources = loaded.largest(loaded.sources, 0, tile.columns(), found.sources);
            found.diffusion = loaded.largest(loaded.diffusion, 0, tile.columns(), found.diffusion);
        }
    }

    void read(Program program, Stage stage, int number, Tile tile, Stepper.RowReader reader) {
        Loaded loaded = prepare(program, stage.source);
        for (int j = tile.firstRow(); j < tile.endRow(); j++) {
            loaded.run(tile, j);
            reader.read(number, tile, j, loaded.machine);
        }
    }

    private Loaded prepare(Program program, MeshField field) {
        Loaded loaded = programs.get(program);
        if (loaded == null) {
            loaded = new Loaded(program, field);
            programs.put(program, loaded);
        }
        loaded.field = field;

        loaded.machine.bind(parameters);
        return loaded;
    }

    /** Null for a stored variable. */
    private @Nullable RowInput input(String name) {
        return variables.contains(name) ? null : name.equals(Cells.FLAT) ? flatCells : evolution.input(name);
    }

    private int[] atFaces(Program program, String name) {
        Direction along = edges.layout().alongRows();
        return new int[] {
            program.result(along.own(name)),
            program.result(along.other().own(name)),
            program.result(along.other().own(name) + Evolution.BELOW)
        };
    }
}
