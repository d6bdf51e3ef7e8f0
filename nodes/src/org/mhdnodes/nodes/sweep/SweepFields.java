package org.mhdnodes.nodes.sweep;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.array.ArrayWidget.ElementLayout;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.file.FileSelectionWidget;
import org.knime.node.parameters.widget.file.FileSystemOption;
import org.knime.node.parameters.widget.file.FileWriterWidget;
import org.knime.node.parameters.widget.file.SingleFileSelectionMode;
import org.knime.node.parameters.widget.file.WithFileSystem;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.nodes.AbandonedWork;
import org.mhdnodes.nodes.Choices;
import org.mhdnodes.nodes.SchemeChoices;
import org.mhdnodes.nodes.When;
import org.mhdnodes.nodes.WorkflowFiles;
import org.mhdnodes.nodes.dialog.DialogCheck.Follower;
import org.mhdnodes.nodes.dialog.DialogCheck.Mark;
import org.mhdnodes.nodes.dialog.DialogCheck.Notice;
import org.mhdnodes.nodes.dialog.FileBrowsing;
import org.mhdnodes.nodes.dialog.StoredFile;
import org.mhdnodes.nodes.problem.Parts;
import org.mhdnodes.nodes.problem.ProblemFields;

/** The fields that a sweep has beyond those of its problem. */
abstract class SweepFields extends ProblemFields {
    static final String OUTPUTS = "Measures and further tables";

    @After(Parts.Top.class)
    @Before(Parts.Size.class)
    @Effect(predicate = IsWired.class, type = EffectType.HIDE)
    interface Cases {}

    @Section(title = OUTPUTS, sideDrawer = true)
    @After(Parts.Tube.class)
    @Before(Parts.Domain.class)
    interface Outputs {
        interface Results {}

        @After(Results.class)
        @Effect(predicate = RunsHere.class, type = EffectType.SHOW)
        interface Further {}
    }

    @Section(title = "Scheme and other settings", sideDrawer = true)
    @After(Outputs.class)
    @Before(Parts.Domain.class)
    interface Others {}

    @Section(title = "Sampling and where to run", sideDrawer = true)
    @After(Parts.Terms.class)
    interface Where {}

