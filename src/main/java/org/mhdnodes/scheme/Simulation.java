package org.mhdnodes.scheme;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.numerics.kernel.Program;
import org.mhdnodes.numerics.method.AddedTerm;
import org.mhdnodes.numerics.method.Unknown;
import org.mhdnodes.numerics.terms.Terms;
import org.mhdnodes.scheme.stepper.Edges;
import org.mhdnodes.scheme.stepper.KernelSwitch;
import org.mhdnodes.scheme.stepper.MeshField;
import org.mhdnodes.scheme.stepper.Stepper;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;

/** A state that moves forward in time. As a snapshot it is a live view, which holds until the next step. */
public final class Simulation implements Snapshot, AutoCloseable {
    /** The doubles that {@link #save} gives for each cell, in ideal MHD with the correction on. */
    public static final int VALUES_PER_CELL = 9;

    /** The memory that such a simulation takes for each cell, unless w and b3 are 0: three copies of its variables. */
    public static final int LEAST_BYTES_PER_CELL = 3 * VALUES_PER_CELL * Double.BYTES;

    /** A run that would need more steps than this is stopped. */
    public static final long MAX_STEPS = 1_000_000_000;

    /** The pace is judged after the first step, and then after every so many. */
    private static final int STEPS_BETWEEN_JUDGEMENTS = 256;

    private static final int STAGES = 3;
    private static final long THREAD_BYTES = 1 << 20;

    private final Plasma plasma;
    private final String problem;
    private final Map<String, String> formulas;
    private final List<String> extras;

    private final Plasma.ColumnReader[] extraReaders;
    private final KernelSwitch kernels;
    private final Stepper stepper;

    /** All that is kept of an initial state. */
    private record InitialData(
            Plasma plasma,
            Edges edges,
            MeshField field,
            double time,
            String problem,
            Map<String, String> formulas,
            List<String> extras) {
        static InitialData of(Snapshot state, Method method, Forcing forcing) {
            if (!state.grid().isPlain()) {
                throw new Refusal(
                        "The mesh is " + state.grid().kind() + ", but the solver takes a uniform Cartesian one.");
            }
            Plasma plasma = new Plasma(state, method, forcing);
            Program widest = plasma.rates(false, true);
            Edges edges = new Edges(state.grid(), state.boundaries(), plasma, widest.haloX(), widest.haloY());
            Heap.require(edges.fieldBytes(), state.grid().describe());
            MeshField field = edges.newField();
            boolean holdsOther =
                    forcing.inflow().isPresent() && state.boundaries().has(Boundary.INFLOW);
            plasma.load(holdsOther ? forcing.inflow().get().get() : state, state, field);
            edges.holdInflow(field, state.time());
            if (holdsOther) {
                plasma.load(state, state, field);
            }
            return new InitialData(
                    plasma, edges, field, state.time(), state.problem(), Map.copyOf(state.formulas()), state.extras());
        }
    }

    /**
     * Starts a simulation.
     *
     * @param initial is asked once, and its state is let go before most of the memory is taken
     * @param threads the most threads to use
     * @param monitor is asked during steps whether to cancel
     */
    public Simulation(Supplier<Snapshot> initial, Method method, int threads, KernelChoice kernel, Monitor monitor) {
        this(initial, method, Forcing.NONE, threads, kernel, monitor);
    }

    /** The same, with what its problem has beyond the edges. */
    @Internal
    public Simulation(
            Supplier<Snapshot> initial,
            Method method,
            Forcing forcing,
            int threads,
            KernelChoice kernel,
            Monitor monitor) {
        InitialData start = InitialData.of(initial.get(), method, forcing);
        plasma = start.plasma();
        problem = start.problem();
        formulas = start.formulas();
        extras = extrasAfter(start.extras(), method.scheme(), method.correction());

        extraReaders = extras.stream().map(plasma::reader).toArray(Plasma.ColumnReader[]::new);
        long fields = (Stepper.fields(plasma) - 1) * start.edges().fieldBytes();
        Heap.require(fields + grid().cells() / Byte.SIZE + THREAD_BYTES, grid().describe());
        requireAdmissible(start.field(), start.time());
        kernels = new KernelSwitch(kernel.kernel(), plasma.rates(false, true));
        Stepper.Rules rules = new Stepper.Rules(method.cfl(), method.safeguards(), threads, kernels);
        stepper = new Stepper(plasma, start.edges(), start.field(), rules, monitor);
        stepper.clock().time = start.time();
    }

