package org.mhdnodes.csv;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;

/** Faults of the file system as sentences. Java's own messages often hold nothing but the path. */
@Internal
public final class FileFaults {
    private FileFaults() {}

    public static Refusal reading(Path file, IOException fault) {
        return new Refusal("Cannot read " + file + ": " + reason(fault) + ".", fault);
    }

    /** The fault completes "Cannot read flow.vtk: ". */
    public static Refusal reading(Path file, String fault) {
        return new Refusal("Cannot read " + file + ": " + fault + ".");
    }

    static Refusal writing(Path file, IOException fault) {
        return new Refusal("Cannot write " + file + ": " + reason(fault) + ".", fault);
    }

    private static String reason(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (fault instanceof AccessDeniedException) {
            return "permission is denied, or another program has it open";
        }
        if (fault instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is a file, not a folder";
        }
        String reason = fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
        return Objects.requireNonNullElse(reason, "the transfer was interrupted");
    }
}
