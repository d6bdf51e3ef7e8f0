package org.mhdnodes.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.csv.AtomicFile;
import org.mhdnodes.csv.FileLookup;
import org.mhdnodes.ops.Norms;
import org.mhdnodes.ops.StandardPictures;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.table.Column;

/** The folder that {@code mhd run} fills. */
record RunFolder(Path path) {
    static final String STATES = "state.csv";
    static final String HISTORY = "history.csv";
    static final String INITIAL = "initial.csv";
    static final String NORMS = "norms.csv";
    static final String ERRORS = "errors.csv";
    static final String SLICE = "slice.csv";

    /** What a run writes once it has its states and its history, apart from its errors and frames. */
    private static final List<String> DERIVED = Lists.joined(
            List.of(INITIAL, NORMS, SLICE),
            StandardPictures.NAMES.stream().map(name -> name + ".png").toList());

    private static final String FRAMES = "frames";
    private static final String FRAME = "density-\\d{4,}\\.png";

    Path file(String name) {
        return path.resolve(name);
    }

    CommandFiles files() {
        CommandFiles files = new CommandFiles();
        Lists.joined(List.of(STATES, HISTORY, ERRORS, FRAMES), DERIVED)
                .forEach(name -> files.writes("--out", file(name)));
        return files;
    }

    /** Deletes what was derived from an earlier run's states, so that none of it can pass for this run's. */
    void clearDerived() {
        try {
            if (holdsNorms(file(ERRORS))) { // A sweep's results may have that name too.
                AtomicFile.delete(file(ERRORS));
            }
            for (String name : DERIVED) {
                if (Files.isRegularFile(file(name), LinkOption.NOFOLLOW_LINKS)) {
                    AtomicFile.delete(file(name));
                }
            }
            if (Files.isDirectory(file(FRAMES))) {
                for (Path frame : FileLookup.named(file(FRAMES), FRAME)) {
                    AtomicFile.delete(frame);
                }
            }
        } catch (IOException fault) {
            throw new Refusal(
                    "The run is stored in " + file(STATES) + ", but a file of an earlier run cannot be deleted ("
                            + fault.getMessage() + "). Close it, or give another folder.",
                    fault);
        }
    }

    private static boolean holdsNorms(Path file) {
        String header = String.join(",", Column.names(Norms.columns(StateWriter.COLUMNS)));
        return Files.isRegularFile(file) && header.equals(FileLookup.start(file, header.length()));
    }
}
