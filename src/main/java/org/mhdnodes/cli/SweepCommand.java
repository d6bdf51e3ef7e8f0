package org.mhdnodes.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.ops.Slice;
import org.mhdnodes.sweep.Detail;
import org.mhdnodes.sweep.Exchange;
import org.mhdnodes.sweep.Ranges;
import org.mhdnodes.sweep.Sweep;
import org.mhdnodes.sweep.SweepSettings;
import org.mhdnodes.sweep.Workers;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Numerals;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;
import org.mhdnodes.table.TableView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description = {
            "Runs a table of cases, and gives a row of results for each.",
            "A column named for a setting or a problem's parameter sets it. The flags give what a row does not, and"
                    + " other columns pass through. A stopped sweep resumes when the same command is given again.",
            "Example: mhd sweep --problem alfven-wave --vary scheme=pccu,lcd-pccu --vary nx=20,40 --out results.csv"
        },
        modelTransformer = SolverOptions.class)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SweepCommand extends TableCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "CASES",
            description = "A table with a row for each case; - for standard input.")
    private @Nullable Path cases;

    @Option(
            names = "--vary",
            paramLabel = "NAME=VALUES",
            description = "Makes the cases, instead of CASES, from a list (nx=20,40) or a range ('theta=1 to 2 step"
                    + " 0.25', 'b1=1 to 100 count 5 log'). Repeat it for every combination.")
    private List<String> ranges = new ArrayList<>();

    @Option(names = "--samples", paramLabel = "N", description = "Takes N cases from --vary, by a Latin hypercube.")
    private @Nullable Double samples;

    @Option(names = "--seed", paramLabel = "N", description = "The Latin hypercube's seed. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--problem",
            paramLabel = "P",
            completionCandidates = InitOptions.ProblemNames.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private @Nullable String problem;

    @Option(names = "--nx", paramLabel = "N", description = "Cells along x.")
    private @Nullable Double nx;

    @Option(names = "--ny", paramLabel = "N", description = "Cells along y.")
    private @Nullable Double ny;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Sets a parameter in every case that has it.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--histories", paramLabel = "FILE", description = "Also writes each case's history.")
    private @Nullable Path histories;

    @Option(names = "--states", paramLabel = "FILE", description = "Also writes each case's final state.")
    private @Nullable Path states;

    @Option(names = "--slices", paramLabel = "FILE", description = "Also writes a slice of each case's final state.")
    private @Nullable Path slices;

    @Option(
            names = "--labels",
            description =
                    "Gives the slices, histories and states the column case_label, which says what varied, as in b1 = 0.2.")
    private boolean labels;

    @Option(
            names = "--estimate-errors",
            description = "Runs each case again on coarser cells, and gives each measure, peak and rate an error.")
    private boolean estimateErrors;

    @Option(
            names = "--oscillation",
            description = "Fits each measure as a damped wave, and gives its angular frequency beside its rate.")
    private boolean oscillation;

    @Mixin
    private InputOptions inputs;

    @Mixin
    private SliceOptions line;

    @Option(names = "--threads", paramLabel = "N", description = "The most cases side by side. Default: all cores.")
    private int threads;

    @Option(
            names = "--checkpoint",
            paramLabel = "DIR",
            description = "Keeps the finished cases there, also after the end, so that a later sweep runs only new"
                    + " ones. Default: beside --out, until the results are written.")
    private @Nullable Path checkpoint;

    @Option(names = "--no-checkpoint", description = "Neither keeps finished cases nor uses any.")
    private boolean noCheckpoint;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Runs the cases on Apache Spark: local[2], or spark://HOST:7077.")
    private @Nullable String master;

    @Option(names = "--export", description = "Writes the checked cases with the flags filled in, and runs none.")
    private boolean export;

    @Override
    void run(Monitor monitor) {
        SweepSettings flags = settings();
        flags.checkpoint().ifPresent(CommandFiles.of(command)::storesCasesIn);
        Table table = table();
        SweepSettings settings = Sweep.completedBy(table, flags);
        if (export) {
            write(
                    out,
                    Exchange.exportColumns(table.columns(), settings),
                    rows -> Exchange.export(table, settings, rows, monitor));
        } else {
            Sweep.Summary summary = sweep(table, settings, monitor);
            if (checkpoint == null) {
                summary.discardCheckpoint();
            }
        }
    }

    /** Every file is opened before the first case runs, and none takes its place until the last has. */
    private Sweep.Summary sweep(Table table, SweepSettings settings, Monitor monitor) {
        Workers workers = master == null ? null : cluster().at(master);
        List<Sweep.Summary> summary = new ArrayList<>();
        Map<Detail, RowWriter> writers = new EnumMap<>(Detail.class);
        Consumer<RowWriter> work = results -> summary.add(
                workers == null
                        ? Sweep.run(table, settings, results, writers, monitor)
                        : Sweep.run(table, settings, workers, results, writers, monitor));
        for (Map.Entry<Detail, Path> file : detailFiles().entrySet()) {
            Consumer<RowWriter> inner = work;
            work = results -> write(file.getValue(), Sweep.columns(file.getKey(), table, settings), rows -> {
                writers.put(file.getKey(), rows);
                inner.accept(results);
            });
        }
        write(out, Sweep.columns(table.columns(), settings), work);
        return summary.get(0);
    }

    private Map<Detail, Path> detailFiles() {
        Map<Detail, Path> files = new EnumMap<>(Detail.class);
        SolverOptions.ifGiven(slices, file -> files.put(Detail.SLICES, file));
        SolverOptions.ifGiven(histories, file -> files.put(Detail.HISTORIES, file));
        SolverOptions.ifGiven(states, file -> files.put(Detail.STATES, file));
        return files;
    }

    private Table table() {
        if (cases != null) {
            if (!ranges.isEmpty() || samples != null) {
                throw new Refusal("Give either a table of cases, or --vary and --samples to make one, but not both.");
            }
            return withFormulasAsText(inputs.readText(cases));
        }
        String text = String.join("\n", ranges);
        return samples == null ? Ranges.grid(text) : Ranges.latinHypercube(text, samples, seed);
    }

    /** The CSV reader alone takes rho or b1 for numbers, as in a state, and judges other columns by the start of the file. */
    private static Table withFormulasAsText(Table file) {
        List<Column> columns = new ArrayList<>(file.columns());
        file.forEachRow(Monitor.SILENT, row -> {
            for (int at : Lists.positions(columns, Column::isNumeric)) {
                if (!row.isMissing(at) && !Numerals.isNumber(row.text(at))) {
                    columns.set(at, Column.text(columns.get(at).name()));
                }
            }
        });
        TableView all = TableView.of(file, row -> true, Map.of());
        return new TableView(columns, all.sources(), all.keeps());
    }

    private SweepSettings settings() {
        SweepSettings.Builder builder = SweepSettings.builder()
                .histories(histories != null)
                .states(states != null)
                .labels(labels)
                .estimateErrors(estimateErrors)
                .oscillation(oscillation)
                .threads(threads);
        SolverOptions.ifGiven(problem, name -> builder.set("problem", name));
        SolverOptions.forEachGiven(command, builder::set);
        builder.setAll(String.join("\n", assignments));
        SolverOptions.ifGiven(nx, cells -> builder.set("nx", cells));
        SolverOptions.ifGiven(ny, cells -> builder.set("ny", cells));
        if (slices != null) {
            builder.slices(line.settings());
        } else if (!line.settings().equals(Slice.Settings.automatic())) {
            throw new Refusal("A line is given for the slices, but no file. Add --slices FILE.");
        }
        if (labels && !export && detailFiles().isEmpty()) {
            throw new Refusal("Only slices, histories and states have labels. Add --slices, --histories or --states.");
        }
        if (!noCheckpoint && checkpoint != null) {
            builder.checkpoint(checkpoint);
        } else if (!noCheckpoint) {
            SolvingCommand.checkpointBeside(out).ifPresent(builder::checkpoint);
        }
        return builder.build();
    }

    private static Workers.Cluster cluster() {
        return ServiceLoader.load(Workers.Cluster.class)
                .findFirst()
                .orElseThrow(() -> new Refusal("This jar has no Spark in it. Use ./mhd in a checkout, which fetches"
                        + " Spark, or give spark/target/mhd-spark.jar to spark-submit."));
    }
}
