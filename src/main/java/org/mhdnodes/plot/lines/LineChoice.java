package org.mhdnodes.plot.lines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.plot.PlotSettings;
import org.mhdnodes.plot.PlotSettings.Layout;
import org.mhdnodes.plot.PlotSettings.Scale;
import org.mhdnodes.plot.axes.ValueExtent;
import org.mhdnodes.plot.data.AddedColumns;
import org.mhdnodes.plot.data.PlotColumns;
import org.mhdnodes.plot.data.RowGroups;
import org.mhdnodes.plot.data.SliceLine;
import org.mhdnodes.plot.data.SweptParameters;
import org.mhdnodes.plot.figure.Labels;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.RunSplit;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Table;

/**
 * The settings of a plot of lines, with whatever the user left open chosen from the table. Columns are positions in
 * the table, or -1 for none.
 *
 * @param beside the other coordinate, if the lines run along x or y
 * @param time the column that parts the frames
 */
record LineChoice(Subject subject, int against, int beside, int time, List<Integer> values, RowGroups groups) {
    /** What a table is, by its columns. */
    enum Subject {
        /** A slice or a state. */
        PROFILE,
        HISTORY,
        /** Norms, or a table of convergence. */
        NORMS,
        /** A sweep's results, or growth rates. */
        CASES,
        SPECTRUM,
        /** Any other, such as measures. */
        RESULTS;

        static Subject of(PlotColumns header) {
            if (SweptParameters.suits(header)) {
                return CASES;
            }
            if (header.has("k") && (header.has("kinetic") || header.has("magnetic"))) {
                return SPECTRUM;
            }
            if (header.has("step") && header.has("time")) {
                return HISTORY;
            }
            if (header.has("variable") && header.has("nx")) {
                return NORMS;
            }
            return header.has("x") ? PROFILE : RESULTS;
        }
    }

    private static final int MOST_MEASURES = 6;
    private static final int FEW = 4;

    /** Text that describes a run, and does not tell runs apart. */
    private static final List<String> REMARKS = List.of("status", "message");

    static LineChoice of(Table table, Optional<String> asked, PlotSettings settings, Monitor monitor) {
        PlotColumns header = new PlotColumns(table.columns());
        Subject subject = Subject.of(header);
        if (subject == Subject.CASES) {
            return ofCases(table, settings, monitor);
        }
        int against = asked.map(name -> header.requireNumeric("against", name))
                .orElseGet(() -> against(table, header, subject, monitor));
        List<Integer> values = settings.columns().isEmpty()
                ? values(header, subject, against, settings.groupBy())
                : header.requireNumeric("columns", settings.columns());
        RowGroups groups = settings.groupBy().isEmpty()
                ? groups(table, subject, against, values, monitor)
                : RowGroups.named(table, settings.groupBy());
        int x = header.find("x");
        int y = header.find("y");
        int beside = against == x ? y : against == y ? x : -1;
        int time = header.find("time");
        boolean framed = (subject == Subject.PROFILE || subject == Subject.NORMS || subject == Subject.SPECTRUM)
                && time != against
                && !groups.columns().contains(time);
        return new LineChoice(subject, against, beside, framed ? time : -1, values, groups);
    }

