package org.mhdnodes.scheme;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

/**
 * Has the JIT compiler translate the vector kernel while the plain one does the work.
 *
 * <p>Until it is fully compiled, vector code is some hundred times slower than plain code, and it is compiled only after
 * thousands of calls. So between real steps it is called on toy meshes with very short rows, until it beats the plain
 * kernel there. Like compiled code, a rehearsal belongs to the JVM; it has no effect on any result.
 */
final class Rehearsal {
    private static final Map<Scheme, Rehearsal> OF_SCHEME = new ConcurrentHashMap<>();

    /** Work that is over by then would gain nothing. */
    private static final long PATIENCE_NANOS = 400_000_000;

    /** With more than this to come, rehearsing first is quicker than sharing the time with the work. */
    private static final double LONG_WORK_NANOS = 3e9;

    /** The most time between two looks at a cancel. */
    private static final long SPELL_NANOS = 200_000_000;

    /** Enough for HotSpot to compile every pass. If that is not enough, the processor may lack vectors. */
    private static final int ROUNDS_TO_COMPILE = 2000;

    /** From then on, a rehearsal takes one part in so many of the time. */
    private static final int WAITING_SHARE = 30;

    private static final int SHORT_CALLS_PER_ROUND = 7;

    private final Lock lock = new ReentrantLock();

    /** The cheapest calls. Both kinds of state take turns, since the compiler leaves out a branch that it never saw. */
    private final Toy[] shortest;

    /** These calls show the compiler that the loops do repeat, and are timed. */
    private final Toy longer;

    private final Toy plain;
    private long credit = -PATIENCE_NANOS;
    private long bestPlain = Long.MAX_VALUE;
    private int rounds;
    private volatile boolean ready;

    /** A stage on a mesh of two short rows. */
    private static final class Toy {
        private final Sweep sweep;
        private final Stage stage;
        private final Tile tile;

        Toy(Scheme scheme, int vectors, boolean planar, Kernel.Maker kernel) {
            int nx = vectors * Workspace.WIDEST_VECTOR - 2 * Workspace.HALO;
            Grid grid = new Grid(Axis.spanning(0, 1, nx), Axis.spanning(0, 1, 2));
            State state = new State(grid, 0, 2, Boundaries.all(Boundary.PERIODIC), "");
            for (Variable variable : Variable.ALL) {
                Arrays.setAll(state.values(variable), cell -> 1 + 0.01 * (cell % 5));
            }
            if (planar) {
                Arrays.fill(state.values(Variable.W), 0);
                Arrays.fill(state.values(Variable.B3), 0);
            }
            Layout layout = Layout.of(grid, 1);
            Field field = new Field(layout);
            field.load(state);
            Setup setup = Setup.of(layout, state, field, new Method(scheme, true, 1.5, 0.25, true));
            sweep = new Sweep(setup, new FlatCells(setup), kernel);
            stage = new Stage(field, new Field(layout));
            tile = layout.tiles().get(0);
        }

        long time() {
            long start = System.nanoTime();
            stage.dt = Double.NaN;
            sweep.run(tile, stage);
            stage.dt = 0;
            sweep.advance(tile, stage);
            return System.nanoTime() - start;
        }
    }

    private Rehearsal(Scheme scheme) {
        Kernel.Maker vector = Kernel.vector().orElseThrow();
        shortest = new Toy[] {new Toy(scheme, 1, true, vector), new Toy(scheme, 1, false, vector)};
        longer = new Toy(scheme, 2, false, vector);
        plain = new Toy(scheme, 2, false, Kernel::plain);
    }

    static Rehearsal of(Scheme scheme) {
        return OF_SCHEME.computeIfAbsent(scheme, Rehearsal::new);
    }

    /** Rehearses for as long as the work that was just done, and that still to come, warrant. Tells if it is over. */
    boolean isReadyAfter(long workNanos, double nanosToCome) {
        if (!ready && lock.tryLock()) {
            try {
                boolean hopeful = rounds < ROUNDS_TO_COMPILE;
                credit = Math.min(SPELL_NANOS, credit + (hopeful ? workNanos : workNanos / WAITING_SHARE));
                if (hopeful && (credit > 0 || rounds > 0) && nanosToCome > LONG_WORK_NANOS) {
                    credit = SPELL_NANOS;
                }
                while (credit > 0 && !ready) {
                    long start = System.nanoTime();
                    rehearse();
                    credit -= System.nanoTime() - start;
                }
            } finally {
                lock.unlock();
            }
        }
        return ready;
    }

    private void rehearse() {
        for (int call = 0; call < SHORT_CALLS_PER_ROUND; call++) {
            shortest[call % shortest.length].time();
        }
        longer.sweep.align();
        bestPlain = Math.min(bestPlain, plain.time());
        rounds++;
        ready = longer.time() < bestPlain;
    }
}
