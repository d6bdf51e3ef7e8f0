package org.mhdnodes.scheme.stepper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.numerics.kernel.Program;
import org.mhdnodes.numerics.kernel.RowMachine;
import org.mhdnodes.numerics.method.Direction;

/**
 * The three-stage strong-stability-preserving Runge-Kutta method, between two half steps of diffusion if that is stiff.
 *
 * <p>A step's length follows from the state and the time alone, so a restart keeps its bits. A stage that leaves a cell
 * inadmissible is done again at first order around it. If that fails, or if the step turns out too long for the state that it
 * led to, it starts again at half its length. The state is replaced only by a finished step, so it outlasts a breakdown or a cancel.
 */
public final class Stepper implements AutoCloseable {
    /** The copies of the variables that it holds. */
    public static final int FIELDS = 3;

    public static final int FIELDS_WITH_DIFFUSION = 5;

    private static final int MOST_REDOS = 16;

    /** Of a step that gives no gas. */
    private static final int MOST_FAILURES = 10;

    /** After so many, a step stands although it is too long. */
    private static final int MOST_HALVINGS = 30;

    /** Diffusion takes steps of its own where it would need more than this many in one of the flow's. */
    private static final double STIFF = 2;

    /** The share of a first stage's longest step that is taken, since the later stages must keep to theirs too. */
    private static final double MARGIN = 0.8;

    /** The waves and sources may become so many times as fast as a step allows, before it is taken again. */
    private static final double SPEED_UP = 2;

    private final Evolution evolution;
    private final Edges edges;
    private final Rules rules;
    private final Stage stage;
    private final SuperStep superStep;
    private final Passes passes;

    /** The limits on a step from the state. */
    private final PassResult ofState = new PassResult();

    /** Those that the present or last step went by. */
    private final PassResult limits = new PassResult();

    private final Clock clock = new Clock();
    private final Clock attempt = new Clock();
    private final List<MeshField> fields = new ArrayList<>();
    private final Deque<MeshField> free = new ArrayDeque<>();
    private MeshField state;
    private MeshField result;

    /** Whether the state has its ghost cells and its limits. */
    private boolean prepared;

    private enum Judgement {
        SOUND,
        TOO_LONG,
        NO_GAS
    }

    /** How far a run has come, and what its safeguards did on the way. */
    public static final class Clock {
        public long step;
        public double time;
        public double dt;
        public long facesLimited;
        public long facesPccu;
        public long cellsRedone;
        public long stepsHalved;

        void setCounts(Clock other) {
            facesLimited = other.facesLimited;
            facesPccu = other.facesPccu;
            cellsRedone = other.cellsRedone;
            stepsHalved = other.stepsHalved;
        }
    }

    /** Takes a program's results in the rows of a tile, which come in order and on one thread. */
    public interface RowReader {
        void read(int number, Tile tile, int row, RowMachine results);
    }

    /** The choices that a stepper goes by. */
    public record Rules(double cfl, boolean guarded, int threads, KernelSwitch kernels) {}

    public Stepper(Evolution evolution, Edges edges, MeshField start, Rules rules, Monitor monitor) {
        this.evolution = evolution;
        this.edges = edges;
        this.rules = rules;
        this.state = start;
        this.result = start;
        this.stage = new Stage(start);
        this.superStep = new SuperStep(start);
        this.passes = new Passes(evolution, edges, stage, rules.threads(), rules.kernels(), monitor);
        fields.add(start);
    }

    /** How many copies of the variables a stepper holds, from its first step on. */
    public static int fields(Evolution evolution) {
        return evolution.limits().result(Evolution.DIFFUSION) < 0 ? FIELDS : FIELDS_WITH_DIFFUSION;
    }

    public MeshField state() {
        return state;
    }