    /** A line runs along one parameter, also against an outcome such as seconds. The others tell lines apart. */
    private static LineChoice ofCases(Table table, PlotSettings settings, Monitor monitor) {
        PlotColumns header = new PlotColumns(table.columns());
        List<Integer> values = settings.columns().isEmpty()
                ? SweptParameters.results(table, monitor)
                : header.requireNumeric("columns", settings.columns());
        SweptParameters swept = SweptParameters.of(table, values, monitor);
        RowGroups named = RowGroups.named(table, settings.groupBy());
        Optional<Integer> asked = settings.against().map(name -> header.requireNumeric("against", name));
        boolean meshFirst = values.stream().allMatch(header::isNorm) || asked.isPresent();
        List<Integer> numbers = swept.numbers().stream()
                .filter(column -> !named.columns().contains(column))
                .sorted(Comparator.comparing(column -> header.isMesh(column) != meshFirst))
                .toList();
        List<Integer> counters = header.runs().stream()
                .filter(column -> header.all().get(column).isNumeric())
                .toList();
        int along =
                Lists.joined(asked.filter(numbers::contains).stream().toList(), numbers, counters, header.numbers())
                        .stream()
                        .findFirst()
                        .orElseThrow(PlotColumns::nothingToDraw);
        RowGroups groups = named;
        if (named.columns().isEmpty()) {
            List<Integer> others = Lists.joined(numbers, swept.names(), header.runs()).stream()
                    .filter(column -> column != along)
                    .toList();
            List<Integer> texts = numbers.isEmpty() ? Lists.joined(swept.choices(), swept.names()) : swept.choices();
            groups = RowGroups.found(table, texts, monitor).untangled(others, List.of(along), monitor);
        }
        return new LineChoice(Subject.CASES, asked.orElse(along), -1, -1, values, groups);
    }

    PlotColumns header() {
        return new PlotColumns(groups.table().columns());
    }

    /** For each of the values the column NAME_error, which gives it bars, or -1. Empty if none has one. */
    List<Integer> errors() {
        List<Integer> errors = values.stream()
                .map(column -> groups.table().columns().indexOf(Column.number(header().name(column) + "_error")))
                .toList();
        boolean points = subject == Subject.CASES || subject == Subject.RESULTS;
        return points && errors.stream().anyMatch(column -> column >= 0) ? errors : List.of();
    }

    /** A column in words. A measure keeps the name that the user gave it, even if that is a name of ours elsewhere. */
    String label(int column, Geometry geometry) {
        String name = header().name(column);
        boolean measure = switch (subject) {
            case HISTORY -> !name.matches("time|(\\w+_)?energy|div_l1|div_linf");
            case RESULTS -> header().find("time") == 0 && column > 0;
            case CASES -> name.matches("k|kinetic|magnetic");
            case PROFILE, NORMS, SPECTRUM -> false;
        };
        return measure && !name.startsWith(AddedColumns.MARK) ? Labels.shown(name) : Labels.column(name, geometry);
    }

    /** The places in {@link #values} that each panel shows. */
    List<List<Integer>> panels(Layout layout) {
        List<Integer> all = IntStream.range(0, values.size()).boxed().toList();
        boolean apart = layout == Layout.AUTO
                ? subject == Subject.PROFILE || subject == Subject.RESULTS || subject == Subject.CASES
                : layout == Layout.PANELS;
        return apart ? all.stream().map(List::of).toList() : List.of(all);
    }

    boolean wantsLog(Scale scale, List<Integer> panel) {
        return scale == Scale.AUTO ? panel.stream().map(values::get).allMatch(this::suitsLog) : scale == Scale.LOG;
    }

    boolean wantsLogX(Scale scale) {
        boolean powerLaw =
                isAgainstMesh() || header().present("seconds", "steps", "k").contains(against);
        return scale == Scale.AUTO ? powerLaw && values.stream().allMatch(this::suitsLog) : scale == Scale.LOG;
    }

    boolean isAgainstTime() {
        return against == header().find("time");
    }

    boolean isAgainstSequence() {
        return header().present("x", "y", "time", "step", SliceLine.DISTANCE).contains(against)
                || subject == Subject.SPECTRUM;
    }

    boolean isAgainstMesh() {
        return header().isMesh(against);
    }

    private boolean suitsLog(int column) {
        return header().isNorm(column) || subject == Subject.SPECTRUM;
    }

    private static int against(Table table, PlotColumns header, Subject subject, Monitor monitor) {
        return switch (subject) {
            case HISTORY -> header.requireNumeric("against", "time");
            case PROFILE -> widest(table, header.present("x", "y"), monitor);
            case NORMS -> firstVarying(table, header.present("nx", "ny", "time"), monitor);
            case SPECTRUM -> header.requireNumeric("against", "k");
            case RESULTS, CASES -> firstVarying(table, header.numbers(), monitor);
        };
    }

