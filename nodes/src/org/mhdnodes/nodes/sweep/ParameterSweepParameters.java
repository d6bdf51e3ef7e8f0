package org.mhdnodes.nodes.sweep;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.mhdnodes.core.Overwriting;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.csv.CsvWriter;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.nodes.AbandonedWork;
import org.mhdnodes.nodes.ColumnChoices;
import org.mhdnodes.nodes.Configuration;
import org.mhdnodes.nodes.Execution;
import org.mhdnodes.nodes.Fields;
import org.mhdnodes.nodes.TableNote;
import org.mhdnodes.nodes.WorkflowFiles;
import org.mhdnodes.nodes.dialog.DialogField;
import org.mhdnodes.nodes.dialog.FileBrowsing;
import org.mhdnodes.nodes.problem.ProblemFields;
import org.mhdnodes.ops.Slice;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.sweep.CasePreview;
import org.mhdnodes.sweep.Detail;
import org.mhdnodes.sweep.Exchange;
import org.mhdnodes.sweep.Ranges;
import org.mhdnodes.sweep.Sweep;
import org.mhdnodes.sweep.SweepSettings;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

@LoadDefaultsForAbsentFields
@Modification({FileBrowsing.Folder.class, FileBrowsing.ToWrite.class, FileBrowsing.ToRead.class})
final class ParameterSweepParameters extends SweepFields {
    private static final String EXPORT = "export";
    private static final String READ_BACK = "read-back";
    private static final String HYPERCUBE = "latin-hypercube";
    private static final long USUAL_SEED = 1;

    /** In the order of their ports, which follow that of the results. */
    private static final List<Detail> DETAILS = List.of(Detail.SLICES, Detail.HISTORIES, Detail.STATES);

    @Override
    public void configure(Configuration ports) {
        Optional<List<Column>> wired = ports.optionalInput(0);
        List<Column> cases = wired.orElseGet(() -> ranges().columns());
        SweepSettings settings = settings().build();
        ports.output(
                0,
                action().equals(EXPORT)
                        ? Exchange.exportColumns(cases, settings)
                        : inOrder(Sweep.columns(cases, settings), cases));
        Table likely = ports.likelyInput(0).orElseGet(this::ranges);
        DETAILS.forEach(detail -> ports.output(port(detail), Sweep.columns(detail, likely, settings)));
    }

    @Override
    public void execute(Execution run) {
        Table cases = Objects.requireNonNullElseGet(run.optionalInput(0), this::ranges);
        SweepSettings settings = settings().build();
        assignments().warnOfRepeats(run.monitor());
        Map<Detail, RowWriter> details = DETAILS.stream()
                .collect(Collectors.toMap(
                        detail -> detail,
                        detail -> run.output(port(detail), Sweep.columns(detail, cases, settings), notes(detail))));
        switch (action()) {
            case EXPORT -> export(cases, settings, run);
            case READ_BACK ->
                Exchange.readBack(
                        cases,
                        settings,
                        CsvTable.open(WorkflowFiles.locate("results_file", resultsFile)),
                        results(cases, settings, run),
                        run.monitor());
            default -> runHere(cases, details, run);
        }
    }

    /** An empty field is not at fault, since a wired table may give its setting. */
    @Override
    public String keyOf(String setting) {
        String key = super.keyOf(setting);
        boolean unset = DialogField.of(ProblemFields.class).stream()
                .anyMatch(field -> field.key().equals(key) && field.text(this).isBlank());
        return unset || Stream.of(ranges).anyMatch(row -> setting.equalsIgnoreCase(row.name)) ? "" : key;
    }

    /** The rows of a wired table are not known yet. */
    @Override
    public void preview(NodeParametersInput input) {
        if (input.getInTableSpec(0).isPresent()) {
            CasePreview.check(settings(assignments().draft()).build());
        } else if (filledRanges().length == 0) {
            throw new Refusal("Press \"Vary a setting\" and give it values, or wire a table of cases.");
        } else {
            CasePreview.check(
                    ranges(filledRanges()), settings(assignments(input).draft()).build());
        }
    }

    @Override
    protected void forEachRow(BiConsumer<String, String> setter) {
        Stream.of(values)
                .filter(row -> !(row.name + row.value).isBlank())
                .forEach(row -> setter.accept(row.name, row.value));
    }

    @Override
    protected boolean rowsReplaceFields() {
        return true;
    }

    @Override
    protected Set<String> givenElsewhere(NodeParametersInput input) {
        Stream<String> names = input.getInTableSpec(0).isPresent()
                ? new ColumnChoices().choices(input).stream()
                : Stream.of(filledRanges()).map(row -> row.name);
        return names.map(Assignments::key).collect(Collectors.toSet());
    }

