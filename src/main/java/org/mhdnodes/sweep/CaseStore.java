package org.mhdnodes.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.checkpoint.FileClaim;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.csv.AtomicFile;
import org.mhdnodes.csv.FileLookup;

/**
 * A folder with one file for each finished case, named by the hash of its settings. So cases can finish in any order
 * without being held in memory, and a stored case is used again exactly when a row asks for the same run.
 */
record CaseStore(Path folder, boolean temporary, FileClaim lock) implements AutoCloseable {
    private static final String LOCK = "sweep.lock";
    private static final String OURS = "[0-9a-f]{32}\\.(case|\\d+\\.part)";

    private static final AtomicLong DRAFTS = new AtomicLong();

    /** Without a checkpoint, the folder is a temporary one that goes when it is closed. */
    static CaseStore open(Optional<Path> checkpoint, Monitor monitor) {
        try {
            Path folder = checkpoint.isPresent() ? checkpoint.get() : Files.createTempDirectory("mhd-sweep");
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            FileClaim lock = FileClaim.take(folder.resolve(LOCK), checkpoint.isPresent() ? monitor : Monitor.SILENT)
                    .orElseThrow(() -> new Refusal("Another sweep is using the checkpoint " + folder
                            + ". Wait for it, or give this one another folder."));
            return new CaseStore(folder, checkpoint.isEmpty(), lock);
        } catch (IOException fault) {
            throw refusal("make", checkpoint.orElse(Path.of(System.getProperty("java.io.tmpdir"))), fault);
        }
    }

    /** Deletes the stored cases, and the folder if nothing else is in it, unless another sweep has taken them up. */
    static void discard(Path checkpoint) {
        try {
            if (Files.isDirectory(checkpoint)) {
                FileClaim.take(checkpoint.resolve(LOCK), Monitor.SILENT)
                        .ifPresent(lock -> new CaseStore(checkpoint, true, lock).close());
            }
        } catch (IOException fault) {
            throw refusal("delete", checkpoint, fault);
        }
    }

    /** Whether a sweep may replace or delete a file of this name in its folder. */
    static boolean isOurs(String name) {
        return name.equals(LOCK) || name.matches(OURS);
    }

    CaseFile.Verdict judge(Job job, Monitor monitor) {
        Path file = file(job);
        try {
            CaseFile.Verdict verdict = Files.exists(file) ? CaseFile.judge(file, job) : CaseFile.Verdict.RETRY;
            if (verdict == CaseFile.Verdict.DAMAGED || verdict == CaseFile.Verdict.OTHER_VERSION) {
                String fault = verdict == CaseFile.Verdict.DAMAGED ? "is damaged" : "is in another release's format";
                monitor.warn("The stored case " + file + " " + fault + ", so the case is run again.");
            }
            return verdict;
        } catch (IOException fault) {
            throw refusal("read", file, fault);
        }
    }

    /** It is not forced to the disk, which takes longer than a small case: its checksum shows what a crash has lost. */
    void save(Job job, AtomicFile.Content content) {
        Path draft = folder.resolve(job.hash() + "." + DRAFTS.incrementAndGet() + ".part");
        try {
            try {
                try (OutputStream out = Files.newOutputStream(draft)) {
                    content.writeTo(out);
                }
                AtomicFile.move(draft, file(job));
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException fault) {
            throw refusal("write", folder, fault);
        }
    }

    void read(Job job, BiFunction<String, List<String>, Consumer<@Nullable Object[]>> takers) {
        try {
            CaseFile.read(file(job), takers);
        } catch (IOException fault) {
            throw refusal("read", file(job), fault);
        }
    }

    @Override
    public void close() {
        try {
            boolean empty;
            try (lock) {
                empty = tidy();
            }
            if (empty) {
                AtomicFile.delete(folder.resolve(LOCK));
                if (!Files.isSymbolicLink(folder)) {
                    Files.delete(folder);
                }
            }
        } catch (DirectoryNotEmptyException holdsOtherFiles) {
            // They are not ours to delete.
        } catch (IOException fault) {
            throw refusal("tidy", folder, fault);
        }
    }

    /** Deletes the drafts that a killed sweep left, or all that is ours. Tells whether no case is left. */
    private boolean tidy() throws IOException {
        boolean empty = true;
        for (Path file : FileLookup.named(folder, OURS)) {
            if (temporary || file.toString().endsWith(".part")) {
                AtomicFile.delete(file);
            } else {
                empty = false;
            }
        }
        return empty;
    }

    private Path file(Job job) {
        return folder.resolve(job.hash() + ".case");
    }

    private static Refusal refusal(String verb, Path place, IOException fault) {
        return new Refusal(
                "Cannot " + verb + " " + place + ", where the sweep keeps its finished cases (" + fault
                        + "). Free some disk space, or set checkpoint to another folder.",
                fault);
    }
}
