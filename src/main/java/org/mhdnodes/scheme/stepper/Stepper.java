package org.mhdnodes.scheme.stepper;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.numerics.kernel.Program;
import org.mhdnodes.numerics.kernel.RowMachine;
import org.mhdnodes.numerics.method.Direction;

/**
 * The three-stage strong-stability-preserving Runge-Kutta method, between two half steps of diffusion if that is stiff. A
 * stage that leaves a cell inadmissible is done again at first order around it, and if that fails too, the step starts
 * again at half its length. The state is replaced only by a finished step, so it outlasts a breakdown or a cancel.
 */
public final class Stepper implements AutoCloseable {
    /** The copies of the variables that it holds. */
    public static final int FIELDS = 3;

    public static final int FIELDS_WITH_DIFFUSION = 5;

    private static final int MOST_REDOS = 16;
    private static final int MOST_HALVINGS = 10;

    /** Diffusion takes steps of its own where it would need more than this many in one of the flow's. */
    private static final double STIFF = 2;

    /** The share of a first stage's longest step that is taken, since the later stages must keep to theirs too. */
    private static final double MARGIN = 0.8;

    private final Evolution evolution;
    private final double cfl;
    private final boolean guarded;
    private final Stage stage;
    private final SuperStep superStep;
    private final Passes passes;
    private final Findings atStart = new Findings();
    private final Clock clock = new Clock();
    private final Clock attempt = new Clock();
    private final MeshField[] fields;
    private final Deque<MeshField> free = new ArrayDeque<>();

    private MeshField state;
    private MeshField result;

    /** How far a run has come, and what its safeguards did on the way. */
    public static final class Clock {
        public long step;
        public double time;
        public double dt;
        public long facesLimited;
        public long facesBlunted;
        public long cellsRedone;
        public long stepsHalved;

        void setCounts(Clock other) {
            facesLimited = other.facesLimited;
            facesBlunted = other.facesBlunted;
            cellsRedone = other.cellsRedone;
            stepsHalved = other.stepsHalved;
        }
    }

    /** Takes a program's results in the rows of a tile, which come in order and on one thread. */
    public interface RowReader {
        void read(int number, Tile tile, int j, RowMachine results);
    }

    /** The choices that a stepper goes by. */
    public record Rules(double cfl, boolean guarded, int threads, KernelSwitch kernels) {}

    public Stepper(Evolution evolution, Edges edges, MeshField start, Rules rules, Monitor monitor) {
        this.evolution = evolution;
        this.cfl = rules.cfl();
        this.guarded = rules.guarded();
        this.state = start;
        this.result = start;
        this.fields = new MeshField[fields(evolution)];
        for (int k = 0; k < fields.length; k++) {
            fields[k] = k == 0 ? start : edges.newField();
        }
        this.stage = new Stage(start);
        this.superStep = new SuperStep(start);
        this.passes = new Passes(evolution, edges, stage, rules.threads(), rules.kernels(), monitor);
    }

    /** How many copies of the variables a stepper holds. */
    public static int fields(Evolution evolution) {
        return evolution.frequencies().result(Evolution.DIFFUSION) < 0 ? FIELDS : FIELDS_WITH_DIFFUSION;
    }

    public MeshField state() {
        return state;
    }

    /** The stepper's own, to read and to restore. */
    public Clock clock() {
        return clock;
    }

    public int threads() {
        return passes.threads();
    }

    /** The largest of speed / cell width at the start of the last step. */
    public double waveFrequency() {
        return atStart.waves;
    }

    /** Which of WAVES, SOURCES and DIFFUSION did most to shorten the last step. */
    public String pacemaker() {
        double waves = atStart.waves / cfl;
        double diffusion = atStart.diffusion / (2 * SuperStep.MOST_EXPLICIT_STEPS);
        if (waves >= Math.max(atStart.sources, diffusion)) {
            return Evolution.WAVES;
        }
        return atStart.sources > diffusion ? Evolution.SOURCES : Evolution.DIFFUSION;
    }

    /** The tiles that {@link #read} numbers. They depend on the mesh alone. */
    public List<Tile> tilesRead() {
        return passes.tilesRead;
    }

    /** Runs a program on the state. */
    public void read(Program program, RowReader reader) {
        try {
            prepareState();
        } catch (Refusal ofAFormula) {
            // The state itself is good. If there is a next step, it meets the same fault and reports it.
        }
        passes.read(program, stage, reader);
    }

    /** Runs a program on the gas that the last stage started from, and returns that gas. */
    public MeshField readLastStage(Program program, RowReader reader) {
        passes.read(program, stage, reader);
        return stage.source;
    }

