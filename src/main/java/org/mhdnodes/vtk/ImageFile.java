package org.mhdnodes.vtk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.core.Markup;
import org.mhdnodes.csv.FileLookup;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Frame;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.MeshColumns;

/**
 * Writes a snapshot as one of VTK's XML files, with the cells' values appended as raw doubles: image data (.vti) for a
 * uniform Cartesian mesh, and for any other a structured grid (.vts) in its true shape.
 */
final class ImageFile {
    private static final List<Array> VECTORS = List.of(
            new Array("velocity", List.of("u", "v", "w")), new Array("magnetic_field", List.of("b1", "b2", "b3")));

    /** An attribute of ours: the outermost cell centres, which an origin and a spacing give only to round-off. */
    static final String CENTRES = "Centres";

    /** An attribute of ours, with X or Y after it: the centres of a stretched axis, and then its widths. */
    static final String CELLS = "Cells";

    /** An attribute of ours on a vector that is there only to be looked at. */
    static final String SHOWN_ONLY = "ShownOnly";

    /** An attribute of ours, with an index after it: the table's column that a component holds. */
    static final String COLUMN = "Column";

    private static final String START = """
            <?xml version="1.0" encoding="UTF-8"?>
            <VTKFile type="%s" version="1.0" byte_order="LittleEndian" header_type="UInt64">
            """;

    private static final int BUFFER_BYTES = 1 << 16;

    /** A scalar or a vector, and the column of each of its components. */
    private record Array(String name, List<String> columns) {
        long bytes(Grid grid) {
            return (long) Double.BYTES * columns.size() * grid.cells();
        }
    }

    private ImageFile() {}

    /** Whether a file starts as ours do. VTK's own writer names no encoding. */
    static boolean isOurs(Path file) {
        String start = FileLookup.start(file, 2 * START.length());
        return Stream.of("ImageData", "StructuredGrid").map(START::formatted).anyMatch(start::startsWith);
    }

    static void write(Frame frame, Map<String, String> constants, OutputStream out) throws IOException {
        Grid grid = frame.grid();
        List<Array> arrays = arrays(frame.names(), grid.geometry().isCurved());
        out.write(header(frame, constants, arrays).getBytes(UTF_8));
        for (Array array : arrays) {
            writeValues(grid.cells(), components(frame, array), out);
        }
        if (!grid.isPlain()) {
            writeValues((grid.nx() + 1) * (grid.ny() + 1), corners(grid), out);
        }
        out.write("\n  </AppendedData>\n</VTKFile>\n".getBytes(UTF_8));
    }

    /**
     * The vectors of which there is any component, and every other column as a scalar. On a curved mesh a vector is
     * turned into the picture's directions, so its components along the mesh are scalars too.
     */
    private static List<Array> arrays(List<String> columns, boolean curved) {
        List<Array> vectors = VECTORS.stream()
                .filter(vector -> vector.columns().stream().anyMatch(columns::contains))
                .toList();
        Set<String> taken = new HashSet<>();
        vectors.forEach(vector -> taken.add(vector.name()));
        List<Array> arrays = new ArrayList<>();
        for (String column : columns) {
            if (curved || vectors.stream().noneMatch(vector -> vector.columns().contains(column))) {
                String name = Markup.printable(column);
                while (name.isBlank() || !taken.add(name)) {
                    name += "_"; // VTK drops an array whose name another has.
                }
                arrays.add(new Array(name, List.of(column)));
            }
        }
        arrays.addAll(vectors);
        return arrays;
    }

    private static String header(Frame frame, Map<String, String> constants, List<Array> arrays) {
        Grid grid = frame.grid();
        StringBuilder entries = new StringBuilder();
        long offset = 0;
        for (Array array : arrays) {
            entries.append(
                    "        <DataArray type=\"Float64\" Name=\"%s\" NumberOfComponents=\"%s\" format=\"appended\" offset=\"%s\"%s/>\n"
                            .formatted(
                                    Markup.escape(array.name()),
                                    array.columns().size(),
                                    offset,
                                    columnsOf(array, frame)));
            offset += Long.BYTES + array.bytes(grid);
        }
        String extent = "0 " + grid.nx() + " 0 " + grid.ny() + " 0 0";
        String kind = grid.isPlain() ? "ImageData" : "StructuredGrid";
        Map<String, String> fields = new LinkedHashMap<>(constants);
        if (grid.geometry().isCurved()) {
            fields.put(MeshColumns.GEOMETRY, grid.geometry().label());
        }
        String points = """
                      <Points>
                        <DataArray type="Float64" NumberOfComponents="3" format="appended" offset="%s"/>
                      </Points>
                """.formatted(offset);
        return START.formatted(kind)
                + """
                  <%1$s WholeExtent="%2$s" %3$s>
                    <FieldData>
                      <DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">%4$s</DataArray>
                %5$s    </FieldData>
                    <Piece Extent="%2$s">
                      <CellData%6$s>
                %7$s      </CellData>
                %8$s    </Piece>
                  </%1$s>
                  <AppendedData encoding="raw">
                    _\
                """.formatted(
                                kind,
                                extent,
                                meshAttributes(grid),
                                frame.time(),
                                fields.entrySet().stream()
                                        .map(entry -> field(entry.getKey(), entry.getValue()))
                                        .collect(Collectors.joining()),
                                active("Scalars", arrays, 1) + active("Vectors", arrays, 3),
                                entries,
                                grid.isPlain() ? "" : points);
    }