    /** The memory that a simulation of ideal MHD takes on one thread, at most. */
    public static long bytesFor(Grid grid) {
        return bytesFor(grid, List.<Column>of());
    }

    /** The same for a state with these columns. */
    @Internal
    public static long bytesFor(Grid grid, List<Column> columns) {
        List<String> names = columns.stream().map(Column::name).toList();
        int variables = VALUES_PER_CELL
                + (int) names.stream().filter(Extras::isTracer).count()
                + budgetColumns(columns).size();
        int fields =
                Terms.of(names).stream().anyMatch(AddedTerm::diffuses) ? Stepper.FIELDS_WITH_DIFFUSION : Stepper.FIELDS;
        long coefficients = names.stream().filter(Extras.TERMS::contains).count();
        return fields * MeshField.bytes(grid, variables, grid.nx() > 1 ? 3 : 0)
                + coefficients * Double.BYTES * grid.cells()
                + grid.cells() / Byte.SIZE
                + THREAD_BYTES;
    }

    /** The {@link #extras} of a run from a state with these: the same, with psi where the scheme evolves it. */
    @Internal
    public static List<String> extrasAfter(List<String> initial, Scheme scheme, boolean correction) {
        Stream<String> evolved =
                scheme.recipe().divergence().unknowns(correction).stream().map(Unknown::name);
        return Stream.concat(
                        evolved.filter(Extras.PSI::equals), initial.stream().filter(name -> !name.equals(Extras.PSI)))
                .toList();
    }

    /** The history's columns that close the energy's budget, for a state with these columns. Ideal MHD has none. */
    @Internal
    public static List<String> budgetColumns(List<Column> columns) {
        return TraitsOfState.budget(columns.stream().map(Column::name).toList());
    }

    /**
     * Takes one step toward a later time, and does not pass it.
     *
     * @param endTime the end of the whole run, which must stay within reach
     * @throws Breakdown if it cannot; the state then is still a good one
     */
    public void step(double until, double endTime) {
        double before = time();
        Optional<MeshField> failed = stepper.step(until);
        if (failed.isPresent()) {
            Diagnosis diagnosis = new Diagnosis(plasma);
            throw diagnosis
                    .badFormula(stepper)
                    .orElseGet(() -> diagnosis.inadmissible(failed.get(), stepper.state(), time()));
        }
        double stepsLeft = (endTime - time()) / stepper.clock().dt;
        kernels.expect(STAGES * stepsLeft * grid().cells());
        boolean judged = steps() % STEPS_BETWEEN_JUDGEMENTS == 1 && time() < until;
        if (time() == before || (judged && Diagnosis.isStalled(plasma, stepper, stepsLeft))) {
            throw new Diagnosis(plasma).collapsed(stepper, stepsLeft);
        }
    }

    /** Rounds the state to what a table of it holds, so that a run from that table goes on with the same bits. */
    public void roundToTable() {
        plasma.load(this, this, stepper.state());
        requireAdmissible(stepper.state(), time());
    }

    private void requireAdmissible(MeshField field, double time) {
        for (int j = 0; j < grid().ny(); j++) {
            if (!plasma.isAdmissible(field, j, 0, grid().nx())) {
                throw new Diagnosis(plasma).inadmissible(field, field, time);
            }
        }
    }

    public long steps() {
        return stepper.clock().step;
    }

