package org.mhdnodes.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.ops.InitialCondition;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.State;

/** One case with all that a worker needs to run it, on this machine or on another that has the same release. */
public final class Job implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A cluster gives several jobs to one process without knowing their sizes. */
    private static final HeapBudget OF_THIS_PROCESS = new HeapBudget();

    static final String MORE_MEMORY = Heap.MORE_MEMORY;

    private final Case subject;
    private final DetailRequest request;
    private final String hash;

    Job(Case subject, DetailRequest request) {
        this.subject = subject;
        this.request = request;
        this.hash = subject.hash(request.identity());
    }

    /** The solver's memory, and that of the exact solution, which is compared while the solver still holds its own. */
    static long bytesFor(Problem problem, Grid grid) {
        return Solve.bytesFor(grid, problem.columns(0))
                + (problem.hasExactSolution() ? (long) State.BYTES_PER_CELL * grid.cells() : 0);
    }

    String hash() {
        return hash;
    }

    int methodVersion() {
        InitialCondition.Settings initial = subject.initialCondition();
        Problem problem = initial.posed();
        boolean formulas = !Extras.formulasIn(problem.columns(0)).isEmpty();
        return subject.solver()
                .build()
                .method(problem.theta())
                .version(initial.grid(), problem.boundaries(), problem.actingTerms(), formulas);
    }

    /**
     * Release 1.0 left the warning of a high cfl out of the message, had a wrong div_central at most sides, and let thin cells
     * limit the step even where nothing varies across them.
     */
    boolean differsFromRelease1() {
        Grid grid = subject.initialCondition().grid();
        SolverSettings settings = subject.solver().build();
        Boundaries sides =
                settings.boundaries().orElse(subject.initialCondition().posed().boundaries());
        double aspect = grid.x().narrowest() / grid.y().narrowest();
        boolean thin = Math.max(aspect, 1 / aspect) >= 100;
        boolean closed = Stream.of(sides.left(), sides.right(), sides.bottom(), sides.top())
                .allMatch(Boundary::continuesCells);
        return Solve.mayBeUnstable(grid, settings) || (Math.min(grid.nx(), grid.ny()) > 1 && (thin || !closed));
    }

    /** Runs the case on this thread, and writes its stored form. A case that fails is stored too. */
    public void run(OutputStream out, Monitor monitor) throws IOException {
        run(out, MORE_MEMORY, monitor);
    }

    /** On a cluster, with the words that tell how to give this Java more memory. */
    @Internal
    public void run(OutputStream out, String moreMemory, Monitor monitor) throws IOException {
        run(out, OF_THIS_PROCESS, moreMemory, monitor);
    }

    /** Writes the stored form of a case that failed for a reason that may pass. */
    @Internal
    public void fail(OutputStream out, String message) throws IOException {
        CaseOutcome outcome = new CaseOutcome();
        outcome.fail(message);
        new CaseFile.Writer(out, hash, methodVersion()).finish(outcome, true);
    }

    void run(OutputStream out, HeapBudget memory, String moreMemory, Monitor monitor) throws IOException {
        CaseFile.Writer file = new CaseFile.Writer(out, hash, methodVersion());
        CaseOutcome outcome = new CaseOutcome();
        boolean retry = true;
        try {
            InitialCondition.Settings initial = subject.initialCondition();
            Problem problem = initial.posed();
            Grid grid = problem.grid(initial.nx(), initial.ny());
            CaseRun run = new CaseRun(problem, grid, request, file, outcome);
            memory.with(bytesFor(problem, grid), () -> run.solve(subject.solver(), monitor));
            retry = false;
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (UncheckedIOException fault) {
            throw new IOException(fault.getMessage(), fault);
        } catch (Heap.Shortage shortage) {
            outcome.fail(shortage.fact() + " Use a coarser mesh, or " + moreMemory + ".");
        } catch (Refusal refusal) {
            outcome.fail(String.valueOf(refusal.getMessage()));
            retry = false;
        } catch (OutOfMemoryError error) {
            outcome.fail(
                    "Java ran out of memory. Run fewer cases side by side, use a coarser mesh, or " + moreMemory + ".");
        } catch (RuntimeException fault) {
            outcome.fail("The program is at fault: " + fault);
        }
        file.finish(outcome, retry);
    }
}
