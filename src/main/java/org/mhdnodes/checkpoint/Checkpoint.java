package org.mhdnodes.checkpoint;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mhdnodes.checkpoint.CheckpointFile.SavedRun;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.csv.AtomicFile;
import org.mhdnodes.scheme.Progress;
import org.mhdnodes.scheme.Recorder;
import org.mhdnodes.scheme.Simulation;
import org.mhdnodes.scheme.Totals;
import org.mhdnodes.state.Snapshot;

/**
 * One run's hold on a checkpoint and the journal beside it. Once a run is under way, a failure to write is only a
 * warning: the run goes on, and the last whole checkpoint stays valid.
 */
public final class Checkpoint implements Recorder, AutoCloseable {
    private final CheckpointFile file;
    private final Identity identity;
    private final int methodVersion;
    private final List<String> furtherColumns;
    private final Journal journal;
    private final Monitor monitor;
    private Optional<SavedRun> resumed = Optional.empty();
    private double earlierMethodUntil = Double.NaN;
    private boolean broken;

    private Checkpoint(
            CheckpointFile file,
            Identity identity,
            int methodVersion,
            List<String> furtherColumns,
            Journal journal,
            Monitor monitor) {
        this.file = file;
        this.identity = identity;
        this.methodVersion = methodVersion;
        this.furtherColumns = furtherColumns;
        this.journal = journal;
        this.monitor = monitor;
    }

    /**
     * Takes hold of a checkpoint, unless another run has it. The identity must tell versions of the method apart, since
     * this counts every run as of the first.
     *
     * @param place a file, or an existing folder in which each identity has a file of its own
     */
    public static Optional<Checkpoint> open(Path place, Identity identity, Monitor monitor) {
        return open(place, identity, 1, List.of(), monitor);
    }

    /** For a run by this version of its method, whose history has these further columns. */
    @Internal
    public static Optional<Checkpoint> open(
            Path place, Identity identity, int methodVersion, List<String> furtherColumns, Monitor monitor) {
        Path path = (Files.isDirectory(place) ? place.resolve(identity.key() + ".checkpoint") : place)
                .toAbsolutePath()
                .normalize();
        CheckpointFile file = new CheckpointFile(path);
        try {
            if (Files.exists(path)) {
                file.requireSignature();
            }
            Optional<FileClaim> claim = FileClaim.take(journalOf(path), monitor);
            if (claim.isEmpty()) {
                monitor.warn(
                        "Another run is using the checkpoint " + path + ", so this one cannot resume if it stops.");
                return Optional.empty();
            }
            return Optional.of(
                    new Checkpoint(file, identity, methodVersion, furtherColumns, new Journal(claim.get()), monitor));
        } catch (IOException fault) {
            throw unusable(path, fault);
        }
    }

    /** The files that a run with this checkpoint writes, replaces and deletes. */
    @Internal
    public static List<Path> files(Path path) {
        return List.of(path, journalOf(path), new CheckpointFile(path).draft());
    }

    /** Deletes a checkpoint whose run has delivered its results, unless another run has taken it up since. */
    public static void discard(Path path) throws IOException {
        if (!FileClaim.isHeld(journalOf(path))) {
            for (Path file : files(path)) {
                AtomicFile.delete(file);
            }
        }
    }

    public Path path() {
        return file.path();
    }

    public boolean exists() {
        return Files.exists(file.path());
    }

    /**
     * If there is a sound checkpoint of this run, hands the recorder all that the run had put out by then. Any other
     * checkpoint is named in a warning, and moved aside.
     */
    public void replay(Snapshot start, Recorder recorder) {
        try {
            resumed = exists() ? usable() : Optional.empty();
            if (resumed.isPresent()) {
                announce(resumed.get());
                journal.replay(resumed.get().journal(), start, recorder);
            } else {
                journal.clear();
            }
        } catch (IOException fault) {
            throw unusable(path(), fault);
        }
    }

    /** Takes a new simulation to the step up to which {@link #replay} went, and tells whether there is such a step. */
    public boolean restore(Simulation simulation) {
        try {
            if (resumed.isPresent()) {
                requireVariables(resumed.get().variables(), simulation.variables());
                file.restore(simulation);
            }
            return resumed.isPresent();
        } catch (IOException fault) {
            throw unusable(path(), fault);
        }
    }

    @Override
    public void snapshot(Snapshot state) {
        addToJournal(() -> journal.add(state));
    }

    @Override
    public void history(Progress progress, Totals totals) {
        history(progress, totals, new double[0]);
    }

    @Internal
    public void history(Progress progress, Totals totals, double[] further) {
        addToJournal(() -> journal.add(progress, totals, further));
    }

