package org.mhdnodes.vtk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.csv.FileFaults;
import org.mhdnodes.state.Grid;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Table;

/** The cells of a VTK file, or of raw ones: x, y and the arrays. Each pass reads the file anew, and holds a buffer for each array. */
@Internal
public final class VtkTable implements Table {
    static final int MAX_COLUMNS = 1000;

    private static final int PROBE_BYTES = 512;

    /** How either kind of file starts once a shell or an editor on Windows has put a zero beside each letter. */
    private static final Pattern IN_UTF_16 = Pattern.compile("v\0t\0k\0 \0D\0|<\0V\0T\0K\0");

    private final Path file;
    private final Grid grid;
    private final List<DataArray> arrays;
    private final String title;
    private final Map<String, String> fields;
    private final List<Column> columns;

    VtkTable(Path file, Grid grid, List<DataArray> arrays, String title, Map<String, String> fields) {
        this.file = file;
        this.grid = grid;
        this.arrays = arrays;
        this.title = title;
        this.fields = fields;
        this.columns = Stream.concat(Stream.of("x", "y"), arrays.stream().flatMap(array -> array.columns().stream()))
                .filter(name -> !name.isEmpty())
                .map(Column::number)
                .toList();
        if (arrays.isEmpty() || columns.size() > MAX_COLUMNS) {
            throw FileFaults.reading(
                    file,
                    arrays.isEmpty()
                            ? "it has no values for its cells, and may be cut off"
                            : "it has more than " + MAX_COLUMNS + " variables");
        }
    }

    /** Arrays that stand in files without any header. */
    public static VtkTable of(Path file, Grid grid, List<DataArray> arrays) {
        return new VtkTable(file, grid, arrays, "", Map.of());
    }

    /** With the variables of another file on the same mesh. */
    public VtkTable with(VtkTable other) {
        if (!other.grid.equals(grid)) {
            throw FileFaults.reading(other.file, "its mesh is not that of " + file.getFileName());
        }
        return new VtkTable(
                file,
                grid,
                Stream.concat(arrays.stream(), other.arrays.stream()).toList(),
                title,
                fields);
    }

    /** The snapshots of a .vtk, .vti, .vts or .pvd file, known by how it starts; none for any other file. */
    public static List<VtkTable> open(Path file, Monitor monitor) {
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(PROBE_BYTES), StandardCharsets.UTF_8).replace("\ufeff", "");
            if (IN_UTF_16.matcher(start).find()) {
                throw FileFaults.reading(file, "it is saved as UTF-16 (\"Unicode\"). Save it as UTF-8");
            }
            if (start.regionMatches(true, 0, "# vtk DataFile", 0, 14)) {
                return List.of(LegacyReader.read(file, monitor));
            }
            return start.strip().startsWith("<") && start.contains("<VTKFile")
                    ? XmlReader.read(file, monitor)
                    : List.of();
        } catch (IOException fault) {
            throw FileFaults.reading(file, fault);
        }
    }

    public Path file() {
        return file;
    }

    public Grid grid() {
        return grid;
    }

    public String title() {
        return title;
    }

    /** A single value for the whole file, such as its time, by its name in lower case. */
    public Optional<String> field(String name) {
        return Optional.ofNullable(fields.get(name));
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public long estimatedRows() {
        return grid.cells();
    }

    @Override
    public Cursor rows() {
        return new CellCursor();
    }

    private final class CellCursor implements Cursor {
        private final Map<Path, FileChannel> channels = new HashMap<>();
        private final List<VtkInput> inputs = new ArrayList<>();

        /** Where VTK's resampling found no value, it writes 0 and marks that in this column. */
        private final int mask = indexOf("vtkValidPointMask");

        private final double[] values = new double[columns.size()];
        private int cell = -1;

        CellCursor() {
            for (DataArray array : arrays) {
                FileChannel channel = channels.computeIfAbsent(array.file(), this::open);
                inputs.add(new VtkInput(array.file(), channel, array.offset()));
            }
        }

        private FileChannel open(Path source) {
            try {
                return FileChannel.open(source);
            } catch (IOException fault) {
                close();
                throw FileFaults.reading(source, fault);
            }
        }

        @Override
        public boolean next() {
            if (cell + 1 == grid.cells()) {
                return false;
            }
            cell++;
            values[0] = grid.x().centre(cell % grid.nx());
            values[1] = grid.y().centre(cell / grid.nx());
            int column = 2;
            for (int at = 0; at < arrays.size(); at++) {
                DataArray array = arrays.get(at);
                for (String name : array.columns()) {
                    double value = inputs.get(at).number(array.type(), array.order());
                    if (!name.isEmpty()) {
                        values[column++] = value;
                    }
                }
            }
            if (mask >= 0 && values[mask] == 0) {
                Arrays.fill(values, 2, values.length, Double.NaN);
            }
            return true;
        }

        @Override
        public boolean isMissing(int column) {
            return Double.isNaN(values[column]);
        }

        @Override
        public double number(int column) {
            return values[column];
        }

        @Override
        public String text(int column) {
            return isMissing(column) ? "" : Double.toString(values[column]);
        }

        @Override
        public String place() {
            return "Cell " + (cell + 1) + " of " + file.getFileName();
        }

        @Override
        public void close() {
            try {
                for (FileChannel channel : channels.values()) {
                    channel.close();
                }
            } catch (IOException fault) {
                throw FileFaults.reading(file, fault);
            }
        }
    }
}
