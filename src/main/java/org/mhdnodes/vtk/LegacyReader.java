package org.mhdnodes.vtk;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.csv.FileFaults;
import org.mhdnodes.state.Grid;

/** Finds the mesh and the arrays of a legacy .vtk file, and checks that the file holds what it announces. */
final class LegacyReader {
    private static final int VALUES_PROBED = 4096;
    private static final String AXES = "xyz";

    private final Path file;
    private final FileChannel channel;
    private final long size;
    private final Monitor monitor;
    private final VtkInput in;
    private final Map<String, String> fields = new HashMap<>();
    private final List<DataArray> ofCells = new ArrayList<>();
    private final List<DataArray> ofPoints = new ArrayList<>();
    private final Map<Integer, MeshLines> lines = new HashMap<>();
    private final int[] points = new int[3];
    private final double[] origin = new double[3];
    private final double[] spacing = {Double.NaN, Double.NaN, Double.NaN};
    private @Nullable ByteOrder order;
    private @Nullable List<DataArray> section;
    private long tuples;
    private String line = "";

    private LegacyReader(Path file, FileChannel channel, Monitor monitor) throws IOException {
        this.file = file;
        this.channel = channel;
        this.size = channel.size();
        this.monitor = monitor;
        this.in = new VtkInput(file, channel, 0);
    }

