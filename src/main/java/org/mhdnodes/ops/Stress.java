package org.mhdnodes.ops;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Require;
import org.mhdnodes.scheme.Progress;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.state.Grid;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;

/** Runs seeded problems that try the solver hard, to count how many it passes. */
public final class Stress {
    public static final List<Column> COLUMNS = List.of(
            Column.integer("seed"),
            Column.integer("nx"),
            Column.integer("ny"),
            Column.text("scheme"),
            Column.text("status"),
            Column.integer("steps"),
            Column.integer("faces_limited"),
            Column.integer("faces_pccu"),
            Column.integer("cells_redone"),
            Column.integer("steps_halved"),
            Column.text("message"));

    /** Cases run side by side in batches, between which rows are written in order. */
    private static final int BATCH = 100;

    /** Which problems are drawn. */
    @Internal
    public enum Suite {
        /** They pass if they finish. */
        VIOLENT,

        /** The same on curved and stretched meshes. */
        ROUND,

        /** Mixes of terms, sides and meshes, which must pass the {@link MixedChecks}. */
        MIXED;

        public static Suite parse(String text) {
            return Require.oneOf(
                    "suite", text, List.of(values()), suite -> suite.name().toLowerCase(Locale.ROOT));
        }
    }

    /** @param faults empty if the case passed */
    record Outcome(long seed, int nx, int ny, Scheme scheme, Progress progress, String faults) {}

    private Stress() {}

    /** Writes a row for each of so many consecutive seeds, and returns how many finished. */
    public static int run(long firstSeed, int cases, RowWriter out, Monitor monitor) {
        return run(firstSeed, cases, Optional.empty(), out, monitor);
    }

    /** The same problems, all by one scheme at its default cfl if one is given. Otherwise each draws one of the paper's. */
    public static int run(long firstSeed, int cases, Optional<Scheme> scheme, RowWriter out, Monitor monitor) {
        return run(Suite.VIOLENT, firstSeed, cases, scheme, out, monitor);
    }

    /** The same for any suite of problems. */
    @Internal
    public static int run(
            Suite suite, long firstSeed, int cases, Optional<Scheme> scheme, RowWriter out, Monitor monitor) {
        Require.whole("cases", cases, 1, Integer.MAX_VALUE - BATCH);
        int finished = 0;
        for (int done = 0; done < cases; done += BATCH) {
            monitor.progress((double) done / cases, (done - finished) + " stopped");
            List<Outcome> batch = IntStream.range(done, Math.min(cases, done + BATCH))
                    .parallel()
                    .mapToObj(index -> solve(suite, firstSeed + index, scheme, monitor.cancelOnly()))
                    .toList();
            for (Outcome outcome : batch) {
                write(outcome, out);
                finished += outcome.faults().isEmpty() ? 1 : 0;
            }
        }
        monitor.inform(finished + " of " + cases + (suite == Suite.MIXED ? " cases passed." : " cases finished."));
        return finished;
    }

    static Outcome solve(Suite suite, long seed, Optional<Scheme> scheme, Monitor monitor) {
        if (suite == Suite.MIXED) {
            return MixedChecks.of(seed, scheme, monitor);
        }
        StressCase drawn = StressCase.of(seed, suite == Suite.ROUND);
        StressCase problem = scheme.map(drawn::by).orElse(drawn);
        Solve.Summary summary = Solve.run(problem::state, problem.settings(), state -> {}, RowWriter.DISCARD, monitor);
        Grid grid = problem.state().grid();
        return new Outcome(
                seed,
                grid.nx(),
                grid.ny(),
                problem.settings().scheme(),
                summary.progress(),
                summary.failure().orElse(""));
    }

    private static void write(Outcome outcome, RowWriter out) {
        Progress progress = outcome.progress();
        out.integer(outcome.seed()).integer(outcome.nx()).integer(outcome.ny());
        out.text(outcome.scheme().label()).text(outcome.faults().isEmpty() ? "ok" : "failed");
        out.integer(progress.step()).integer(progress.facesLimited()).integer(progress.facesPccu());
        out.integer(progress.cellsRedone()).integer(progress.stepsHalved());
        out.text(outcome.faults()).endRow();
    }
}
