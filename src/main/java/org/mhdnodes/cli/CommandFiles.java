package org.mhdnodes.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.mhdnodes.checkpoint.Checkpoint;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.sweep.Sweep;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The files of one command. One that is written must be no other, or one result would replace or delete another. */
final class CommandFiles {
    /** Any other flag or argument that names a file is taken to read it. */
    private static final Set<String> WRITING = Set.of("--out", "--history", "--histories", "--states", "--slices");

    private static final Path STANDARD_STREAM = Path.of("-");
    private static final int MOST_LINKS = 40;

    /** Java knows that Windows ignores the case of letters, but not that macOS does. */
    private static final boolean IGNORES_CASE =
            System.getProperty("os.name", "").startsWith("Mac");

    private record FileUse(String role, Path file, Path real, boolean written) {}

    private final List<FileUse> uses = new ArrayList<>();

    /** The files that the command line names. Those that coincide are refused. */
    static CommandFiles of(CommandSpec command) {
        CommandFiles files = new CommandFiles();
        OptionSpec out = command.findOption("--out");
        if (out != null && out.getValue() == null) {
            files.add("--out", STANDARD_STREAM, true);
        }
        for (ArgSpec argument : command.args()) {
            String role = argument instanceof OptionSpec flag ? flag.longestName() : argument.paramLabel();
            Object value = argument.getValue();
            for (Object each : value instanceof Collection<?> several ? several : Collections.singleton(value)) {
                if (each instanceof Path file) {
                    files.add(role, file, WRITING.contains(role));
                }
            }
        }
        return files;
    }

    void writes(String role, Path file) {
        add(role, file, true);
    }

    /** In a folder, a run names its checkpoint by a hash, which no other file has. */
    void writesCheckpoint(SolverSettings settings) {
        settings.checkpoint()
                .filter(place -> !Files.isDirectory(place))
                .ifPresent(place -> Checkpoint.files(place).forEach(file -> writes("the checkpoint", file)));
    }

    /** A sweep's folder may hold other files, but none under a name that the sweep uses. */
    void storesCasesIn(Path folder) {
        Path real = real(folder);
        for (FileUse use : uses) {
            boolean inside = real.equals(use.real.getParent());
            if ((use.written && real.startsWith(use.real))
                    || (inside && Sweep.isStoredWork(String.valueOf(use.real.getFileName())))) {
                throw clash(use, "the checkpoint");
            }
        }
    }

    private void add(String role, Path file, boolean written) {
        if (written && file.toString().indexOf(TableFiles.WILDCARD) >= 0) {
            throw new Refusal("The name for " + role + " holds a *, which no file's name may.");
        }
        if (!written && (file.equals(STANDARD_STREAM) || !Files.isRegularFile(file))) {
            return; // A terminal can be read and written at once.
        }
        FileUse added = new FileUse(role, file, file.equals(STANDARD_STREAM) ? file : real(file), written);
        for (FileUse use : uses) {
            if ((written || use.written) && coincide(use, added)) {
                throw clash(
                        added.real.startsWith(use.real) ? use : added,
                        added.real.startsWith(use.real) ? role : use.role);
            }
        }
        uses.add(added);
    }

    /** A file that is to be the folder of another coincides with it too. */
    private static boolean coincide(FileUse one, FileUse other) {
        if (Files.isDirectory(one.file) || Files.isDirectory(other.file)) {
            return false; // Whatever writes there refuses a folder itself.
        }
        return one.real.startsWith(other.real) || other.real.startsWith(one.real);
    }

    private static Refusal clash(FileUse use, String otherRole) {
        String place = use.file.equals(STANDARD_STREAM) ? "standard output" : use.file.toString();
        return new Refusal(
                "Both " + use.role + " and " + otherRole + " would use " + place + ". Give each its own file.");
    }

    /** One name for a file, whatever links lead to it, and whether or not it exists yet. */
    private static Path real(Path file) {
        Path real = file.toAbsolutePath();
        try {
            for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(real); links++) {
                real = real.resolveSibling(Files.readSymbolicLink(real));
            }
            real = real.toFile().getCanonicalFile().toPath();
        } catch (IOException unreachable) {
            real = real.normalize(); // Opening the file will name the cause.
        }
        return IGNORES_CASE ? Path.of(real.toString().toLowerCase(Locale.ROOT)) : real;
    }
}
