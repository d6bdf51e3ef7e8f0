package org.mhdnodes.measures;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** Shares a state's energies out among shells of wavenumber. By Parseval's theorem, the shells add up to the whole. */
public final class EnergySpectrum {
    /** The complex values, and the shell of each wave. */
    private static final int BYTES_PER_CELL = 24;

    /** The library's tables for a length with a large prime factor, and the energies of the shells. */
    private static final int BYTES_PER_CELL_OF_A_SIDE = 256;

    /** Keeps round-off in the mesh from deciding the shell of a wave that lies midway between two. */
    private static final double TIE_BREAK = 1e-6;

    private final Grid grid;
    private final Monitor monitor;
    private final double longerSide;
    private final double[] shells;
    private final DoubleFFT_1D alongX;
    private final DoubleFFT_1D alongY;

    /** For states on this mesh, which is taken as periodic. A curved or stretched one is refused. */
    public EnergySpectrum(Grid grid, Monitor monitor) {
        if (!grid.isPlain()) {
            throw new Refusal(
                    "The mesh is " + grid.kind() + ", but a spectrum is a sum of plane waves, which takes equal"
                            + " Cartesian cells. Take a measure such as mean(u * cos(2 * y)) for the size of one wave.");
        }
        Heap.require(
                (long) BYTES_PER_CELL * grid.cells() + (long) BYTES_PER_CELL_OF_A_SIDE * (grid.nx() + grid.ny()),
                grid.describe());
        this.grid = grid;
        this.monitor = monitor;
        double width = grid.nx() > 1 ? length(grid.x()) : 0;
        this.longerSide = grid.cells() == 1 ? 1 : Math.max(width, grid.ny() > 1 ? length(grid.y()) : 0);
        int halfX = grid.nx() / 2 + 1;
        this.shells = IntStream.range(0, halfX * (grid.ny() / 2 + 1))
                .mapToDouble(wave -> shell(wave % halfX, wave / halfX))
                .distinct()
                .sorted()
                .toArray();
        this.alongX = transform(grid.nx());
        this.alongY = transform(grid.ny());
    }

    /** The multiples of 2 pi over the longer side that are nearest to some wave of the mesh, from 0 up. */
    public double[] wavenumbers() {
        return Arrays.stream(shells)
                .map(shell -> 2 * Math.PI * shell / longerSide)
                .toArray();
    }

    /** The spectrum of sqrt(rho) times the velocity, whose square is twice the kinetic energy. */
    public double[] kinetic(State state) {
        double[] rho = state.values(Variable.RHO);
        return energies(state, List.of(Variable.U, Variable.V, Variable.W), cell -> Math.sqrt(rho[cell]));
    }

    public double[] magnetic(State state) {
        return energies(state, List.of(Variable.B1, Variable.B2, Variable.B3), cell -> 1);
    }

    private double[] energies(State state, List<Variable> vector, IntToDoubleFunction weight) {
        double[] energies = new double[shells.length];
        double[][] rows = new double[grid.ny()][2 * grid.nx()];
        for (Variable component : vector) {
            double[] values = state.values(component);
            for (int j = 0; j < grid.ny(); j++) {
                monitor.checkCancelled();
                for (int i = 0; i < grid.nx(); i++) {
                    int cell = grid.index(i, j);
                    rows[j][2 * i] = weight.applyAsDouble(cell) * values[cell] / grid.cells();
                    rows[j][2 * i + 1] = 0;
                }
                alongX.complexForward(rows[j]);
            }
            addColumns(rows, energies);
        }
        return energies;
    }

    /** Transforms along y what has been transformed along x, and adds each wave's energy to its shell. */
    private void addColumns(double[][] rows, double[] energies) {
        double halfArea = grid.cells() * grid.cellArea() / 2;
        double[] column = new double[2 * grid.ny()];
        for (int i = 0; i < grid.nx(); i++) {
            monitor.checkCancelled();
            for (int j = 0; j < grid.ny(); j++) {
                column[2 * j] = rows[j][2 * i];
                column[2 * j + 1] = rows[j][2 * i + 1];
            }
            alongY.complexForward(column);
            for (int j = 0; j < grid.ny(); j++) {
                double shell = shell(Math.min(i, grid.nx() - i), Math.min(j, grid.ny() - j));
                energies[Arrays.binarySearch(shells, shell)] +=
                        halfArea * (column[2 * j] * column[2 * j] + column[2 * j + 1] * column[2 * j + 1]);
            }
        }
    }

    /** The nearest whole number of wavelengths in the longer side, for a wave with so many along x and along y. */
    private double shell(int wavesX, int wavesY) {
        double x = wavesX * (longerSide / length(grid.x()));
        double y = wavesY * (longerSide / length(grid.y()));
        return Math.rint(Math.sqrt(x * x + y * y) + TIE_BREAK);
    }

    private static double length(Axis axis) {
        return axis.cells() * axis.spacing();
    }

    /** For long transforms the library would start threads, which keep Java from exiting for a minute. */
    static DoubleFFT_1D transform(int length) {
        ConcurrencyUtils.setNumberOfThreads(1);
        return new DoubleFFT_1D(length);
    }
}