    private void runHere(Table cases, Map<Detail, RowWriter> details, Execution run) {
        SweepSettings.Builder builder = settings();
        Optional<Path> home = useCheckpoints && checkpoint.isBlank()
                ? WorkflowFiles.inHome("sweeps", run.monitor())
                : Optional.empty();
        home.ifPresent(folder -> builder.checkpoint(folder.resolve(WorkflowFiles.nodeKey())));
        if (useCheckpoints && !checkpoint.isBlank()) {
            builder.checkpoint(WorkflowFiles.locate("checkpoint", checkpoint));
        }
        SweepSettings settings = builder.build();
        RowWriter results = results(cases, settings, run);
        Sweep.Summary summary = Sweep.run(cases, settings, results, details, run.monitor());
        run.finish();
        if (checkpoint.isBlank()) {
            summary.discardCheckpoint();
        }
        home.ifPresent(folder -> AbandonedWork.clear(folder, run.monitor()));
    }

    private void export(Table cases, SweepSettings settings, Execution run) {
        Path file = WorkflowFiles.locate("cases_file", casesFile);
        Overwriting.requireFree(file, overwrite);
        List<Column> columns = Exchange.exportColumns(cases.columns(), settings);
        Exchange.export(cases, settings, run.output(0, columns), run.monitor().part(0, 0.5));
        CsvWriter.write(
                file,
                columns,
                rows -> Exchange.export(cases, settings, rows, run.monitor().part(0.5, 1)));
    }

    private RowWriter results(Table cases, SweepSettings settings, Execution run) {
        List<Column> columns = Sweep.columns(cases.columns(), settings);
        return run.reorderedOutput(0, columns, inOrder(columns, cases.columns()))
                .withRemarksIn(measuresFirst ? columns.indexOf(Column.text("message")) : -1);
    }

    /** The case and what varied, its status, the measures (which the sweep gives last), and then the rest. */
    private List<Column> inOrder(List<Column> columns, List<Column> cases) {
        List<String> names = columns.stream().map(Column::name).toList();
        List<String> own = MeasureList.parse(measures).names();
        if (!measuresFirst || own.isEmpty()) {
            return columns;
        }
        Set<String> constant = new HashSet<>(Set.of("problem", "nx", "ny", "end_time"));
        cases.forEach(column -> constant.remove(Assignments.key(column.name())));
        return Stream.of(
                        columns.subList(0, names.indexOf("status") + 1).stream()
                                .filter(column -> !constant.contains(column.name())),
                        columns.subList(names.indexOf(own.get(0)), names.size()).stream(),
                        columns.stream())
                .flatMap(part -> part)
                .distinct()
                .toList();
    }

    /** Tells a node that is wired to a table which was not asked for why that is empty. */
    private Map<TableNote, String> notes(Detail detail) {
        String remedy = switch (detail) {
            case SLICES -> new Lines().parse("slices", slices).equals("none") ? "Choose a line for \"Slices\"" : "";
            case HISTORIES -> histories ? "" : "Tick \"Histories\"";
            case STATES -> states ? "" : "Tick \"Final states\"";
        };
        return remedy.isEmpty() || !action().equals("run")
                ? Map.of()
                : Map.of(
                        TableNote.WHY_EMPTY,
                        remedy + " in MHD Parameter Sweep, under \"" + OUTPUTS + "\". Until then this table is empty.");
    }

    private static int port(Detail detail) {
        return 1 + DETAILS.indexOf(detail);
    }

    private String action() {
        return new Actions().parse("action", action);
    }

    /** A row whose values are still to be typed is not marked as wrong. */
    private VariedSetting[] filledRanges() {
        return Stream.of(ranges).filter(row -> !row.values.isBlank()).toArray(VariedSetting[]::new);
    }

    private Table ranges() {
        return ranges(ranges);
    }

    private Table ranges(VariedSetting[] rows) {
        if (!new Samplings().parse("sampling", sampling).equals(HYPERCUBE)) {
            return Ranges.grid(VariedSetting.text(rows));
        }
        double start = Fields.optional("seed", seed).orElse(USUAL_SEED);
        return Ranges.latinHypercube(
                VariedSetting.text(rows),
                Fields.number("samples", samples),
                Require.whole("seed", start, Integer.MIN_VALUE, Integer.MAX_VALUE));
    }

    private SweepSettings.Builder settings() {
        return settings(assignments().all());
    }

    private SweepSettings.Builder settings(Map<String, String> given) {
        SweepSettings.Builder settings = SweepSettings.builder()
                .set("problem", problem)
                .set("scheme", scheme)
                .histories(histories)
                .states(states)
                .labels(labels)
                .estimateErrors(estimateErrors)
                .oscillation(oscillation);
        Fields.ifNumber("nx", nx, cells -> settings.set("nx", cells));
        Fields.ifNumber("ny", ny, cells -> settings.set("ny", cells));
        Fields.ifWhole("threads", threads, settings::threads);
        Fields.ifText(measures, text -> settings.set("measures", text));
        given.forEach(settings::set);
        switch (new Lines().parse("slices", slices)) {
            case "auto" -> settings.slices(Slice.Settings.automatic());
            case "along-x" -> settings.slices(Slice.Settings.alongX(Fields.optional("slice_at", sliceAt)));
            case "along-y" -> settings.slices(Slice.Settings.alongY(Fields.optional("slice_at", sliceAt)));
            default -> {}
        }
        return settings;
    }
}