    @Widget(
            title = "Settings to vary",
            description =
                    "One flow variable can give them all, as in <tt>scheme = lcd-pccu, pccu; theta = 1 to 2 step 0.25</tt>.")
    @ArrayWidget(addButtonText = "Vary a setting", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Persistor(VariedSetting.Stored.class)
    @ValueReference(Varied.class)
    @Layout(Cases.class)
    VariedSetting[] ranges = VariedSetting.rows("scheme = lcd-pccu, pccu\ntheta = 1 to 2 step 0.5");

    @Widget(
            title = "Combine the varied settings as",
            description = "A full grid has every combination. A Latin hypercube spreads a given number of cases"
                    + " evenly over all the ranges.")
    @ChoicesProvider(Samplings.class)
    @ValueReference(Sampling.class)
    @Layout(Where.class)
    String sampling = "grid";

    @Widget(
            title = "Number of cases",
            description = "Each range is cut into this many parts, and each part is sampled once.")
    @Effect(predicate = IsHypercube.class, type = EffectType.SHOW)
    @Layout(Where.class)
    @TextInputWidget(patternValidationProvider = Samples.class)
    @ValueReference(Samples.class)
    String samples = "20";

    @Widget(title = "Seed", description = "The same whole number always gives the same cases.")
    @TextInputWidget(placeholder = "1", patternValidationProvider = Seed.class)
    @Effect(predicate = IsHypercube.class, type = EffectType.SHOW)
    @Layout(Where.class)
    @ValueReference(Seed.class)
    String seed = "";

    @Widget(title = "Scheme", description = SchemeChoices.HELP)
    @ChoicesProvider(SchemeChoices.class)
    @Layout(Others.class)
    @ValueReference(ChosenScheme.class)
    String scheme = "lcd-pccu";

    @Widget(
            title = "Other settings and parameters",
            description =
                    "Any other setting of the solver or parameter of the problem, for every case that does not vary it.")
    @ArrayWidget(
            addButtonText = "Set another setting or parameter",
            elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    @ValueReference(Fixed.class)
    @Layout(Others.class)
    FixedSetting[] values = {};

    @Widget(
            title = "Your own measures (one on each line)",
            description = MeasureList.HELP
                    + " The results get its last value, its peak, the time of that, and its growth rate.")
    @TextAreaWidget(rows = 2)
    @Layout(Outputs.Results.class)
    @ValueReference(Measures.class)
    String measures = "";

    @TextMessage(Measures.class)
    @Layout(Outputs.Results.class)
    @Nullable
    Void measuresFault;

    @Widget(
            title = "Estimate the errors of the measures",
            description = "Runs each case again on coarser cells, which takes about a quarter longer. The results gain"
                    + " columns that end in <i>_error</i>, and MHD Plot draws them as error bars.")
    @ValueReference(EstimateErrors.class)
    @Layout(Outputs.Results.class)
    @Persist(configKey = "estimate_errors")
    boolean estimateErrors = false;

    @Widget(
            title = "Fit a wave to each measure",
            description = "For a measure that oscillates, such as <tt>at(v, 0.25, 0)</tt>. The results gain its angular"
                    + " frequency, and the growth rate is that of the wave's amplitude.")
    @ValueReference(Oscillation.class)
    @Layout(Outputs.Results.class)
    boolean oscillation = false;

    @Widget(
            title = "Put the measures first in the results",
            description = "Their columns then follow <i>status</i>, and <i>message</i> is blank for a good case, and"
                    + " not missing. Otherwise the results are as the command line gives them.")
    @Migration(OffInSavedNodes.class)
    @Layout(Outputs.Results.class)
    @Persist(configKey = "measures_first")
    boolean measuresFirst = true;

    @Widget(
            title = "Where to run",
            description =
                    "Results from a cluster are accepted only for the very cases and settings that were exported.")
    @ChoicesProvider(Actions.class)
    @ValueReference(Action.class)
    @Layout(Where.class)
    String action = "run";

    @Widget(title = "Cases side by side", description = "At most this many, and no more than fit in memory.")
    @TextInputWidget(placeholder = "one for each core", patternValidationProvider = Threads.class)
    @Effect(predicate = RunsHere.class, type = EffectType.SHOW)
    @Layout(Where.class)
    @ValueReference(Threads.class)
    String threads = "";

    @Widget(
            title = "Keep finished cases until the sweep is done",
            description = "A stopped sweep then resumes without repeating them.")
    @Effect(predicate = RunsHere.class, type = EffectType.SHOW)
    @Layout(Where.class)
    @Persist(configKey = "use_checkpoints")
    boolean useCheckpoints = true;

    @Widget(
            title = "Folder for finished cases",
            description = "A folder that you name keeps them for good, so that a later sweep runs only its new cases."
                    + AbandonedWork.HELP + WorkflowFiles.HELP)
    @Effect(predicate = RunsHere.class, type = EffectType.SHOW)
    @Layout(Where.class)
    @Persistor(StoredFile.Checkpoint.class)
    @Modification.WidgetReference(FileBrowsing.Folder.class)
    @FileSelectionWidget(value = SingleFileSelectionMode.FOLDER, placeholder = FileBrowsing.IN_HOME)
    @WithFileSystem(FileSystemOption.LOCAL)
    @FileWriterWidget
    String checkpoint = "";

    @Widget(title = "File for the cases", description = "A CSV file for <tt>mhd sweep</tt>." + WorkflowFiles.HELP)
    @Effect(predicate = Exports.class, type = EffectType.SHOW)
    @Layout(Where.class)
    @Persistor(CasesFile.class)
    @Modification.WidgetReference(FileBrowsing.ToWrite.class)
    @FileSelectionWidget(placeholder = FileBrowsing.IN_DATA)
    @WithFileSystem(FileSystemOption.LOCAL)
    @FileWriterWidget
    String casesFile = "cases.csv";

    @Widget(title = "Replace the file if it exists", description = "Otherwise the node fails, and leaves it as it is.")
    @Effect(predicate = Exports.class, type = EffectType.SHOW)
    @Layout(Where.class)
    boolean overwrite = false;

    @Widget(
            title = "File with the results",
            description = "The CSV file that <tt>mhd sweep</tt> wrote." + WorkflowFiles.HELP)
    @Effect(predicate = ReadsBack.class, type = EffectType.SHOW)
    @Layout(Where.class)
    @Persistor(ResultsFile.class)
    @Modification.WidgetReference(FileBrowsing.ToRead.class)
    @FileSelectionWidget
    @WithFileSystem(FileSystemOption.LOCAL)
    String resultsFile = "results.csv";

    @Widget(
            title = "Slices",
            description = "A line through each case's final state. For any other line, pass the states to MHD Slice.")
    @ChoicesProvider(Lines.class)
    @ValueReference(Line.class)
    @Layout(Outputs.Further.class)
    String slices = "none";

    @Widget(title = "Position of the line", description = "Its y if it runs along x, and its x if it runs along y.")
    @TextInputWidget(placeholder = "the middle", patternValidationProvider = SliceAt.class)
    @Effect(predicate = HasPosition.class, type = EffectType.SHOW)
    @Layout(Outputs.Further.class)
    @Persist(configKey = "slice_at")
    @ValueReference(SliceAt.class)
    String sliceAt = "";

    @Widget(title = "Histories", description = "Each case's history, as from MHD Solver.")
    @Layout(Outputs.Further.class)
    boolean histories = false;

    @Widget(title = "Final states", description = "Each case's final state. This table can be large.")
    @Layout(Outputs.Further.class)
    boolean states = false;

    @Widget(
            title = "Say in these tables what varied",
            description = "They get the column <i>case_label</i>, so that a legend reads <i>b1 = 0.2</i>.")
    @Migration(OffInSavedNodes.class)
    @Layout(Outputs.Further.class)
    boolean labels = true;

    @TextMessage(Wired.class)
    @Layout(Parts.Top.class)
    @Nullable
    Void wired;

    static final class Varied implements ParameterReference<VariedSetting[]> {}

    static final class Fixed implements ParameterReference<FixedSetting[]> {}

    static final class ChosenScheme implements ParameterReference<String> {}

    static final class Measures extends Notice {}

    static final class Samples extends Mark {}

    static final class Seed extends Mark {}

    static final class Threads extends Mark {}

    static final class SliceAt extends Mark {}

    static final class IsWired implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getConstant(input -> input.getInTableSpec(0).isPresent());
        }
    }

