package org.mhdnodes.sweep;

import java.util.Iterator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.csv.AtomicFile;
import org.mhdnodes.table.Cursor;

/** Hands the workers the cases that the store lacks, and counts them as they finish. */
final class PendingJobs implements Workers.Ledger {

    private final CaseStore store;
    private final int cases;
    private final Monitor monitor;
    private final AtomicInteger saved = new AtomicInteger();
    private int reused;
    private int outdated;

    PendingJobs(CaseStore store, int cases, Monitor monitor) {
        this.store = store;
        this.cases = cases;
        this.monitor = monitor;
    }

    /** The cases that did not have to run. */
    int reused() {
        return reused;
    }

    /** The stored cases that had to run again, since this release would not give their results. */
    int outdated() {
        return outdated;
    }

    int finished() {
        return reused + saved.get();
    }

    /** Each row is read only when a worker is ready for it. */
    Iterator<Job> among(Cursor row, Function<Cursor, Job> reader) {
        return Stream.generate(row::next)
                .takeWhile(more -> more)
                .map(more -> reader.apply(row))
                .filter(this::mustRun)
                .iterator();
    }

    private boolean mustRun(Job job) {
        monitor.checkCancelled();
        CaseFile.Verdict verdict = store.judge(job, monitor);
        outdated += verdict == CaseFile.Verdict.OUTDATED ? 1 : 0;
        reused += verdict == CaseFile.Verdict.FINISHED ? 1 : 0;
        return verdict != CaseFile.Verdict.FINISHED;
    }

    @Override
    public void save(Job job, AtomicFile.Content content) {
        store.save(job, content);
        saved.incrementAndGet();
    }

    @Override
    public void attend(double underWay) {
        monitor.checkCancelled();
        int finished = finished();
        monitor.progress(Math.min(1, (finished + underWay) / cases), finished + " of " + cases + " cases");
    }
}
