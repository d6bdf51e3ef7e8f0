package org.mhdnodes.csv;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mhdnodes.core.Internal;

/** Finds files by their names, and by how they start. Faults of the file system are refusals. */
@Internal
public final class FileLookup {
    private FileLookup() {}

    /** The files in a folder whose names match, in no order. */
    public static List<Path> named(Path folder, String regex) {
        Predicate<String> matches = Pattern.compile(regex).asMatchPredicate();
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> matches.test(String.valueOf(file.getFileName())) && Files.isRegularFile(file))
                    .toList();
        } catch (IOException fault) {
            throw FileFaults.reading(folder, fault);
        }
    }

    /** The first bytes of a file, with a letter for each. */
    public static String start(Path file, int bytes) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1);
        } catch (IOException fault) {
            throw FileFaults.reading(file, fault);
        }
    }
}