    public void save(Simulation simulation) {
        save(simulation, new double[0]);
    }

    /** With the values that the history's further columns have now. */
    @Internal
    public void save(Simulation simulation, double[] further) {
        Map<String, Double> named = new LinkedHashMap<>();
        furtherColumns.forEach(name -> named.put(name, further[named.size()]));
        addToJournal(() -> {
            SavedRun header = new SavedRun(
                    identity,
                    simulation.progress(),
                    journal.sync(),
                    methodVersion,
                    earlierMethodUntil,
                    simulation.variables(),
                    named);
            try {
                file.write(header, simulation);
            } catch (IOException fault) {
                warnOf(fault); // There may be room next time.
            }
        });
    }

    /** Lets go. A journal without a checkpoint is of no use, and is deleted. */
    @Override
    public void close() {
        try {
            journal.close();
            if (!exists()) {
                discard(path());
            }
        } catch (IOException fault) {
            warnOf(fault);
        }
    }

    private Optional<SavedRun> usable() throws IOException {
        Optional<SavedRun> header = file.verify();
        List<String> differences =
                header.map(found -> found.identity().differences(identity)).orElse(List.of());
        if (!differences.isEmpty()) {
            setAside("is from a run with another " + String.join(" and ", differences));
        } else if (header.isEmpty()) {
            setAside("is damaged");
        } else if (header.get().methodVersion() > methodVersion) {
            throw new Refusal("The checkpoint " + path() + " is from a later release, which has corrected the method."
                    + " Update MHD Nodes, or name another file in the setting checkpoint.");
        } else if (!List.copyOf(header.get().further().keySet()).equals(furtherColumns)) {
            setAside("is from a run with other columns in its history");
        } else if (!journal.reaches(header.get().journal())) {
            setAside("has a damaged or missing journal");
        } else {
            return header;
        }
        return Optional.empty();
    }

    /** Hours of work are not thrown away for a correction that few runs feel, but each later resume says so too. */
    private void announce(SavedRun saved) {
        Progress progress = saved.progress();
        monitor.inform("Resuming at time " + Words.number(progress.time()) + ", step " + progress.step()
                + ", from the checkpoint " + path() + ".");
        earlierMethodUntil = saved.methodVersion() < methodVersion ? progress.time() : saved.earlierMethodUntil();
        if (!Double.isNaN(earlierMethodUntil)) {
            monitor.warn("Up to time " + Words.number(earlierMethodUntil) + " this run was solved by an earlier"
                    + " release, whose method has since been corrected. For a result by the corrected method alone,"
                    + " let it finish and run it again, or delete the checkpoint " + path() + ".");
        }
    }

    /** The rows that were replayed cannot be taken back, so only the next run can start from the beginning. */
    private void requireVariables(List<String> stored, List<String> needed) throws IOException {
        if (!Set.copyOf(stored).equals(Set.copyOf(needed))) {
            throw new Refusal("The checkpoint " + path() + " holds " + String.join(", ", stored) + ", but this release"
                    + " needs " + String.join(", ", needed) + ". It was kept as " + moveAside()
                    + ". Start the run again, and it will begin afresh.");
        }
    }

    private void setAside(String reason) throws IOException {
        monitor.warn("The checkpoint " + path() + " " + reason
                + ", so the run starts from the beginning. It was kept as " + moveAside() + ".");
    }

    /** Gives the new name. */
    private String moveAside() throws IOException {
        Path aside = path();
        for (int number = 1; Files.exists(aside); number++) {
            aside = path().resolveSibling(path().getFileName() + ".unused-" + number);
        }
        journal.copyTo(journalOf(aside));
        AtomicFile.move(path(), aside);
        return String.valueOf(aside.getFileName());
    }

    private interface Writing {
        void run() throws IOException;
    }

    /** A journal with a gap can vouch for no later checkpoint. */
    private void addToJournal(Writing writing) {
        try {
            if (!broken) {
                writing.run();
            }
        } catch (IOException fault) {
            broken = true;
            warnOf(fault);
        }
    }

    private void warnOf(IOException fault) {
        monitor.warn("The checkpoint " + path() + " could not be written (" + fault.getMessage()
                + "). The run goes on, and an earlier checkpoint is still good.");
    }

    private static Refusal unusable(Path path, IOException fault) {
        return new Refusal(
                "The checkpoint " + path + " cannot be used: " + fault.getMessage()
                        + ". Name a file in a folder that you may write to in the setting checkpoint.",
                fault);
    }

    private static Path journalOf(Path checkpoint) {
        return checkpoint.resolveSibling(checkpoint.getFileName() + ".journal");
    }
}
