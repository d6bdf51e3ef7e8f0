package org.mhdnodes.nodes.norms;

import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mhdnodes.nodes.Configuration;
import org.mhdnodes.nodes.Execution;
import org.mhdnodes.nodes.Fields;
import org.mhdnodes.nodes.PerRun;
import org.mhdnodes.nodes.ReferencePort;
import org.mhdnodes.nodes.TableNote;
import org.mhdnodes.nodes.dialog.DialogCheck.Mark;
import org.mhdnodes.ops.Norms;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

@LoadDefaultsForAbsentFields
final class NormsParameters extends PerRun {
    private static final String UNKNOWN_RUN = "Read the row div_central, and not div. The row div is 0 by the paper's"
            + " correction, but this state may come from a run without it, or by LCD-MP5. A run's history has its true div.";

    @Widget(
            title = "Compare with the exact solution",
            description = "For a problem whose exact solution is known, such as alfven-wave or sod. Otherwise"
                    + " the node measures the variables themselves, or their difference from a table at the"
                    + " reference port.")
    boolean exact = false;

    @Widget(
            title = "The run kept the field free of divergence",
            description =
                    "The row <i>div</i> is the divergence as the paper's schemes see it, which depends on this setting of the"
                            + " solver. MHD Solver passes it on by itself, so untick it only for a state from elsewhere.",
            advanced = true)
    boolean correction = true;

    @Widget(title = "The run's limiter theta", description = "It matters only for the row <i>div</i>.", advanced = true)
    @TextInputWidget(placeholder = "from the run or the problem", patternValidationProvider = Theta.class)
    @ValueReference(Theta.class)
    String theta = "";

    static final class Theta extends Mark {}

    @Override
    public void preview(NodeParametersInput input) {
        settings();
    }

    @Override
    public void configure(Configuration ports) {
        ports.output(0, Norms.columns(ports.input(0), groupBy()));
        Norms.check(ports.input(0), ReferencePort.columns(ports), settings());
    }

    @Override
    public void execute(Execution run) {
        Table state = run.input(0);
        RowWriter norms = run.output(0, Norms.columns(state.columns(), groupBy()));
        Table reference = ReferencePort.table(run);
        Optional<String> corrected = run.note(0, TableNote.CORRECTION);
        if (corrected.isEmpty() && correction && !exact && reference == null) {
            run.monitor().warn(UNKNOWN_RUN);
        }
        Norms.Settings settings = new Norms.Settings(
                exact,
                correction && !corrected.equals(Optional.of("false")),
                Fields.optional(
                        "theta", theta.isBlank() ? run.note(0, TableNote.THETA).orElse("") : theta));
        Norms.run(state, groupBy(), reference, settings, norms, run.monitor());
    }

    private Norms.Settings settings() {
        return new Norms.Settings(exact, correction, Fields.optional("theta", theta));
    }
}
