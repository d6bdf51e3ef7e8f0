package org.mhdnodes.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.formats.FileNames;

/** Finds the files that a command reads. */
final class TableFiles {
    /** Stands for * where no path may hold one, as on Windows. It is a letter of Unicode's private area. */
    static final char WILDCARD = '\uf02a';

    private TableFiles() {}

    /** An argument as a path of the given file system. */
    static Path path(String argument, Function<String, Path> system) {
        try {
            return system.apply(argument);
        } catch (InvalidPathException barred) {
            return system.apply(argument.replace('*', WILDCARD));
        }
    }

    /** The files that an argument names: a * in its last part stands for any text. */
    static List<Path> find(Path argument) {
        String name = String.valueOf(argument.getFileName()).replace(WILDCARD, '*');
        return name.contains("*") && !Files.exists(argument)
                ? FileNames.matching(argument.resolveSibling(""), name)
                : List.of(stored(argument));
    }

    /** The file itself, or a copy of a pipe; "-" is standard input. */
    static Path stored(Path file) {
        try {
            if (file.toString().equals("-")) {
                return spool(System.in, "standard input");
            }
            if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
                try (InputStream pipe = Files.newInputStream(file)) {
                    return spool(pipe, "the pipe");
                }
            }
        } catch (IOException fault) {
            throw new Refusal("Cannot read " + file + ": " + fault.getMessage() + ".", fault);
        }
        return file;
    }

    /** A table is read more than once, which a stream cannot be. The name is the one that messages use. */
    private static Path spool(InputStream in, String name) throws IOException {
        Path folder = Files.createTempDirectory("mhd");
        Path copy = folder.resolve(name);
        folder.toFile().deleteOnExit();
        copy.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
        return copy;
    }
}