    public Progress progress() {
        Stepper.Clock now = stepper.clock();
        return new Progress(
                now.step, now.time, now.dt, now.facesLimited, now.facesBlunted, now.cellsRedone, now.stepsHalved);
    }

    public Totals totals() {
        return Sums.of(plasma, stepper).totals();
    }

    /** The energy that one of the {@link #budgetColumns} has added since the start of the run. */
    @Internal
    public double budget(String column) {
        return Sums.integral(plasma, stepper.state(), column);
    }

    /** The threads at work, which are fewer than were allowed if the mesh is small. */
    public int threads() {
        return stepper.threads();
    }

    /** Whether the next step will run on the vector kernel. */
    public boolean usesVectorKernel() {
        return kernels.isVector();
    }

    /** The names of the values that {@link #save} gives for each cell, in order. */
    @Internal
    public List<String> variables() {
        return Stream.concat(
                        Variable.PRIMITIVE.stream().map(Variable::column),
                        plasma.unknowns().stream().map(Unknown::name))
                .distinct()
                .toList();
    }

    /** Puts the conserved variables of a run of cells, counted as in {@link Grid#index}, until the buffer is full. */
    public void save(int firstCell, DoubleBuffer out) {
        int[] numbers = variables().stream().mapToInt(plasma.codec::number).toArray();
        for (int cell = firstCell, nx = grid().nx(); out.hasRemaining(); cell++) {
            for (int number : numbers) {
                out.put(number < 0 ? 0 : stepper.state().get(number, cell % nx, cell / nx));
            }
        }
    }

    /** Takes back what {@link #save} gave. */
    public void restore(int firstCell, DoubleBuffer in) {
        int[] numbers = variables().stream().mapToInt(plasma.codec::number).toArray();
        for (int cell = firstCell, nx = grid().nx(); in.hasRemaining(); cell++) {
            for (int number : numbers) {
                double value = in.get();
                if (number >= 0) {
                    stepper.state().set(number, cell % nx, cell / nx, value);
                }
            }
        }
    }

    public void restore(Progress progress) {
        Stepper.Clock now = stepper.clock();
        now.step = progress.step();
        now.time = progress.time();
        now.dt = progress.dt();
        now.facesLimited = progress.facesLimited();
        now.facesBlunted = progress.facesPccu();
        now.cellsRedone = progress.cellsRedone();
        now.stepsHalved = progress.stepsHalved();
    }

    @Override
    public Grid grid() {
        return plasma.grid;
    }

    @Override
    public double time() {
        return stepper.clock().time;
    }

    @Override
    public double gamma() {
        return plasma.gamma;
    }

    @Override
    public Boundaries boundaries() {
        return plasma.boundaries;
    }

    @Override
    public String problem() {
        return problem;
    }

    /** A scheme that does not evolve db1_dx derives it from b1, so that another can go on from its state. */
    @Override
    public double value(Variable variable, int i, int j) {
        if (variable == Variable.DB1_DX && plasma.codec.number(variable) < 0) {
            return ddx(Variable.B1, i, j);
        }
        return plasma.codec.value(stepper.state(), variable, i, j);
    }

    @Override
    @Internal
    public void row(Variable variable, int j, double[] out) {
        if (variable == Variable.DB1_DX) {
            Snapshot.super.row(variable, j, out);
        } else {
            plasma.codec.row(stepper.state(), plasma.codec.number(variable), j, 0, grid().nx(), out);
        }
    }

    @Override
    public List<String> extras() {
        return extras;
    }

    @Override
    public double extra(int position, int i, int j) {
        return extraReaders[position].value(stepper.state(), i, j);
    }

    @Override
    public String heating() {
        return formulas.getOrDefault(Extras.HEATING, "");
    }

    @Override
    @Internal
    public Map<String, String> formulas() {
        return formulas;
    }

    /** Ends the threads. */
    @Override
    public void close() {
        stepper.close();
    }
}
