package org.mhdnodes.nodes.solver;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.HorizontalLayout;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.file.FileSelectionWidget;
import org.knime.node.parameters.widget.file.FileSystemOption;
import org.knime.node.parameters.widget.file.FileWriterWidget;
import org.knime.node.parameters.widget.file.SingleFileSelectionMode;
import org.knime.node.parameters.widget.file.WithFileSystem;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.nodes.AbandonedWork;
import org.mhdnodes.nodes.Choices;
import org.mhdnodes.nodes.Configuration;
import org.mhdnodes.nodes.Execution;
import org.mhdnodes.nodes.SchemeChoices;
import org.mhdnodes.nodes.TableNote;
import org.mhdnodes.nodes.WorkflowFiles;
import org.mhdnodes.nodes.dialog.BoundaryFields;
import org.mhdnodes.nodes.dialog.DialogCheck.Mark;
import org.mhdnodes.nodes.dialog.DialogCheck.Notice;
import org.mhdnodes.nodes.dialog.DialogCheck.Overview;
import org.mhdnodes.nodes.dialog.DialogField;
import org.mhdnodes.nodes.dialog.FileBrowsing;
import org.mhdnodes.nodes.dialog.StoredFile;
import org.mhdnodes.nodes.problem.Parts;
import org.mhdnodes.nodes.problem.TermFields;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.table.Table;

@LoadDefaultsForAbsentFields
@Modification(FileBrowsing.FileOrFolder.class)
final class SolverParameters extends TermFields {
    @HorizontalLayout
    @Before(Parts.Top.class)
    interface Time {}

    @Section(title = "Method", sideDrawer = true)
    @After(Parts.Notes.class)
    @Before(Parts.Formulas.class)
    interface Method {}

    @Section(title = "Boundaries and gas", sideDrawer = true)
    @After(Parts.Domain.class)
    @Before(Parts.Terms.class)
    interface Gas {}

    @Section(title = "Checkpoints and speed", sideDrawer = true)
    @After(Parts.Terms.class)
    interface Running {}

    @Widget(
            title = "End time",
            description =
                    "The time to solve to. It is needed for a state that does not come from MHD Initial Condition.")
    @TextInputWidget(placeholder = "from the problem", patternValidationProvider = EndTime.class)
    @Layout(Time.class)
    @Persist(configKey = "end_time")
    @ValueReference(EndTime.class)
    String endTime = "";

    @Widget(
            title = "Snapshot every",
            description = "The time between snapshots, for example for a film. The first is at the start.")
    @TextInputWidget(placeholder = "only the final state", patternValidationProvider = SnapshotEvery.class)
    @Layout(Time.class)
    @Persist(configKey = "snapshot_every")
    @ValueReference(SnapshotEvery.class)
    String snapshotEvery = "";

    @Widget(
            title = "Your own measures (one on each line)",
            description = MeasureList.HELP + " Each gets a column in the history.")
    @TextAreaWidget(rows = 2)
    @Layout(Parts.Notes.class)
    @ValueReference(Measures.class)
    String measures = "";

    @TextMessage(Measures.class)
    @Layout(Parts.Notes.class)
    @Nullable
    Void measuresFault;

    @TextMessage(Overview.class)
    @Layout(Parts.Notes.class)
    @Nullable
    Void overview;

    @Widget(
            title = "Steps between rows of the history",
            description = "The history also has a row for the start, each snapshot and the end.")
    @TextInputWidget(
            placeholder = "" + SolverSettings.DEFAULT_HISTORY_EVERY,
            patternValidationProvider = HistoryEvery.class)
    @Layout(Running.class)
    @Persist(configKey = "history_every")
    @ValueReference(HistoryEvery.class)
    String historyEvery = "";

    @Widget(title = "Scheme", description = SchemeChoices.HELP)
    @ChoicesProvider(SchemeChoices.class)
    @ValueReference(SchemeDialog.Chosen.class)
    @Layout(Parts.Top.class)
    String scheme = "lcd-pccu";

    @TextMessage(SchemeDialog.Advice.class)
    @Layout(Method.class)
    @Nullable
    Void schemeAdvice;

    @Widget(title = "Limiter theta", description = "From 1 (smooth, fewest wiggles) to 2 (sharp).")
    @TextInputWidget(placeholder = "from the problem, or 1.3", patternValidationProvider = Theta.class)
    @Layout(Method.class)
    @Effect(predicate = SchemeDialog.LacksTheta.class, type = EffectType.HIDE)
    @ValueReference(Theta.class)
    String theta = "";

    @Widget(
            title = "CFL number",
            description = "The share of a cell that the fastest wave crosses in one step, above 0 and at most"
                    + " 1. If it is empty, it follows the scheme. A larger one needs fewer steps, and the node warns"
                    + " where a two-dimensional run may turn unstable.")
    @TextInputWidget(placeholderProvider = SchemeDialog.UsualCfl.class, patternValidationProvider = Cfl.class)
    @Layout(Method.class)
    @ValueReference(Cfl.class)
    String cfl = "";

    @Widget(
            title = "Keep the field free of divergence",
            description = "Turn this off only to see what the correction prevents.")
    @Layout(Method.class)
    boolean correction = true;

    @Widget(
            title = "Keep density and pressure positive",
            description = "These safeguards take a more cautious step only where one is needed, add no mass, and are"
                    + " counted in the history. Without them the scheme is as published.")
    @Layout(Method.class)
    boolean safeguards = true;

    @Widget(
            title = "Gamma, the ratio of specific heats",
            description = "Above 1. For a standard problem change it in MHD Initial Condition, since the"
                    + " starting state may depend on it.")
    @TextInputWidget(placeholder = "from the state, or 5/3", patternValidationProvider = Gamma.class)
    @Layout(Gas.class)
    @ValueReference(Gamma.class)
    String gamma = "";