    static VtkTable read(Path file, Monitor monitor) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return new LegacyReader(file, channel, monitor).table();
        }
    }

    private VtkTable table() {
        in.line();
        String title = in.line();
        order = switch (nextKeyword()) {
            case "BINARY" -> ByteOrder.BIG_ENDIAN;
            case "ASCII" -> null;
            default -> throw unexpected();
        };
        while (in.hasMore()) {
            monitor.checkCancelled();
            readEntry(nextKeyword());
        }
        if (fields.getOrDefault("geometry", "").matches("[1-9]\\.0")) {
            throw refusal(
                    "its field GEOMETRY says that it is not Cartesian, in a code of numbers that is not known here");
        }
        boolean atPoints = ofCells.isEmpty() && !ofPoints.isEmpty();
        Grid grid = MeshLines.grid(
                file, IntStream.range(0, 3).mapToObj(this::linesAlong).toList(), atPoints);
        if (!ofPoints.isEmpty()) {
            monitor.warn("The file " + file.getFileName()
                    + (atPoints
                            ? " has its values at points. Each point is taken as the centre of a cell, so the domain"
                                    + " reaches half a cell beyond them."
                            : " has values at points, such as "
                                    + Words.quoted(ofPoints.get(0).columns().get(0))
                                    + ". They are left out, and only those of its cells are read."));
        }
        return new VtkTable(file, grid, atPoints ? ofPoints : ofCells, title, fields);
    }

    private void readEntry(String keyword) {
        switch (keyword) {
            case "DATASET" -> {
                if (!word(1).matches("(?i)RECTILINEAR_GRID|STRUCTURED_POINTS|STRUCTURED_GRID")) {
                    throw refusal("its mesh is of the kind " + Words.quoted(word(1)) + ", as refined meshes are. Only"
                            + " STRUCTURED_POINTS, RECTILINEAR_GRID and STRUCTURED_GRID can be read");
                }
            }
            case "DIMENSIONS" -> {
                if (points[0] > 0) {
                    throw unexpected();
                }
                Arrays.setAll(points, axis -> count(axis + 1));
            }
            case "ORIGIN" -> Arrays.setAll(origin, axis -> real(axis + 1));
            case "SPACING", "ASPECT_RATIO" -> Arrays.setAll(spacing, axis -> real(axis + 1));
            case "X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES" -> readCoordinates(keyword.charAt(0) - 'X');
            case "POINTS" -> readPoints();
            case "CELL_DATA" -> startSection(ofCells, 1);
            case "POINT_DATA" -> startSection(ofPoints, 0);
            case "SCALARS" -> {
                String name = word(1);
                NumberType type = type(2);
                int components = words().length > 3 ? count(3) : 1;
                if (!nextKeyword().equals("LOOKUP_TABLE")) {
                    throw unexpected();
                }
                addArray(name, components, type);
            }
            case "VECTORS", "NORMALS" -> addArray(word(1), 3, type(2));
            case "TENSORS" -> addArray(word(1), 9, type(2));
            case "FIELD" -> readField(count(2));
            case "METADATA" -> skipMetadata();
            default -> throw unexpected();
        }
    }

    private void readCoordinates(int axis) {
        int count = count(1);
        NumberType type = type(2);
        requireCount(count, points[axis]);
        requireRoom(count, type);
        requireByteOrder(tried -> rise(probe(count, type, tried)));
        Heap.require((long) Double.BYTES * count, "A mesh of " + count + " cells along one side");
        double[] values = new double[count];
        Arrays.setAll(values, k -> in.number(type, order));
        lines.put(axis, MeshLines.of(file, AXES.substring(axis, axis + 1), values, precision(type)));
    }

    private void readPoints() {
        int count = count(1);
        NumberType type = type(2);
        requireCount(count, (double) points[0] * points[1] * points[2]);
        requireRoom(3L * count, type);
        if (points[2] > 2) {
            throw refusal("its mesh is 3-D. Write a slice in the plane of x and y");
        }
        Heap.require(2L * Double.BYTES * count, "A mesh of " + count + " points");
        double[][] plane = new double[2][count / points[2]];
        for (long k = 0; k < 3L * count; k++) {
            double value = in.number(type, order);
            if (k % 3 < 2 && k / 3 < plane[0].length) {
                plane[(int) (k % 3)][(int) (k / 3)] = value;
            }
        }
        MeshPoints mesh = MeshPoints.of(file, plane[0], plane[1], points[0], Math.max(1e-15, precision(type)));
        IntStream.range(0, 3).forEach(axis -> lines.put(axis, mesh.lines().get(axis)));
        if (mesh.geometry().isCurved()) {
            fields.put("geometry", mesh.geometry().label());
        }
    }

    /** The relative error of a coordinate as it is stored. */
    private double precision(NumberType type) {
        return order == null ? 5e-6 : type == NumberType.FLOAT ? 6e-8 : 2e-16;
    }

    private MeshLines linesAlong(int axis) {
        MeshLines listed = lines.get(axis);
        if (listed != null) {
            return listed;
        }
        if (points[axis] == 0 || Double.isNaN(spacing[axis])) {
            throw refusal("it does not give its mesh along " + AXES.charAt(axis) + ", and may be cut off");
        }
        return new MeshLines(points[axis], origin[axis], origin[axis] + (points[axis] - 1) * spacing[axis]);
    }

    private void startSection(List<DataArray> arrays, int fewerThanPoints) {
        section = arrays;
        tuples = count(1);
        requireCount(
                tuples,
                Arrays.stream(points)
                        .mapToDouble(count -> count == 1 ? 1 : count - fewerThanPoints)
                        .reduce(1, (a, b) -> a * b));
    }

    /** Before the cells' data a field holds facts such as the time. Among them, it holds further arrays. */
    private void readField(int entries) {
        for (int entry = 0; entry < entries; entry++) {
            if (nextKeyword().equals("METADATA")) {
                skipMetadata();
                nextKeyword();
            }
            long count = (long) count(1) * count(2);
            String name = word(0).toLowerCase(Locale.ROOT).replace("timevalue", "time");
            boolean fact = section == null && count == 1 && fields.size() < VtkTable.MAX_COLUMNS;
            if (word(3).matches("(?i)(utf8_)?string")) {
                for (long k = 0; k < count; k++) {
                    String text = in.text(order != null);
                    if (fact) {
                        fields.put(name, text);
                    }
                }
            } else if (section != null) {
                requireCount(count(2), (double) tuples);
                addArray(word(0), count(1), type(3));
            } else if (fact) {
                fields.put(name, Double.toString(in.number(type(3), order)));
            } else {
                skip(count, type(3));
            }
        }
    }

    private void skipMetadata() {
        do {
            line = in.line();
        } while (!line.isEmpty());
    }

    private void addArray(String name, int components, NumberType type) {
        if (section == null || components > VtkTable.MAX_COLUMNS || section.size() > VtkTable.MAX_COLUMNS) {
            throw unexpected();
        }
        if (section.isEmpty()) {
            requireRoom(tuples * components, type);
            requireByteOrder(tried -> arePlausible(probe(tuples * components, type, tried), type));
        }
        if (!name.equals("vtkGhostType")) { // It is VTK's own note, and would pass for the cells' only variable.
            section.add(new DataArray(
                    file, DataArray.componentsOf(name.replace("%20", " "), components), type, in.position(), order));
        }
        skip(tuples * components, type);
    }

    private void skip(long count, NumberType type) {
        requireRoom(count, type);
        if (order != null) {
            in.seek(in.position() + count * type.bytes);
            return;
        }
        for (long k = 0; k < count; k++) {
            in.number(type, null);
        }
        if (in.position() == size) {
            monitor.warn("The file " + file.getFileName() + " ends without a line end. If it is cut off there, its"
                    + " last value is wrong.");
        }
    }

    private void requireRoom(long count, NumberType type) {
        if (count > (size - in.position()) / (order == null ? 1 : type.bytes)) {
            throw refusal("it is cut off, or its header is wrong. After " + Words.quoted(line) + " it must hold "
                    + count + " values, but only " + (size - in.position()) + " bytes follow");
        }
    }

    private void requireCount(long count, double expected) {
        if (count != expected) {
            throw refusal("its line " + Words.quoted(line) + " does not fit its DIMENSIONS, " + points[0] + " "
                    + points[1] + " " + points[2]);
        }
    }

    /** The format is big-endian, but some writers forget to swap. Their numbers then come out absurd. */
    private void requireByteOrder(Predicate<ByteOrder> makesSense) {
        if (order != null && !makesSense.test(ByteOrder.BIG_ENDIAN) && makesSense.test(ByteOrder.LITTLE_ENDIAN)) {
            throw refusal("its numbers are in little-endian byte order, but those of a .vtk file must be big-endian");
        }
    }

    private double[] probe(long count, NumberType type, ByteOrder tried) {
        VtkInput ahead = new VtkInput(file, channel, in.position());
        double[] values = new double[(int) Math.min(count, VALUES_PROBED)];
        Arrays.setAll(values, k -> ahead.number(type, tried));
        return values;
    }

    private static boolean rise(double[] values) {
        return IntStream.range(1, values.length).allMatch(k -> values[k] > values[k - 1]);
    }

    private static boolean arePlausible(double[] values, NumberType type) {
        double largest = type == NumberType.FLOAT ? 1e37 : 1e200;
        return Arrays.stream(values)
                .map(Math::abs)
                .allMatch(size -> size == 0 || (size > 1 / largest && size < largest));
    }

    private String nextKeyword() {
        in.hasMore();
        line = in.line();
        return word(0).toUpperCase(Locale.ROOT);
    }

    private String[] words() {
        return line.split("\\s+", -1);
    }

    private String word(int index) {
        if (index >= words().length) {
            throw unexpected();
        }
        return words()[index];
    }

    private int count(int index) {
        if (!word(index).matches("0*+[1-9]\\d{0,8}")) {
            throw refusal("its line " + Words.quoted(line) + " gives a size that no file can hold");
        }
        return Integer.parseInt(word(index));
    }

    private double real(int index) {
        try {
            return Double.parseDouble(word(index));
        } catch (NumberFormatException malformed) {
            throw unexpected();
        }
    }

    private NumberType type(int index) {
        return NumberType.named(word(index))
                .orElseThrow(() -> refusal("its line " + Words.quoted(line) + " names no type of number"));
    }

    private Refusal unexpected() {
        return refusal("it has " + Words.quoted(line.replaceAll("[^ -~]", "?")) + " where the next part of a VTK file"
                + " should start. It is damaged, or a size in its header is not that of its data");
    }

    private Refusal refusal(String fault) {
        return FileFaults.reading(file, fault);
    }
}
