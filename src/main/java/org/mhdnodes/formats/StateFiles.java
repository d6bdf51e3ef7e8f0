package org.mhdnodes.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.csv.TextFormat;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.MeshColumns;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Table;
import org.mhdnodes.table.TableView;
import org.mhdnodes.table.Values;
import org.mhdnodes.vtk.VtkTable;

/** Opens files of any layout that we know as the snapshots of one table. */
public final class StateFiles {
    private final ReadOptions options;
    private final Monitor monitor;

    /** Each is a file, or the blocks of one mesh. */
    private final List<List<StateFile>> snapshots = new ArrayList<>();

    private StateFiles(ReadOptions options, Monitor monitor) {
        this.options = options;
        // Every file of a series would give the same message, with its own number.
        this.monitor = monitor.onceFor(sentence -> sentence.replaceAll("\\d+", ""));
    }

    /** Reads the files' headers, and checks what can be checked from them. */
    public static StateFiles open(List<Path> paths, ReadOptions options, Monitor monitor) {
        StateFiles files = new StateFiles(options, monitor);
        Set<Path> seen = new HashSet<>();
        for (Path path : paths) {
            monitor.checkCancelled();
            if (!seen.contains(path.toAbsolutePath().normalize())) {
                List<Path> blocks = FileNames.blocksOf(path);
                PlutoRun.of(path)
                        .map(PlutoRun::files)
                        .orElse(blocks)
                        .forEach(part -> seen.add(part.toAbsolutePath().normalize()));
                files.add(blocks);
            }
        }
        files.orderByTime();
        return files;
    }

    /** For any table of a command: a lone text file to which nothing is added keeps its columns as they are. */
    public static Table table(List<Path> paths, ReadOptions options, Monitor monitor) {
        List<StateFile> files = open(paths, options, monitor).files();
        StateFile first = files.get(0);
        return files.size() == 1 && !first.changed && !first.simulated ? first.rows : joined(files);
    }

    /** The snapshots under our names, with the time 0 if they have none. Without x or a pressure they are refused. */
    public Table state() {
        for (StateFile file : files()) {
            List<Column> own = file.rows.columns();
            StateWriter.COLUMNS.forEach(column -> ColumnNames.find(own, column.name()));
            if (!file.has("x") && ColumnNames.find(own, "x") < 0) {
                throw file.refusal("it has no column x. Its columns are " + ColumnNames.list(own));
            }
            if (Primitives.lacksGamma(file)) {
                throw file.refusal("it holds the energy in place of the pressure, which takes gamma to find. Give the"
                        + " gamma of its run in the setting gamma");
            }
            file.offer("time", 0);
            if (options.gamma() != null) {
                file.put("gamma", Values.constant(options.gamma()));
            }
            if (options.boundaries() != null) {
                file.put("boundary", Values.sameText(options.boundaries().label()));
            }
        }
        return joined(files());
    }

    /** Whether this may be a curve through any points, as an exact solution is, and not a mesh. */
    public boolean mayBeCurve() {
        return files().stream().noneMatch(file -> file.simulated || file.has("y"));
    }

    private static Table joined(List<StateFile> files) {
        StateFile first = files.get(0);
        List<String> names = first.names();
        List<TableView.ViewSource> sources = new ArrayList<>();
        for (StateFile file : files) {
            first.requireColumnsIn(file);
            file.requireColumnsIn(first);
            sources.add(new TableView.ViewSource(
                    file.rows, names.stream().map(file::get).toList()));
        }
        List<Column> columns =
                names.stream().map(name -> new Column(name, type(files, name))).toList();
        return new TableView(columns, sources, row -> true);
    }

    /** The type that holds a column's values in all the files. */
    private static Column.Type type(List<StateFile> files, String name) {
        List<Column.Type> types =
                files.stream().map(file -> file.get(name).type()).distinct().toList();
        return types.size() == 1
                ? types.get(0)
                : types.contains(Column.Type.TEXT) ? Column.Type.TEXT : Column.Type.NUMBER;
    }

    private List<StateFile> files() {
        return snapshots.stream().flatMap(List::stream).toList();
    }

    private void add(List<Path> blocks) {
        List<StateFile> files = blocks.stream().flatMap(this::read).toList();
        String first = files.get(0).name();
        if (FileNames.lackBlocks(blocks)) {
            monitor.warn("The file " + first + " is a block of a mesh whose other blocks are not all beside it, so"
                    + " only a part of the domain may be read.");
        }
        if (blocks.size() == 1) {
            files.forEach(file -> addSnapshot(List.of(file)));
            return;
        }
        for (StateFile block : files) {
            if (!block.time.equals(files.get(0).time)) {
                throw block.refusal("its time is not that of the block " + first + ". Remove an older run's files");
            }
        }
        Coordinates.requireOneMesh(files);
        monitor.inform("The " + blocks.size() + " blocks that belong with " + first + " are joined.");
        addSnapshot(files);
    }

