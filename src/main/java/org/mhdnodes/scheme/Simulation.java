package org.mhdnodes.scheme;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.numerics.method.AddedTerm;
import org.mhdnodes.numerics.method.Conserved;
import org.mhdnodes.numerics.method.Unknown;
import org.mhdnodes.numerics.terms.Isothermal;
import org.mhdnodes.numerics.terms.Terms;
import org.mhdnodes.scheme.stepper.KernelSwitch;
import org.mhdnodes.scheme.stepper.MeshField;
import org.mhdnodes.scheme.stepper.RowLayout;
import org.mhdnodes.scheme.stepper.Stepper;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Calculus;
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

    /** Whether the end is within reach is judged after the first step, and then after every so many. */
    private static final int STEPS_BETWEEN_JUDGEMENTS = 64;

    private static final int STAGES = 3;
    private static final long THREAD_BYTES = 1 << 20;

    private final Plasma plasma;
    private final String problem;
    private final Map<String, String> formulas;
    private final List<String> extras;

    private final Plasma.ColumnReader[] extraReaders;
    private final KernelSwitch kernels;
    private final Stepper stepper;
    private final Boundaries boundaries;
    private final Optional<RestingStart> restingStart;

    /** An isothermal run finds its budget from the energy that it started with. */
    private final double startEnergy;

    private double judgedTime;
    private double judgedStep;

    /** All that is kept of an initial state. */
    private record InitialData(
            Plasma plasma,
            MeshField field,
            double time,
            Boundaries boundaries,
            String problem,
            Map<String, String> formulas,
            List<String> extras,
            boolean held) {
        static InitialData of(Snapshot state, Method method, Function<Snapshot, Forcing> ofState, Monitor monitor) {
            Forcing forcing = ofState.apply(state);
            Map<String, CellValues> held = forcing.held()
                    .map(equilibrium -> equilibrium.rates(method, monitor))
                    .orElse(Map.of());
            Plasma plasma = new Plasma(state, method, forcing, held);
            return new InitialData(
                    plasma,
                    plasma.start(state, forcing),
                    state.time(),
                    state.boundaries(),
                    state.problem(),
                    Map.copyOf(state.formulas()),
                    state.extras(),
                    forcing.held().isPresent());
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
        this(initial, method, state -> Forcing.of(state, monitor), threads, kernel, monitor);
    }

    /** The same, for a caller that has asked for the state's forcing already. */
    @Internal
    public Simulation(
            Supplier<Snapshot> initial,
            Method method,
            Function<Snapshot, Forcing> forcing,
            int threads,
            KernelChoice kernel,
            Monitor monitor) {
        InitialData start = InitialData.of(initial.get(), method, forcing, monitor);
        boundaries = start.boundaries();
        plasma = start.plasma();
        problem = start.problem();
        formulas = start.formulas();
        extras = extrasAfter(start.extras(), method.scheme(), method.correction());

        extraReaders = extras.stream().map(plasma::reader).toArray(Plasma.ColumnReader[]::new);
        long fields = (Stepper.fields(plasma) - 1) * plasma.edges.fieldBytes();
        Heap.require(fields + grid().cells() / Byte.SIZE + THREAD_BYTES, grid().describe());
        requireAdmissible(start.field(), start.time());
        kernels = new KernelSwitch(kernel.kernel(), plasma.rates(false, true));
        Stepper.Rules rules = new Stepper.Rules(method.cfl(), method.safeguards(), threads, kernels);
        stepper = new Stepper(plasma, plasma.edges, start.field(), rules, monitor);
        stepper.clock().time = start.time();
        judgedTime = start.time();
        restingStart = start.held() ? Optional.empty() : RestingStart.of(plasma, stepper);
        startEnergy = plasma.traits.isIsothermal() ? totals().energy() : 0;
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
        return fields * MeshField.bytes(new RowLayout(grid.nx(), grid.ny()), variables, 3)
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
        kernels.expect(STAGES * (endTime - time()) / stepper.clock().dt * grid().cells());
        if (time() == before) {
            Diagnosis diagnosis = new Diagnosis(plasma);
            throw diagnosis
                    .badFormula(stepper)
                    .orElseGet(() ->
                            diagnosis.collapsed(stepper, stepper.clock().dt, (endTime - time()) / stepper.clock().dt));
        }
        if (steps() % STEPS_BETWEEN_JUDGEMENTS == 1) {
            judgeReach(endTime, time() < until);
        }
    }

    /** Steps that still grow are left to do so. Those of an ideal run do not, so it is judged at once. */
    private void judgeReach(double endTime, boolean wholeStep) {
        double dt = (time() - judgedTime) / (steps() == 1 ? 1 : STEPS_BETWEEN_JUDGEMENTS);
        boolean ideal = plasma.traits.columns().isEmpty() && !plasma.sides.isDriven();
        boolean growing = steps() == 1 ? !ideal : dt > 1.1 * judgedStep;
        judgedTime = time();
        judgedStep = dt;
        Diagnosis diagnosis = new Diagnosis(plasma);
        if (wholeStep && !growing && diagnosis.isStalled(stepper, this, (endTime - time()) / dt)) {
            throw diagnosis.collapsed(stepper, dt, (endTime - time()) / dt);
        }
    }

    /** Warns if the run started at rest and in balance, holds no equilibrium, and has not stayed so. */
    @Internal
    public void warnIfNotKeptAtRest(Monitor monitor) {
        restingStart.ifPresent(start -> start.warnIfChanged(stepper.state(), monitor));
    }

    /** Rounds the state to what a table of it holds, so that a run from that table goes on with the same bits. */
    public void roundToTable() {
        plasma.load(this, this, stepper.stateToChange());
        requireAdmissible(stepper.state(), time());
    }

    private void requireAdmissible(MeshField field, double time) {
        for (int row = 0; row < plasma.layout.rows(); row++) {
            if (!plasma.isAdmissible(field, row, 0, plasma.layout.columns())) {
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
                now.step, now.time, now.dt, now.facesLimited, now.facesPccu, now.cellsRedone, now.stepsHalved);
    }

    public Totals totals() {
        return Sums.of(plasma, stepper, this);
    }

    /** The energy that one of the {@link #budgetColumns} has added since the start of the run. */
    @Internal
    public double budget(String column) {
        if (column.equals(Isothermal.ENERGY) && plasma.traits.isIsothermal()) {
            double work = plasma.unknowns().stream()
                    .filter(unknown -> unknown.kind() == Unknown.Kind.BUDGET)
                    .mapToDouble(unknown -> budget(unknown.name()))
                    .sum();
            return totals().energy() - startEnergy - work;
        }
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

    /** How many times as fast its loops run as they would cell by cell, measured for so many seconds. */
    @Internal
    public double vectorGain(double seconds) {
        return kernels.vectorGain((long) (seconds * 1e9));
    }

    /** The names of the values that {@link #save} gives for each cell, in order. */
    @Internal
    public List<String> variables() {
        List<Unknown> ofDivergence = plasma.traits.recipe().divergence().unknowns(plasma.traits.correction());
        return Stream.concat(
                        Conserved.NAMES.stream(),
                        Stream.concat(ofDivergence.stream(), plasma.unknowns().stream())
                                .map(Unknown::name))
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
                    stepper.stateToChange().set(number, cell % nx, cell / nx, value);
                }
            }
        }
    }

    public void restore(Progress progress) {
        Stepper.Clock now = stepper.clock();
        judgedTime = progress.time();
        now.step = progress.step();
        now.time = progress.time();
        now.dt = progress.dt();
        now.facesLimited = progress.facesLimited();
        now.facesPccu = progress.facesPccu();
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
        return boundaries;
    }

    @Override
    public String problem() {
        return problem;
    }

    /** A scheme that does not evolve db1_dx derives it from b1, so that another can go on from its state. */
    @Override
    public double value(Variable variable, int i, int j) {
        if (variable == Variable.DB1_DX && plasma.codec.number(variable) < 0) {
            return Calculus.ACROSS_MIRRORS.divergenceAlongX(this, Variable.B1, i, j);
        }
        return plasma.codec.value(stepper.state(), variable, i, j);
    }

    @Override
    public List<String> extras() {
        return extras;
    }

    @Override
    public double extra(int position, int i, int j) {
        return extraReaders[position].value(stepper.state(), time(), i, j);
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