    private static String meshAttributes(Grid grid) {
        Axis x = grid.x();
        Axis y = grid.y();
        String centres = "%s=\"%s %s %s %s\"".formatted(CENTRES, x.first(), x.last(), y.first(), y.last());
        if (!grid.isPlain()) {
            return centres + cellsOf("X", x) + cellsOf("Y", y);
        }
        return "Origin=\"%1$s %2$s 0\" Spacing=\"%3$s %4$s %3$s\" %5$s"
                .formatted(face(x, y, 0), face(y, x, 0), spacing(x, y), spacing(y, x), centres);
    }

    private static String cellsOf(String name, Axis axis) {
        return axis.isUniform()
                ? ""
                : IntStream.range(0, 2 * axis.cells())
                        .mapToObj(k -> String.valueOf(k < axis.cells() ? axis.centre(k) : axis.width(k - axis.cells())))
                        .collect(Collectors.joining(" ", " " + CELLS + name + "=\"", "\""));
    }

    private static String columnsOf(Array array, Frame frame) {
        if (array.columns().size() > 1 && frame.grid().geometry().isCurved()) {
            return " " + SHOWN_ONLY + "=\"1\"";
        }
        return IntStream.range(0, array.columns().size())
                .filter(k -> frame.names().contains(array.columns().get(k)))
                .mapToObj(k ->
                        " " + COLUMN + k + "=\"" + Markup.escape(array.columns().get(k)) + "\"")
                .collect(Collectors.joining());
    }

    /** VTK spells a text as the numbers of its bytes, with a 0 at the end. */
    private static String field(String name, String value) {
        String entry = "      <%1$s type=\"%2$s\" Name=\"%3$s\" NumberOfTuples=\"1\" format=\"ascii\">%4$s</%1$s>\n";
        if (name.equals("gamma")) {
            return entry.formatted("DataArray", "Float64", name, value);
        }
        StringBuilder codes = new StringBuilder();
        for (byte code : value.getBytes(UTF_8)) {
            codes.append(code).append(' ');
        }
        return entry.formatted("Array", "String", name, codes + "0");
    }

    /** Names the first array of a kind as the one that a viewer shows first. */
    private static String active(String kind, List<Array> arrays, int components) {
        return arrays.stream()
                .filter(array -> array.columns().size() == components)
                .findFirst()
                .map(array -> " " + kind + "=\"" + Markup.escape(array.name()) + "\"")
                .orElse("");
    }

    /** A 1-D mesh has no thickness of its own, so its cells are made square. */
    private static double spacing(Axis axis, Axis other) {
        return axis.cells() > 1 ? axis.spacing() : other.isUniform() ? other.spacing() : other.width(other.cells() / 2);
    }

    private static double face(Axis axis, Axis other, int index) {
        return axis.cells() > 1 ? axis.face(index) : axis.first() + (index - 0.5) * spacing(axis, other);
    }

    /** A lone row of cells is drawn straight, whatever the geometry. */
    private static Geometry shape(Grid grid) {
        return grid.ny() > 1 ? grid.geometry() : Geometry.CARTESIAN;
    }

    private static List<IntToDoubleFunction> corners(Grid grid) {
        IntToDoubleFunction x = point -> face(grid.x(), grid.y(), point % (grid.nx() + 1));
        IntToDoubleFunction y = point -> face(grid.y(), grid.x(), point / (grid.nx() + 1));
        return List.of(
                point -> shape(grid).across(x.applyAsDouble(point), y.applyAsDouble(point)),
                point -> shape(grid).up(x.applyAsDouble(point), y.applyAsDouble(point)),
                point -> 0);
    }

    /** A component that the table lacks is 0. About an upright axis, phi points into the picture. */
    private static List<IntToDoubleFunction> components(Frame frame, Array array) {
        Grid grid = frame.grid();
        List<double[]> values = array.columns().stream()
                .map(column -> frame.names().contains(column) ? frame.values(column) : new double[grid.cells()])
                .toList();
        Geometry shape = shape(grid);
        if (values.size() == 1 || !shape.isCurved()) {
            return values.stream()
                    .<IntToDoubleFunction>map(own -> cell -> own[cell])
                    .toList();
        }
        Function<DoubleBinaryOperator, IntToDoubleFunction> along = direction -> cell -> {
            double angle = grid.y().centre(cell / grid.nx());
            return shape.hasAngle()
                    ? values.get(0)[cell] * direction.applyAsDouble(1, angle)
                            + values.get(1)[cell] * direction.applyAsDouble(1, angle + Math.PI / 2)
                    : direction.applyAsDouble(values.get(0)[cell], values.get(1)[cell]);
        };
        int outward = shape == Geometry.POLAR ? 1 : -1;
        return List.of(along.apply(shape::across), along.apply(shape::up), cell -> outward * values.get(2)[cell]);
    }

    private static void writeValues(int cells, List<IntToDoubleFunction> components, OutputStream out)
            throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        buffer.putLong((long) Double.BYTES * components.size() * cells);
        for (int cell = 0; cell < cells; cell++) {
            for (IntToDoubleFunction component : components) {
                if (!buffer.hasRemaining()) {
                    out.write(buffer.array());
                    buffer.clear();
                }
                buffer.putDouble(component.applyAsDouble(cell));
            }
        }
        out.write(buffer.array(), 0, buffer.position());
    }
}
