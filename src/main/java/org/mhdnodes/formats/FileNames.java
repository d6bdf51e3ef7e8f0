package org.mhdnodes.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.csv.FileLookup;

/** The files that a name stands for. */
public final class FileNames {
    private static final Pattern BLOCK = Pattern.compile("(.+\\.block)\\d+(\\..+\\.(?:vtk|tab))");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

    /** So that 9 comes before 10. */
    private static final Comparator<Path> BY_NUMBER = Comparator.comparing(file -> DIGITS.matcher(nameOf(file))
            .replaceAll(number -> "0".repeat(18 - number.group().length()) + number.group()));

    private FileNames() {}

    /** The files in a folder that have this name, in which * stands for any text. It is text, as Windows bars * in a path. */
    public static List<Path> matching(Path folder, String name) {
        if (!name.contains("*")) {
            return List.of(folder.resolve(name));
        }
        List<Path> files = list(folder, Pattern.quote(name).replaceAll("\\*+", "\\\\E.*\\\\Q"));
        if (files.isEmpty()) {
            throw new Refusal("No file in " + folder.toAbsolutePath() + " has a name like " + name + ".");
        }
        return files;
    }

    /** Athena++ writes a file for each block of its mesh. These are all that belong with one of them. */
    static List<Path> blocksOf(Path file) {
        Matcher block = BLOCK.matcher(nameOf(file));
        return block.matches() && Files.exists(file)
                ? list(file.resolveSibling(""), Pattern.quote(block.group(1)) + "\\d+" + Pattern.quote(block.group(2)))
                : List.of(file);
    }

    /** Whether these are blocks whose numbers show that others are absent. */
    static boolean lackBlocks(List<Path> blocks) {
        String last = nameOf(blocks.get(blocks.size() - 1));
        return BLOCK.matcher(last).matches() && !last.contains(".block" + (blocks.size() - 1) + ".");
    }

    private static List<Path> list(Path folder, String regex) {
        return FileLookup.named(folder, regex).stream().sorted(BY_NUMBER).toList();
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