    /** A table without x is no state, but may be a history or a sweep's results. */
    private void addSnapshot(List<StateFile> blocks) {
        if (blocks.stream().allMatch(file -> file.has("x"))) {
            blocks.forEach(file -> Primitives.convert(file, options, monitor));
            Coordinates.settle(blocks, options.geometry(), monitor);
        }
        snapshots.add(blocks);
    }

    private Stream<StateFile> read(Path path) {
        Optional<PlutoRun> pluto = PlutoRun.of(path);
        List<VtkTable> images = pluto.map(this::images).orElseGet(() -> VtkTable.open(path, monitor));
        List<StateFile> files = images.isEmpty()
                ? List.of(readText(path, pluto))
                : images.stream().map(this::readVtk).toList();
        for (StateFile file : files) {
            pluto.flatMap(PlutoRun::time).ifPresent(time -> file.offer("time", time));
            pluto.flatMap(PlutoRun::geometry).ifPresent(file::offer);
        }
        return files.stream();
    }

    /** None for a .tab file. */
    private List<VtkTable> images(PlutoRun run) {
        run.requireWhole();
        if (run.isRaw()) {
            return List.of(run.raw());
        }
        Stream<VtkTable> parts = run.files().stream().flatMap(part -> VtkTable.open(part, monitor).stream());
        return parts.reduce(VtkTable::with).stream().toList();
    }

    private StateFile readText(Path path, Optional<PlutoRun> pluto) {
        TextFormat format = options.text();
        List<String> logged = pluto.map(PlutoRun::variables).orElse(List.of());
        if (!logged.isEmpty() && format.header().isEmpty()) {
            format = new TextFormat(
                    Stream.concat(Stream.of("x", "y"), logged.stream()).toList(), format.encoding());
        }
        StateFile file = TextLayout.read(path, CsvTable.open(path, format, monitor), monitor);
        if (!logged.isEmpty()) {
            file.simulated = true;
            file.mesh = pluto.flatMap(PlutoRun::grid);
        }
        if (file.simulated || file.name().endsWith(".tab")) {
            TextLayout.requireWholeLastNumber(file);
        }
        return file;
    }

    private StateFile readVtk(VtkTable image) {
        StateFile file = new StateFile(image.file(), image);
        file.simulated = true;
        file.mesh = Optional.of(image.grid());
        file.remove("vtkValidPointMask");
        for (String name : List.of("time", "gamma")) {
            image.field(name).ifPresent(value -> file.offer(name, number(file, name, value)));
        }
        for (String name : Extras.TEXTS) {
            image.field(name).ifPresent(value -> file.put(name, Values.sameText(value)));
        }
        image.field(MeshColumns.GEOMETRY).flatMap(Geometry::named).ifPresent(file::offer);
        file.readTitle(image.title());
        return file;
    }

    private static double number(StateFile file, String name, String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException word) {
            throw file.refusal("its " + name + " is " + Words.quoted(text) + ", but must be a number");
        }
    }

    private void orderByTime() {
        StateFile first = snapshots.get(0).get(0);
        if (files().stream().noneMatch(file -> file.has("time"))) {
            if (snapshots.size() > 1) {
                monitor.warn("The files give no times, so they are numbered 0, 1, 2 and so on, from " + first.name()
                        + ". For PLUTO's times, keep vtk.out or tab.out beside them.");
                for (int at = 0; at < snapshots.size(); at++) {
                    int number = at;
                    snapshots.get(at).forEach(file -> file.offer("time", number));
                }
            } else if (first.simulated || first.name().endsWith(".tab")) {
                monitor.warn("The file " + first.name() + " gives no time, so it is 0. For PLUTO's time, keep vtk.out"
                        + " or tab.out beside it.");
            }
        }
        Map<Double, StateFile> byTime = new HashMap<>();
        for (List<StateFile> blocks : snapshots) {
            StateFile file = blocks.get(0);
            StateFile other = file.time.map(time -> byTime.put(time, file)).orElse(null);
            if (other != null) {
                throw new Refusal("The files " + other.name() + " and " + file.name() + " are both at time "
                        + Words.number(file.time.orElseThrow()) + ". Read the files of one output of one run"
                        + (file.names().equals(other.names())
                                ? "."
                                : ". For PLUTO's one file for each variable, keep vtk.out beside them."));
            }
        }
        snapshots.sort(Comparator.comparing(blocks -> blocks.get(0).time.orElse(0.0)));
    }
}