    /**
     * Takes one step, which ends at the given time exactly if it would pass it.
     *
     * @return the field that went wrong, if the step could not be taken
     */
    public Optional<MeshField> step(double until) {
        prepareState();
        atStart.clear();
        atStart.add(passes.found);
        double flow = Math.max(atStart.waves / cfl, atStart.sources);
        boolean split = atStart.diffusion > STIFF * flow;
        double longest = split
                ? Math.min(1 / flow, 2 * SuperStep.MOST_EXPLICIT_STEPS / atStart.diffusion)
                : 1 / (flow + atStart.diffusion);
        double length = Math.min(longest, until - clock.time);
        boolean begun = !split && isPacedByFirstStage();
        if (begun) {
            length = beginStep(until - clock.time);
        }
        for (int halvings = 0; !tryStep(length, halvings, split, begun && halvings == 0); halvings++) {
            if (!guarded || halvings == MOST_HALVINGS) {
                return Optional.of(result);
            }
            length /= 2;
        }
        state = result;
        clock.step++;
        clock.time = length == until - clock.time ? until : Math.min(until, clock.time + length);
        clock.dt = length;
        clock.setCounts(attempt);
        return Optional.empty();
    }

    @Override
    public void close() {
        passes.close();
    }

    /** Fills the ghost cells, and finds the frequencies. */
    private void prepareState() {
        stage.set(state, state, state, clock.time, 1, 0);
        passes.fill(state, clock.time);
        passes.found.clear();
        if (evolution.frequencies().result(Evolution.WAVES) >= 0) {
            passes.frequencies(stage);
            evolution.startStep(passes.found.waves);
        }
    }

    private boolean isPacedByFirstStage() {
        Program rates = evolution.rates(false, true);
        return rates.result(SPEED_X) >= 0 || rates.result(SPEED_Y) >= 0 || rates.result(Evolution.SOURCES) >= 0;
    }

    private static final String SPEED_X = Direction.X.own(Evolution.SPEED);
    private static final String SPEED_Y = Direction.Y.own(Evolution.SPEED);

    /** Does the first stage, whose speeds give the step its length. */
    private double beginStep(double longest) {
        freeFields();
        stage.set(state, state, free.element(), clock.time, 1, Double.NaN);
        passes.stage(stage, true);
        atStart.waves = passes.found.waves > 0 ? passes.found.waves : atStart.waves;
        atStart.sources = Math.max(atStart.sources, passes.found.sources / MARGIN);
        double flow = Math.min(cfl / atStart.waves, 1 / atStart.sources);
        stage.dt = Math.min(atStart.diffusion > 0 ? 1 / (1 / flow + atStart.diffusion) : flow, longest);
        passes.advance();
        return stage.dt;
    }

    private boolean tryStep(double length, int halvings, boolean split, boolean begun) {
        attempt.setCounts(clock);
        attempt.stepsHalved += halvings;
        freeFields();
        result = state;
        double time = clock.time;
        if (split && !diffuse(time, length / 2, time)) {
            return false;
        }
        MeshField start = result;
        MeshField first = free.pop();
        MeshField second = free.pop();
        if (!begun) {
            stage.set(start, start, first, time, 1, length);
            passes.stage(stage, !split);
        }
        if (!mend(!split)
                || !runStage(second, time + length, 1.0 / 4, !split)
                || !runStage(first, time + length / 2, 2.0 / 3, !split)) {
            return false;
        }
        if (!split) {
            return true;
        }
        free.push(start);
        free.push(second);
        passes.fill(result, time + length / 2);
        return diffuse(time + length / 2, length / 2, Double.NaN);
    }

    /** Takes the result on by diffusion alone, and then fills its ghost cells for a time, unless that is NaN. */
    private boolean diffuse(double time, double length, double next) {
        result = superStep.run(result, time, length, atStart.diffusion, free, passes);
        if (passes.found.admissible && !Double.isNaN(next)) {
            passes.fill(result, next);
        }
        return passes.found.admissible;
    }

    private boolean runStage(MeshField target, double time, double weight, boolean diffusing) {
        passes.fill(result, time);
        stage.set(stage.start, result, target, time, weight, stage.dt);
        passes.stage(stage, diffusing);
        return mend(diffusing);
    }

    /** Makes the stage's result admissible if it can, and counts what that took. */
    private boolean mend(boolean diffusing) {
        result = stage.target;
        for (int redos = 0; !passes.found.admissible; redos++) {
            if (!guarded || redos == MOST_REDOS || !passes.redo(diffusing)) {
                return false;
            }
        }
        attempt.facesLimited += passes.found.facesLimited;
        attempt.facesBlunted += passes.found.facesBlunted;
        attempt.cellsRedone += passes.cellsRedone();
        boolean mayHalve = guarded && attempt.stepsHalved - clock.stepsHalved < MOST_HALVINGS;
        return passes.found.sources * stage.dt <= 1 || !mayHalve;
    }

    private void freeFields() {
        free.clear();
        for (MeshField field : fields) {
            if (field != state) {
                free.add(field);
            }
        }
    }
}