    @Persistor(BoundaryFields.Stored.class)
    @ValueReference(BoundaryFields.Sides.class)
    @Layout(Gas.class)
    BoundaryFields boundary = new BoundaryFields();

    @Widget(
            title = "Derive db1_dx from the field",
            description = "The column db1_dx holds the slope of b1. Choose this when you have changed b1 or b2,"
                    + " for example with Math Formula.")
    @Layout(Gas.class)
    @Effect(predicate = SchemeDialog.LacksDb1Dx.class, type = EffectType.HIDE)
    @Persist(configKey = "derive_db1_dx")
    boolean deriveDb1Dx = false;

    @Widget(
            title = "Keep the last good state",
            description = "If the run cannot go on, the node ends with a warning, the last good state and the"
                    + " history, and does not fail.")
    @Layout(Running.class)
    @Persist(configKey = "keep_last_good")
    boolean keepLastGood = false;

    @Widget(
            title = "Save checkpoints and resume from them",
            description =
                    "A checkpoint is used only for the same state and settings, and is deleted when the run is done.")
    @Layout(Running.class)
    @Persist(configKey = "use_checkpoints")
    boolean useCheckpoints = true;

    @Widget(
            title = "Checkpoint file or folder",
            description = "A file, or an existing folder in which each run gets its own file. If this is empty,"
                    + " the folder .mhd-nodes/checkpoints in your home folder." + AbandonedWork.HELP
                    + WorkflowFiles.HELP)
    @Layout(Running.class)
    @Persistor(StoredFile.Checkpoint.class)
    @Modification.WidgetReference(FileBrowsing.FileOrFolder.class)
    @FileSelectionWidget(value = SingleFileSelectionMode.FILE_OR_FOLDER, placeholder = FileBrowsing.IN_HOME)
    @WithFileSystem(FileSystemOption.LOCAL)
    @FileWriterWidget
    String checkpoint = "";

    @Widget(title = "Seconds between checkpoints", description = "By the clock on the wall.")
    @TextInputWidget(placeholder = "60", patternValidationProvider = CheckpointSeconds.class)
    @Layout(Running.class)
    @Persist(configKey = "checkpoint_seconds")
    @ValueReference(CheckpointSeconds.class)
    String checkpointSeconds = "";

    @Widget(title = "Threads", description = "The most processor cores to use. The result does not depend on it.")
    @TextInputWidget(placeholder = "all cores", patternValidationProvider = Threads.class)
    @Layout(Running.class)
    @ValueReference(Threads.class)
    String threads = "";

    @Widget(
            title = "Kernel",
            description =
                    "The code that does the arithmetic. All choices give the same result. Vector needs the line --add-modules=ALL-SYSTEM in knime.ini, which the update site adds.")
    @ChoicesProvider(Kernels.class)
    @Layout(Running.class)
    String kernel = "auto";

    static final class EndTime extends Mark {}

    static final class SnapshotEvery extends Mark {}

    static final class Measures extends Notice {}

    static final class HistoryEvery extends Mark {}

    static final class Theta extends Mark {}

    static final class Cfl extends Mark {}

    static final class Gamma extends Mark {}

    static final class CheckpointSeconds extends Mark {}

    static final class Threads extends Mark {}

    static final class Kernels extends Choices {
        Kernels() {
            super("auto: The fastest available", "vector: Vector", "plain: Plain");
        }
    }

    @Override
    public void preview(NodeParametersInput input) {
        settings().build();
    }

    @Override
    public void configure(Configuration ports) {
        ports.output(0, StateWriter.COLUMNS); // Stands while a loop's placeholders are refused.
        SolverSettings settings = settings().build();
        ports.output(0, Solve.stateColumns(ports.input(0), settings));
        ports.output(1, Solve.historyColumns(ports.input(0), settings));
        Solve.check(ports.input(0), settings);
    }

    @Override
    public void execute(Execution run) {
        SolverSettings.Builder settings = settings();
        Optional<Path> place = useCheckpoints ? checkpointPlace(run.monitor()) : Optional.empty();
        place.ifPresent(settings::checkpoint);
        Table state = run.input(0);
        Solve.Summary summary = Solve.run(
                state,
                settings.build(),
                run.output(0, Solve.stateColumns(state.columns(), settings.build()), notes(run)),
                run.output(1, Solve.historyColumns(state.columns(), settings.build())),
                run.monitor());
        run.finish();
        summary.discardCheckpoint();
        place.filter(home -> checkpoint.isBlank()).ifPresent(home -> AbandonedWork.clear(home, run.monitor()));
    }

    /** Each field sets the setting of its key. The checkpoint's place is found when the node runs. */
    SolverSettings.Builder settings() {
        SolverSettings.Builder settings = SolverSettings.builder();
        for (DialogField field : DialogField.of(SolverParameters.class)) {
            SolverSetting.find(field.key())
                    .filter(setting -> !setting.equals(SolverSetting.CHECKPOINT))
                    .ifPresent(setting -> settings.set(setting.key(), field.text(this)));
        }
        return settings;
    }

    /** For MHD Norms. A loop would stack runs that differ under the notes of its first. */
    private Map<TableNote, String> notes(Execution run) {
        return Scheme.parse(scheme).usesDb1Dx() && !run.hasVariableFor("scheme", "correction", "theta")
                ? Map.of(TableNote.CORRECTION, String.valueOf(correction), TableNote.THETA, theta)
                : Map.of();
    }

    private Optional<Path> checkpointPlace(Monitor monitor) {
        return checkpoint.isBlank()
                ? WorkflowFiles.inHome("checkpoints", monitor)
                : Optional.of(WorkflowFiles.prepared("checkpoint", checkpoint));
    }
}
