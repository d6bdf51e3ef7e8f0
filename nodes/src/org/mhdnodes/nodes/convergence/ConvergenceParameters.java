package org.mhdnodes.nodes.convergence;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.mhdnodes.nodes.Choices;
import org.mhdnodes.nodes.ColumnChoices;
import org.mhdnodes.nodes.Configuration;
import org.mhdnodes.nodes.Execution;
import org.mhdnodes.nodes.Operation;
import org.mhdnodes.ops.Convergence;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

@LoadDefaultsForAbsentFields
final class ConvergenceParameters implements Operation {
    @Widget(title = "Norm", description = "The norm of the errors.")
    @ChoicesProvider(NormChoices.class)
    String norm = "l1";

    @Widget(title = "Variables (none chosen: all)", description = "Those to report. With none, all are reported.")
    @ChoicesProvider(Variables.class)
    @TwinlistWidget(excludedLabel = "Available", includedLabel = "Chosen")
    String[] variables = {};

    @Widget(
            title = "Group by (none chosen: automatic)",
            description = "Rows that differ in these columns, such as scheme, are separate series of meshes."
                    + " With none, the node finds them.",
            advanced = true)
    @ChoicesProvider(ColumnChoices.class)
    @Persist(configKey = "group_by")
    @TwinlistWidget(excludedLabel = "Available", includedLabel = "Chosen")
    String[] groupBy = {};

    static final class NormChoices extends Choices {
        NormChoices() {
            super("l1: L1", "l2: L2", "linf: Maximum");
        }
    }

    static final class Variables implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            return Variable.PRIMITIVE.stream().map(Variable::column).toList();
        }
    }

    @Override
    public void configure(Configuration ports) {
        ports.output(0, Convergence.columns(ports.input(0), settings()));
    }

    @Override
    public void execute(Execution run) {
        Table errors = run.input(0);
        RowWriter rates = run.output(0, Convergence.columns(errors.columns(), settings()));
        Convergence.run(errors, settings(), rates, run.monitor());
    }

    private Convergence.Settings settings() {
        return new Convergence.Settings(norm, List.of(variables), List.of(groupBy));
    }
}