    /** The state, for a caller that will change it. */
    public MeshField stateToChange() {
        prepared = false;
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
    public double crossingRate() {
        return limits.waves;
    }

    /** Which of WAVES, SOURCES and DIFFUSION did most to shorten the last step. */
    public String tightestLimit() {
        double diffusion = limits.diffusion / (2 * SuperStep.MOST_EXPLICIT_STEPS);
        if (limits.waves / rules.cfl() >= Math.max(limits.sources, diffusion)) {
            return Evolution.WAVES;
        }
        return limits.sources > diffusion ? Evolution.SOURCES : Evolution.DIFFUSION;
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
        stage.set(state, state, state, clock.time, 1, 0);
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
        while (fields.size() < fields(evolution)) {
            fields.add(edges.newField());
        }
        limits.clear();
        limits.add(ofState);
        double left = until - clock.time;
        double flow = Math.max(limits.waves / rules.cfl(), limits.sources);
        double split = limits.diffusion > STIFF * flow ? Math.max(flow, evolution.inverseDiffusionStep(this)) : flow;
        boolean stiff = limits.diffusion > STIFF * split;
        boolean begun = !stiff && isLimitedByFirstStage();
        double longest = stiff
                ? Math.min(1 / split, 2 * MARGIN * SuperStep.MOST_EXPLICIT_STEPS / limits.diffusion)
                : 1 / (flow + limits.diffusion);
        double length = begun ? beginStep(left) : evolution.resolvedStep(clock.time, Math.min(longest, left));
        for (int halvings = 0, failures = 0; ; begun = false) {
            double end = length == left ? until : Math.min(until, clock.time + length);
            attempt.setCounts(clock);
            attempt.stepsHalved += halvings;
            evolution.setRetriedStep(failures > 0 ? length : 0);
            boolean apart = stiff && limits.diffusion * length > 1;
            Judgement judgement = tryStep(length, apart, begun);
            if (judgement == Judgement.SOUND) {
                judgement = judgeResult(end, length, apart);
            }
            if (judgement == Judgement.SOUND) {
                accept(end, length);
                return Optional.empty();
            }
            if (judgement == Judgement.NO_GAS && (!rules.guarded() || failures++ == MOST_FAILURES)) {
                return Optional.of(result);
            }
            // The last step is first tried again whole. If only second tries succeed, halves would never reach the end.
            if (judgement != Judgement.NO_GAS || failures > 1 || length < left) {
                halvings++;
                length /= 2;
            }
        }
    }

    @Override
    public void close() {
        passes.close();
    }

    private void prepareState() {
        if (!prepared) {
            findLimits(state, clock.time);
            takeLimits();
        }
    }

    /** Fills a field's ghost cells, and leaves its limits as what the last pass found. */
    private void findLimits(MeshField field, double time) {
        stage.set(field, field, field, time, 1, 0);
        passes.fill(field, time);
        passes.found.clear();
        if (evolution.limits().result(Evolution.WAVES) >= 0) {
            passes.limits(stage);
        }
    }

    private void takeLimits() {
        ofState.clear();
        ofState.add(passes.found);
        evolution.startStep(ofState.waves);
        prepared = true;
    }

    private void accept(double end, double length) {
        state = result;
        clock.step++;
        clock.time = end;
        clock.dt = length;
        clock.setCounts(attempt);
        takeLimits();
    }

    /** Diffusion is stable up to a quarter above the rate that it started with, whether or not it takes steps of its own. */
    private Judgement judgeResult(double end, double length, boolean apart) {
        findLimits(result, end);
        PassResult now = passes.found;
        boolean tooLong = breaksCflLimit(now.waves, length)
                || now.sources * length > SPEED_UP
                || now.diffusion * MARGIN > (apart ? limits.diffusion : 1 / length);
        limits.diffusion = tooLong && now.diffusion < Double.POSITIVE_INFINITY
                ? Math.max(limits.diffusion, now.diffusion)
                : limits.diffusion;
        return tooLong && mayHalve() ? Judgement.TOO_LONG : Judgement.SOUND;
    }

    private boolean breaksCflLimit(double crossingRate, double length) {
        return crossingRate * length > Math.max(1, SPEED_UP * rules.cfl());
    }

    private boolean mayHalve() {
        return attempt.stepsHalved - clock.stepsHalved < MOST_HALVINGS;
    }

    private boolean isLimitedByFirstStage() {
        Program rates = evolution.rates(false, true);
        return rates.result(SPEED_X) >= 0 || rates.result(SPEED_Y) >= 0 || rates.result(Evolution.SOURCES) >= 0;
    }

    private static final String SPEED_X = Direction.X.own(Evolution.SPEED);
    private static final String SPEED_Y = Direction.Y.own(Evolution.SPEED);

    /** Does the first stage, whose speeds give the step its length. */
    private double beginStep(double longest) {
        freeFields();
        stage.set(state, state, free.element(), clock.time, 1, Double.NaN);
        stage.findsSpeeds = true;
        passes.stage(stage, true);
        limits.waves = passes.found.waves > 0 ? passes.found.waves : limits.waves;
        limits.sources = Math.max(limits.sources, passes.found.sources / MARGIN);
        double flow = Math.min(rules.cfl() / limits.waves, 1 / limits.sources);
        double length = limits.diffusion > 0 ? 1 / (1 / flow + limits.diffusion) : flow;
        stage.dt = evolution.resolvedStep(clock.time, Math.min(length, longest));
        passes.advance();
        return stage.dt;
    }

    /** @param apart whether diffusion takes steps of its own */
    private Judgement tryStep(double length, boolean apart, boolean begun) {
        freeFields();
        result = state;
        double time = clock.time;
        if (apart) {
            if (!diffuse(time, length / 2)) {
                return Judgement.NO_GAS;
            }
            passes.fill(result, time);
        }
        MeshField start = result;
        MeshField first = free.pop();
        MeshField second = free.pop();
        if (!begun) {
            stage.set(start, start, first, time, 1, length);
            passes.stage(stage, !apart);
        }
        Judgement judgement = finishStage(!apart);
        stage.findsSpeeds = true; // The second stage stands at the end of the step.
        judgement = judgement == Judgement.SOUND ? runStage(second, time + length, 1.0 / 4, !apart) : judgement;
        stage.findsSpeeds = false;
        judgement = judgement == Judgement.SOUND ? runStage(first, time + length / 2, 2.0 / 3, !apart) : judgement;
        if (judgement != Judgement.SOUND || !apart) {
            return judgement;
        }
        free.push(start);
        free.push(second);
        passes.fill(result, time + length / 2);
        return diffuse(time + length / 2, length / 2) ? Judgement.SOUND : Judgement.NO_GAS;
    }

    /** Takes the result on by diffusion alone, and tells whether it is still a gas. */
    private boolean diffuse(double time, double length) {
        result = superStep.run(result, time, length, limits.diffusion / MARGIN, free, passes);
        return passes.found.admissible;
    }

    private Judgement runStage(MeshField target, double time, double weight, boolean diffusing) {
        passes.fill(result, time);
        stage.set(stage.start, result, target, time, weight, stage.dt);
        passes.stage(stage, diffusing);
        return finishStage(diffusing);
    }

    /** Makes the stage's result admissible if it can, and counts what that took. */
    private Judgement finishStage(boolean diffusing) {
        result = stage.target;
        for (int redos = 0; !passes.found.admissible; redos++) {
            if (!rules.guarded() || redos == MOST_REDOS || !passes.redo(diffusing)) {
                return Judgement.NO_GAS;
            }
        }
        attempt.facesLimited += passes.found.facesLimited;
        attempt.facesPccu += passes.found.facesPccu;
        attempt.cellsRedone += passes.cellsRedone();
        boolean drains = rules.guarded()
                && passes.found.sources * stage.dt > 1
                && attempt.stepsHalved - clock.stepsHalved < MOST_FAILURES;
        return drains || (breaksCflLimit(passes.found.waves, stage.dt) && mayHalve())
                ? Judgement.TOO_LONG
                : Judgement.SOUND;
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
