package org.mhdnodes.numerics.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.numerics.kernel.RowPlan.Step;

/**
 * Runs a program up a strip of the mesh, a row at a time, so that all but its inputs stays in the cache. One thread uses
 * it at a time.
 *
 * <p>Every loop runs over a whole row, with the halo and some padding. Near the ends it computes nonsense, even NaN, which
 * no result reads. Rows are shifted by copying, since Java 17 vectorises no other loop by itself.
 */
public final class RowMachine {
    /** The most doubles in a vector, which is also a cache line. */
    static final int WIDEST_VECTOR = 8;

    /**
     * So many of a loop's first calls are each followed by some with nothing to do. With those, Java compiles it sooner.
     * Without them, it would compile it twice: for the call under way, and for later ones.
     */
    static final int CALLS_UNTIL_COMPILED = 10_000;

    private static final int IDLE_CALLS = 15;

    /** Gives the inputs. */
    public interface Source {
        /** Copies so many cells of row j of an input, from a column on, to a place in a row. */
        void load(int input, int j, int column, int count, double[] row, int place);
    }

    private final Program program;
    private final List<Step> steps;
    private final int[] resultRows;

    /** The arrays in each turn, until the rings of all kept values have come round together. */
    private final double[][][] turns;

    /** What the steps need in each turn, close together: every loop pushes all of it out of the first cache. */
    private final @Nullable Loop[] loops;

    private final int[][] slots;
    private final int[] firstTurns;

    private final double[] uniforms;
    private final int halo;
    private final int firstTurn;
    private final Kernel kernel;
    private final Alignment alignment;
    private double[][] rows;
    private int phase;
    private int from;
    private int idleCalls;
    private int rowsSinceBind;

    public RowMachine(Program program, Kernel kernel, int mostColumns) {
        RowPlan plan = program.plan();
        this.program = program;
        this.kernel = kernel;
        this.steps = plan.steps;
        this.loops = new Loop[steps.size()];
        this.slots = steps.stream().map(step -> step.slots().clone()).toArray(int[][]::new);
        this.firstTurns = steps.stream().mapToInt(Step::firstTurn).toArray();
        this.resultRows = plan.resultRows;
        this.halo = program.haloX();
        this.firstTurn = Arrays.stream(firstTurns).min().orElse(0);
        this.uniforms = new double[program.uniforms.size()];
        int length = padded(mostColumns + 2 * halo);
        this.turns = plan.scratch.newArrays(length);
        this.rows = turns[0];
        this.alignment = new Alignment(plan.steps, length);
    }

    /** Takes the parameters' values, which hold until the next call. */
    public void bind(ToDoubleFunction<String> parameters) {
        for (int k = 0; k < uniforms.length; k++) {
            Value value = program.uniforms.get(k);
            uniforms[k] = switch (value.operator()) {
                case CONSTANT -> value.expression.number;
                case PARAMETER -> parameters.applyAsDouble(value.expression.name);
                default ->
                    value.expression.apply(
                            uniforms[value.operands.get(0).value().place],
                            uniforms[
                                    value.operands
                                            .get(value.operands.size() - 1)
                                            .value()
                                            .place]);
            };
        }
        takeLoops();
        from = alignment.firstPlace(kernel, rows, uniforms);
        for (int k = 0; k < resultRows.length; k++) {
            Value result = program.results.get(k).value();
            if (result.isUniform()) {
                Arrays.fill(rows[resultRows[k]], uniforms[result.place]);
            }
        }
    }

    /**
     * Computes the results of row j. The rows of a strip must come in order.
     *
     * @param first whether it is the strip's first row
     */
    public void run(Source source, int j, boolean first, int column, int columns) {
        rowsSinceBind++;
        for (int turn = first ? firstTurn : 0; turn <= 0; turn++) {
            phase = (phase + 1) % turns.length;
            rows = turns[phase];
            turn(source, j, turn, column - halo, columns + 2 * halo);
        }
    }

    private void turn(Source source, int j, int turn, int column, int count) {
        int to = from + (count < WIDEST_VECTOR ? count : padded(count)); // So short a plain loop runs cell by cell.
        for (int k = 0; k < slots.length; k++) {
            Loop loop = loops[k];
            int[] at = slots[k];
            if (turn < 0 && firstTurns[k] > turn) {
                continue;
            }
            if (loop != null) {
                loop.run(rows, uniforms, at, from, to);
                for (int idle = 0; idle < idleCalls; idle++) {
                    loop.run(rows, uniforms, at, from, from);
                }
            } else if (at.length == Step.SLOTS_OF_A_SHIFT) {
                System.arraycopy(rows[at[0]], from + at[1], rows[at[2]], from + at[3], count - at[4]);
            } else {
                source.load(at[2], j + turn + at[3], column, count, rows[at[0]], from + at[1]);
            }
        }
    }

    /** Takes the quickest version of each loop. */
    private void takeLoops() {
        idleCalls = 0;
        for (int k = 0; k < loops.length; k++) {
            LoopShape shape = steps.get(k).shape();
            Loop loop = shape == null ? null : shape.loop(kernel);
            loops[k] = loop;
            if (loop != null && loop.calls < CALLS_UNTIL_COMPILED) {
                loop.calls += rowsSinceBind;
                idleCalls = IDLE_CALLS;
            }
        }
        rowsSinceBind = 0;
    }

    /** A result of the last row. The strip's first cell stands at {@link #firstCell}. */
    public double[] result(int number) {
        return rows[resultRows[number]];
    }

    public int firstCell() {
        return from + halo;
    }

    private static int padded(int count) {
        return (count + WIDEST_VECTOR - 1) / WIDEST_VECTOR * WIDEST_VECTOR;
    }
}
