package org.mhdnodes.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.csv.FileFaults;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.Grid;
import org.mhdnodes.vtk.DataArray;
import org.mhdnodes.vtk.MeshLines;
import org.mhdnodes.vtk.NumberType;
import org.mhdnodes.vtk.VtkTable;

/**
 * One output of PLUTO, such as data.0003.dbl, with what PLUTO writes beside it: the mesh in grid.out, and the time and the
 * names of the variables in dbl.out, flt.out, vtk.out or tab.out.
 */
record PlutoRun(Path file, String ending, int number, String kind, Optional<Matcher> entry) {
    private static final Pattern DATA = Pattern.compile("(\\w+)(\\.(\\d{4,6})\\.(dbl|flt|vtk|tab))");
    private static final Pattern GEOMETRY = Pattern.compile("# GEOMETRY: +(\\w+)\\s*");

    /** After the output's number: its time, step length, step count, how it is split, its byte order, and its names. */
    private static final String ENTRY = " +(\\d\\.\\d+e[-+]\\d+) +\\S+ +\\d+ +(\\w+) +(little|big) +(\\S.*)";

    /** The field on the cells' faces, which has one value more along its own direction. */
    private static final Pattern STAGGERED = Pattern.compile("[Bb]x([123])s");

    /** The relative error of the edges in grid.out. */
    private static final double PRECISION = 1e-12;

    /** Empty unless the file is named as PLUTO's are. */
    static Optional<PlutoRun> of(Path file) {
        Matcher name = DATA.matcher(String.valueOf(file.getFileName()));
        if (!name.matches() || !Files.isRegularFile(file)) {
            return Optional.empty();
        }
        int number = Integer.parseInt(name.group(3));
        Optional<Matcher> entry = first(lines(file, name.group(4) + ".out"), Pattern.compile(number + ENTRY));
        return Optional.of(new PlutoRun(file, name.group(2), number, name.group(4), entry));
    }

    /** Whether the file holds numbers and nothing else. */
    boolean isRaw() {
        return kind.equals("dbl") || kind.equals("flt");
    }

    Optional<Double> time() {
        return entry.map(line -> Double.parseDouble(line.group(1)));
    }

    /** None without a log. */
    List<String> variables() {
        return entry.map(line -> List.of(line.group(4).split(" +"))).orElse(List.of());
    }

    Optional<Geometry> geometry() {
        return first(lines(file, "grid.out"), GEOMETRY).flatMap(line -> Geometry.named(line.group(1)));
    }

    /** The files of this output: the one, or those of all its variables. */
    List<Path> files() {
        if (!isSplit()) {
            return List.of(file);
        }
        return Stream.concat(Stream.of("vfield", "bfield"), variables().stream())
                .map(name -> file.resolveSibling(name + ending))
                .filter(Files::isRegularFile)
                .toList();
    }

    /** Refuses an output that lacks the file of one of its variables. */
    void requireWhole() {
        for (String name : isSplit() ? variables() : List.<String>of()) {
            String vector = name.matches("vx\\d") ? "vfield" : name.matches("[Bb]x\\d") ? "bfield" : name;
            if (!STAGGERED.matcher(name).matches()
                    && Stream.of(name, vector).noneMatch(one -> Files.exists(file.resolveSibling(one + ending)))) {
                throw refusal(
                        kind + ".out lists the variable " + name + ", but " + name + ending + " is not beside it");
            }
        }
    }

    /** Empty without a grid.out that lists the cells. */
    Optional<Grid> grid() {
        List<String[]> rows = lines(file, "grid.out").stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.strip().split("\\s+"))
                .toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        List<MeshLines> lines = new ArrayList<>();
        try {
            for (int at = 0; lines.size() < 3; ) {
                List<String[]> cells = rows.subList(at + 1, at + 1 + Integer.parseInt(rows.get(at)[0]));
                double[] faces = Stream.concat(
                                Stream.of(cells.get(0)[1]), cells.stream().map(cell -> cell[cell.length == 3 ? 2 : 3]))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                lines.add(MeshLines.of(file, "xyz".substring(lines.size(), lines.size() + 1), faces, PRECISION));
                at += 1 + cells.size();
            }
        } catch (IndexOutOfBoundsException | IllegalArgumentException damaged) {
            throw refusal("the file grid.out beside it is damaged or cut off");
        }
        return Optional.of(MeshLines.grid(file, lines, false));
    }

    /** The cells of a .dbl or .flt output. */
    VtkTable raw() {
        Optional<Grid> mesh = grid();
        if (mesh.isEmpty() || entry.isEmpty()) {
            boolean logged = Files.isRegularFile(file.resolveSibling(kind + ".out"));
            throw refusal(
                    mesh.isPresent() && logged
                            ? "the file " + kind + ".out beside it has no line for the output " + number
                            : "it is PLUTO's binary output, which holds only numbers. Put grid.out and " + kind + ".out"
                                    + " of the same run beside it: they give its mesh and its variables");
        }
        Grid grid = mesh.get();
        NumberType type = kind.equals("dbl") ? NumberType.DOUBLE : NumberType.FLOAT;
        ByteOrder order = entry.get().group(3).equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        List<DataArray> arrays = new ArrayList<>();
        long offset = 0;
        for (String name : variables()) {
            Matcher staggered = STAGGERED.matcher(name);
            long values = grid.cells();
            if (staggered.matches()) {
                values += List.of(grid.ny(), grid.nx(), grid.cells()).get(Integer.parseInt(staggered.group(1)) - 1);
            } else if (isSplit()) {
                requireSize(file.resolveSibling(name + ending), values * type.bytes, grid);
                arrays.add(new DataArray(file.resolveSibling(name + ending), List.of(name), type, 0, order));
            } else {
                arrays.add(new DataArray(file, List.of(name), type, offset, order));
            }
            offset += values * type.bytes;
        }
        if (!isSplit()) {
            requireSize(file, offset, grid);
        }
        return new VtkTable(file, grid, arrays, "", Map.of());
    }

    private boolean isSplit() {
        return entry.filter(line -> line.group(2).equals("multiple_files")).isPresent()
                && !String.valueOf(file.getFileName()).equals("data" + ending);
    }

    private void requireSize(Path data, long bytes, Grid grid) {
        try {
            if (Files.size(data) != bytes) {
                throw new Refusal("Cannot read " + data + ": it has " + Files.size(data) + " bytes, but the "
                        + grid.nx()
                        + " x " + grid.ny() + " cells of grid.out and the variables of " + kind + ".out take " + bytes
                        + ". It is cut off, or those files are from another run.");
            }
        } catch (IOException fault) {
            throw FileFaults.reading(data, fault);
        }
    }

    private static Optional<Matcher> first(List<String> lines, Pattern pattern) {
        return lines.stream().map(pattern::matcher).filter(Matcher::matches).findFirst();
    }

    /** None if the file is not there. */
    private static List<String> lines(Path file, String sibling) {
        Path log = file.resolveSibling(sibling);
        try {
            return Files.isRegularFile(log) ? Files.readAllLines(log, StandardCharsets.ISO_8859_1) : List.of();
        } catch (IOException | UncheckedIOException fault) {
            throw new Refusal("Cannot read " + log + ", which describes PLUTO's files beside it.", fault);
        }
    }

    private Refusal refusal(String fault) {
        return FileFaults.reading(file, fault);
    }
}
