package org.mhdnodes.vtk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Markup;
import org.mhdnodes.core.Overwriting;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.csv.AtomicFile;
import org.mhdnodes.csv.FileLookup;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Frame;
import org.mhdnodes.state.Grid;

/**
 * A .pvd file and, beside it, a .vti file for each snapshot, or a .vts file if its mesh is curved or stretched. All are written as drafts, and take their names only on
 * {@link #commit}, so that a failure on the way leaves an older series as it was.
 */
public final class TimeSeries implements AutoCloseable {
    public static final String EXTENSION = ".pvd";

    private final Path index;
    private final boolean overwrite;
    private final List<Path> images = new ArrayList<>();
    private final List<Path> leftOver;
    private final Map<Path, Path> drafts = new LinkedHashMap<>();
    private final StringBuilder entries = new StringBuilder();

    /** Refuses at once if one of the files is in the way. */
    public TimeSeries(Path index, int snapshots, boolean overwrite) {
        this(index, Collections.nCopies(snapshots, new Grid(new Axis(1, 0, 0), new Axis(1, 0, 0))), overwrite);
    }

    /** For snapshots on these meshes. */
    @Internal
    public TimeSeries(Path index, List<Grid> meshes, boolean overwrite) {
        this.index = index;
        this.overwrite = overwrite;
        String name = String.valueOf(index.getFileName());
        String stem = name.substring(0, name.length() - EXTENSION.length());
        for (Grid mesh : meshes) {
            String number = String.format(Locale.ROOT, "_%04d", images.size());
            images.add(index.resolveSibling(stem + number + (mesh.isPlain() ? ".vti" : ".vts")));
        }
        Overwriting.requireFree(index, overwrite);
        this.leftOver = leftOver(index.resolveSibling(""), stem, Set.copyOf(images));
        Stream.concat(images.stream(), leftOver.stream()).forEach(image -> Overwriting.requireFree(image, overwrite));
    }

    /** The images of an earlier series that this one does not replace. ParaView would show them as part of it. */
    private static List<Path> leftOver(Path folder, String stem, Set<Path> current) {
        String numbered = Pattern.quote(stem) + "_(\\d{4}|[1-9]\\d{4})\\.vt[is]";
        List<Path> found = Files.isDirectory(folder) ? FileLookup.named(folder, numbered) : List.of();
        return found.stream()
                .filter(file -> !current.contains(file) && ImageFile.isOurs(file))
                .toList();
    }

    /** The file of a snapshot, counted from 0. */
    public Path image(int snapshot) {
        return images.get(snapshot);
    }

    /** Writes the next snapshot. */
    public void add(Frame frame) {
        add(frame, Map.of());
    }

    /** With what holds for all its cells: the number gamma, and texts such as the boundary. */
    @Internal
    public void add(Frame frame, Map<String, String> constants) {
        Path image = images.get(drafts.size());
        AtomicFile.write(draftOf(image), out -> ImageFile.write(frame, constants, out));
        entries.append("    <DataSet timestep=\"%s\" part=\"0\" file=\"%s\"/>\n"
                .formatted(frame.time(), Markup.escape(String.valueOf(image.getFileName()))));
    }

    /** Gives the files their names, the .pvd file last, and deletes what is left of an earlier series. */
    public void commit() {
        String text = """
                <?xml version="1.0" encoding="UTF-8"?>
                <VTKFile type="Collection" version="1.0" byte_order="LittleEndian">
                  <Collection>
                %s  </Collection>
                </VTKFile>
                """.formatted(entries);
        AtomicFile.write(draftOf(index), out -> out.write(text.getBytes(UTF_8)));
        drafts.keySet().forEach(file -> Overwriting.requireFree(file, overwrite));
        drafts.forEach(this::rename);
        drafts.clear();
        for (Path image : leftOver) {
            try {
                AtomicFile.delete(image);
            } catch (IOException fault) {
                throw new Refusal(
                        "The series is written, but " + image + " of an earlier one cannot be deleted.", fault);
            }
        }
    }

    /** Deletes the drafts of a series that was not committed. */
    @Override
    public void close() {
        drafts.values().forEach(draft -> draft.toFile().delete());
    }

    private Path draftOf(Path file) {
        return drafts.computeIfAbsent(file, key -> file.resolveSibling("mhd-" + UUID.randomUUID() + ".part"));
    }

    private void rename(Path file, Path draft) {
        try {
            if (overwrite) {
                AtomicFile.move(draft, file);
            } else {
                Files.move(draft, file);
            }
        } catch (IOException fault) {
            throw new Refusal("Cannot write " + file + ". Close any program that has it open, and try again.", fault);
        }
    }
}
