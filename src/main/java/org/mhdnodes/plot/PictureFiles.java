package org.mhdnodes.plot;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Overwriting;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.csv.AtomicFile;

/** Saves a plot: its last frame as one file, and, if there are several, each frame as a numbered one. */
public final class PictureFiles implements Consumer<Picture> {
    private final Path last;
    private final Path frames;
    private final Monitor monitor;

    /** Frames of "rho.png" are "rho-0000.png", "rho-0001.png" and so on. */
    public PictureFiles(Path last, Path frames, Monitor monitor) {
        this.last = last;
        this.frames = frames;
        this.monitor = monitor;
    }

    /** The format that a file's name asks for. */
    public static Picture.Format formatOf(Path file) {
        return Stream.of(Picture.Format.values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + format.extension()))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal("The picture's file is " + Words.quoted(String.valueOf(file.getFileName()))
                                + ", but its name must end in .png or .svg."));
    }

    /** Refuses if saving a plot of so many frames would replace a file. */
    public void requireFree(int count) {
        Overwriting.requireFree(last, false);
        for (int index = 0; count > 1 && index < count; index++) {
            Overwriting.requireFree(numbered(index, count), false);
        }
    }

    @Override
    public void accept(Picture picture) {
        if (picture.count() > 1) {
            AtomicFile.write(numbered(picture.index(), picture.count()), out -> out.write(picture.bytes()));
        }
        if (picture.isLast()) {
            AtomicFile.write(last, out -> out.write(picture.bytes()));
            Path stale = numbered(picture.count(), picture.count());
            if (picture.count() > 1 && Files.exists(stale)) {
                monitor.warn("The frames from " + stale + " on are left from an earlier, longer series.");
            }
        }
    }

    private Path numbered(int index, int count) {
        String name = String.valueOf(frames.getFileName());
        int dot = name.lastIndexOf('.');
        int digits = Math.max(4, Integer.toString(count - 1).length());
        String number = String.format(Locale.ROOT, "-%0" + digits + "d", index);
        return frames.resolveSibling(name.substring(0, dot) + number + name.substring(dot));
    }
}