    static final class Wired extends Follower<Optional<Message>> {
        @Override
        public Optional<Message> computeState(NodeParametersInput input) {
            return input.getInTableSpec(0)
                    .map(table -> new Message(
                            "Each row of the wired table is a case",
                            "The values in this dialog hold wherever a row gives none.",
                            MessageType.INFO));
        }
    }

    static final class OffInSavedNodes implements DefaultProvider<Boolean> {
        @Override
        public Boolean getDefault() {
            return false;
        }
    }

    static final class CasesFile extends StoredFile {
        CasesFile() {
            super("cases_file");
        }
    }

    static final class ResultsFile extends StoredFile {
        ResultsFile() {
            super("results_file");
        }
    }

    static final class EstimateErrors implements ParameterReference<Boolean> {}

    static final class Oscillation implements ParameterReference<Boolean> {}

    static final class Sampling implements ParameterReference<String> {}

    static final class Action implements ParameterReference<String> {}

    static final class Line implements ParameterReference<String> {}

    static final class IsHypercube extends When {
        IsHypercube() {
            super(Sampling.class, "latin-hypercube");
        }
    }

    static final class RunsHere extends When {
        RunsHere() {
            super(Action.class, "run");
        }
    }

    static final class Exports extends When {
        Exports() {
            super(Action.class, "export");
        }
    }

    static final class ReadsBack extends When {
        ReadsBack() {
            super(Action.class, "read-back");
        }
    }

    static final class HasPosition extends When {
        HasPosition() {
            super(Line.class, "along-x", "along-y");
        }
    }

    static final class Samplings extends Choices {
        Samplings() {
            super("grid: A full grid", "latin-hypercube: A Latin hypercube");
        }
    }

    static final class Actions extends Choices {
        Actions() {
            super(
                    "run: Run on this computer",
                    "export: Export the cases for a cluster",
                    "read-back: Read the results back from a cluster");
        }
    }

    static final class Lines extends Choices {
        Lines() {
            super(
                    "none: None",
                    "auto: Through the middle",
                    "along-x: Along x, at a given y",
                    "along-y: Along y, at a given x");
        }
    }

    SweepFields() {
        super("brio-wu");
    }
}
