package org.mhdnodes.vtk;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.csv.FileFaults;
import org.mhdnodes.csv.FileLookup;
import org.mhdnodes.state.Grid;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.IndexedCursor;
import org.mhdnodes.table.Table;

/** The cells of a VTK file, or of raw ones: x, y and the arrays. Each pass reads the file anew, and holds a buffer for each array. */
@Internal
public record VtkTable(Path file, Grid grid, List<DataArray> arrays, String title, Map<String, String> fields)
        implements Table {
    static final int MAX_COLUMNS = 1000;

    private static final int PROBE_BYTES = 512;

    /** How either kind of file starts once a shell or an editor on Windows has put a zero beside each letter. */
    private static final Pattern IN_UTF_16 = Pattern.compile("v\0t\0k\0 \0D\0|<\0V\0T\0K\0");

    public VtkTable {
        if (arrays.isEmpty()) {
            throw FileFaults.reading(file, "it has no values for its cells, and may be cut off");
        }
        if (names(arrays).size() + 2 > MAX_COLUMNS) {
            throw FileFaults.reading(file, "it has more than " + MAX_COLUMNS + " variables");
        }
    }

    private static List<String> names(List<DataArray> arrays) {
        return arrays.stream()
                .flatMap(array -> array.columns().stream())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** With the variables of another file on the same mesh. */
    public VtkTable with(VtkTable other) {
        if (!other.grid.equals(grid)) {
            throw FileFaults.reading(other.file, "its mesh is not that of " + file.getFileName());
        }
        return new VtkTable(file, grid, Lists.joined(arrays, other.arrays), title, fields);
    }

    /** The snapshots of a .vtk, .vti, .vts or .pvd file, known by how it starts; none for any other file. */
    public static List<VtkTable> open(Path file, Monitor monitor) {
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        try {
            String start =
                    FileLookup.start(file, PROBE_BYTES).replace("\u00ef\u00bb\u00bf", ""); // Less a byte order mark.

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

    /** A single value for the whole file, such as its time, by its name in lower case. */
    public Optional<String> field(String name) {
        return Optional.ofNullable(fields.get(name));
    }

    @Override
    public List<Column> columns() {
        return Column.numbers(Lists.joined(List.of("x", "y"), names(arrays)));
    }

    @Override
    public long estimatedRows() {
        return grid.cells();
    }

    @Override
    public Cursor rows() {
        Map<Path, FileChannel> channels = new HashMap<>();
        List<VtkInput> inputs = new ArrayList<>();
        for (DataArray array : arrays) {
            try {
                FileChannel channel = channels.containsKey(array.file())
                        ? channels.get(array.file())
                        : FileChannel.open(array.file());
                channels.put(array.file(), channel);
                inputs.add(new VtkInput(array.file(), channel, array.offset()));
            } catch (IOException fault) {
                close(channels.values());
                throw FileFaults.reading(array.file(), fault);
            }
        }
        return new IndexedCursor(columns(), "Cell", grid.cells(), cellsFrom(inputs)) {
            @Override
            public String place() {
                return super.place() + " of " + file.getFileName();
            }

            @Override
            public void close() {
                VtkTable.this.close(channels.values());
            }
        };
    }

    private IntFunction<IndexedCursor.RowCells> cellsFrom(List<VtkInput> inputs) {
        int mask =
                indexOf("vtkValidPointMask"); // Where VTK's resampling found no value, it writes 0 and marks that here.
        double[] values = new double[columns().size()];
        return cell -> {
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
            return at -> Double.isNaN(values[at]) || (at > 1 && mask >= 0 && values[mask] == 0) ? null : values[at];
        };
    }

    private void close(Collection<FileChannel> channels) {
        try {
            for (FileChannel channel : channels) {
                channel.close();
            }
        } catch (IOException fault) {
            throw FileFaults.reading(file, fault);
        }
    }
}
