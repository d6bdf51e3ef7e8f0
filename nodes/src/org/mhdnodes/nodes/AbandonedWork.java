package org.mhdnodes.nodes;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.sweep.Sweep;

/** Clears the home folder of the checkpoints of runs and sweeps that were stopped and never resumed. */
@Internal
public final class AbandonedWork {
    /** The end of the help for a setting that names a place for such work. */
    public static final String HELP = " Unfinished work in your home folder is deleted after 30 days without use.";

    private static final Duration KEPT_FOR = Duration.ofDays(30);

    private AbandonedWork() {}

    /** To be called after a run, which has then had its chance to resume. A sweep's cases go all together. */
    public static void clear(Path folder, Monitor monitor) {
        long limit = Instant.now().minus(KEPT_FOR).toEpochMilli();
        for (File entry : list(folder.toFile())) {
            List<File> files = list(entry);
            boolean ours = entry.isFile()
                    ? entry.getName().contains(".checkpoint")
                    : !Files.isSymbolicLink(entry.toPath())
                            && files.stream().allMatch(file -> Sweep.isStoredWork(file.getName()));
            if (ours
                    && entry.lastModified() < limit
                    && files.stream().allMatch(file -> file.lastModified() < limit)
                    && files.stream().allMatch(File::delete)
                    && entry.delete()) {
                monitor.inform("Deleted " + entry + ", which no run has used for " + KEPT_FOR.toDays() + " days.");
            }
        }
    }

    private static List<File> list(File folder) {
        return List.of(Objects.requireNonNullElse(folder.listFiles(), new File[0]));
    }
}
