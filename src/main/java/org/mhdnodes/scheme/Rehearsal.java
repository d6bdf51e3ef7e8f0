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
 * thousands of calls. So it is called on a toy mesh with very short rows, in a share of the time of real stages, until it
 * beats the plain kernel there. Like compiled code, a rehearsal belongs to the JVM; it has no effect on any result.
 */
final class Rehearsal {
    private static final Map<Scheme, Rehearsal> OF_SCHEME = new ConcurrentHashMap<>();

    /** Work that is over by then would gain nothing. */
    private static final long PATIENCE_NANOS = 300_000_000;

    /** Enough for HotSpot to queue every pass for its optimising compiler. */
    private static final int CALLS_TO_COMPILE = 1200;

    /** While the compiler works, a rehearsal takes one part in so many of the time. */
    private static final int WAITING_SHARE = 30;

    private final Lock lock = new ReentrantLock();
    private final Stage stage;
    private final Tile tile;
    private final Sweep plain;
    private final Sweep vector;
    private long credit = -PATIENCE_NANOS;
    private long bestPlain = Long.MAX_VALUE;
    private int calls;
    private volatile boolean ready;

    private Rehearsal(Scheme scheme) {
        Grid grid = new Grid(Axis.spanning(0, 1, 12), Axis.spanning(0, 1, 2));
        State toy = new State(grid, 0, 2, Boundaries.all(Boundary.PERIODIC), "");
        for (Variable variable : Variable.ALL) {
            Arrays.setAll(toy.values(variable), cell -> 1 + 0.01 * (cell % 5));
        }
        Layout layout = Layout.of(grid, true);
        Field field = new Field(layout);
        field.load(toy);
        Edges edges = new Edges(layout, toy.boundaries(), field);
        Setup setup = new Setup(layout, edges, new Method(scheme, true, 1.5, 0.25, true), toy.gamma(), false);
        stage = new Stage(field, new Field(layout));
        tile = layout.tiles().get(0);
        plain = new Sweep(setup, new FlatCells(setup), Kernel::plain);
        vector = new Sweep(setup, new FlatCells(setup), Kernel.vector().orElseThrow());
    }

    static Rehearsal of(Scheme scheme) {
        return OF_SCHEME.computeIfAbsent(scheme, Rehearsal::new);
    }

    /** Rehearses for a share of the time that real work has just taken, and tells whether the kernel is ready. */
    boolean isReadyAfter(long workNanos) {
        if (!ready && lock.tryLock()) {
            try {
                credit += calls < CALLS_TO_COMPILE ? workNanos : workNanos / WAITING_SHARE;
                while (credit > 0 && !ready) {
                    rehearse();
                }
            } finally {
                lock.unlock();
            }
        }
        return ready;
    }

    private void rehearse() {
        vector.align();
        long plainNanos = time(plain);
        long vectorNanos = time(vector);
        bestPlain = Math.min(bestPlain, plainNanos);
        calls++;
        credit -= (plainNanos + vectorNanos) * (calls < CALLS_TO_COMPILE ? 1 : 2);
        ready = vectorNanos < bestPlain;
    }

    private long time(Sweep sweep) {
        long start = System.nanoTime();
        stage.dt = Double.NaN;
        sweep.run(tile, stage);
        stage.dt = 0;
        sweep.advance(tile, stage);
        return System.nanoTime() - start;
    }
}