    private static List<Integer> values(PlotColumns header, Subject subject, int against, List<String> groupBy) {
        List<Integer> measures = header.values().stream()
                .filter(column -> groupBy.stream().noneMatch(name -> header.find(name) == column))
                .limit(MOST_MEASURES)
                .toList();
        List<Integer> usual = switch (subject) {
            case HISTORY -> header.present("kinetic_energy", "magnetic_energy", "internal_energy");
            case PROFILE -> header.present("rho");
            case NORMS -> header.present("error", "l1").stream().limit(1).toList();
            case SPECTRUM -> header.present("kinetic", "magnetic");
            case RESULTS, CASES -> against == 0 && header.find("time") == 0 ? measures : header.present("rho_max");
        };
        if (!usual.isEmpty() && !usual.contains(against)) {
            return usual;
        }
        return List.of(header.values().stream()
                .filter(column -> column != against)
                .findFirst()
                .orElseThrow(PlotColumns::nothingToDraw));
    }

    /** Text tells runs apart, and so do a loop's counters. In a small table of results, so may any parameter. */
    private static RowGroups groups(Table table, Subject subject, int against, List<Integer> values, Monitor monitor) {
        PlotColumns header = new PlotColumns(table.columns());
        List<Integer> remarks = REMARKS.stream().map(header::find).toList();
        List<Integer> texts = header.texts().stream()
                .filter(column -> !remarks.contains(column))
                .toList();
        boolean measures = subject == Subject.RESULTS
                && against == 0
                && header.find("time") == 0
                && !header.runs().isEmpty();
        if (subject == Subject.PROFILE || subject == Subject.HISTORY || subject == Subject.SPECTRUM || measures) {
            List<Integer> parting = header.runs().isEmpty()
                    ? List.of()
                    : RunSplit.parting(table, List.of(), RunSplit.labels(table.columns(), List.of()), monitor);
            List<Integer> counters =
                    header.runs().stream().filter(parting::contains).toList();
            return RowGroups.found(table, Lists.joined(texts, counters), monitor);
        }
        List<Integer> place = new ArrayList<>(subject == Subject.NORMS ? header.present("time") : List.of());
        place.add(against);
        List<Integer> outcomes = header.present("l1", "l2", "linf", "error", "rate", "order");
        List<Integer> parameters = Stream.concat(header.values().stream(), header.runs().stream())
                .filter(column -> column != against && !values.contains(column) && !outcomes.contains(column))
                .toList();
        return RowGroups.found(table, texts, monitor).untangled(parameters, place, monitor);
    }

    /** The coordinate along which a slice or a thin mesh runs farthest. */
    private static int widest(Table table, List<Integer> columns, Monitor monitor) {
        if (columns.size() == 1) {
            return columns.get(0);
        }
        if (PlotColumns.geometry(table).hasAngle()) {
            // A radius and an angle cannot be compared by their ranges.
            boolean round = isAmongFew(table, columns.get(0), monitor) && !isAmongFew(table, columns.get(1), monitor);
            return columns.get(round ? 1 : 0);
        }
        List<ValueExtent> extents = PlotColumns.extents(table, columns, monitor);
        return columns.get(extents.get(1).width() > 1.001 * extents.get(0).width() ? 1 : 0);
    }

    /** Whether a column has no more values than a thin mesh has cells across. */
    private static boolean isAmongFew(Table table, int column, Monitor monitor) {
        Set<String> values = new HashSet<>();
        return table.whileRows(monitor, row -> !values.add(row.text(column)) || values.size() <= FEW);
    }

    private static int firstVarying(Table table, List<Integer> columns, Monitor monitor) {
        if (columns.isEmpty()) {
            throw PlotColumns.nothingToDraw();
        }
        List<ValueExtent> extents = PlotColumns.extents(table, columns, monitor);
        List<Integer> varying = Lists.positions(extents, extent -> !extent.isConstant());
        return columns.get(varying.isEmpty() ? 0 : varying.get(0));
    }
}
