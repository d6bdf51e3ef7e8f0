package org.mhdnodes.core;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** The check behind the setting overwrite. */
public final class Overwriting {
    private Overwriting() {}

    /** Refuses a folder, and a file that exists unless it may be replaced. */
    public static void requireFree(Path file, boolean overwrite) {
        if (Files.isDirectory(file)) {
            throw new Refusal("Cannot write " + file + ": it is a folder. Give another name.");
        }
        if (!overwrite && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw Refusal.naming(
                    "The file " + file + " exists. Give another name, or turn on the setting ",
                    "overwrite",
                    " to replace it.");
        }
    }
}
