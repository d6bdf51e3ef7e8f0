package org.mhdnodes.nodes.derived;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.mhdnodes.analysis.Quantity;
import org.mhdnodes.nodes.Configuration;
import org.mhdnodes.nodes.Execution;
import org.mhdnodes.nodes.PerRun;
import org.mhdnodes.ops.Derived;
import org.mhdnodes.state.Run;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

@LoadDefaultsForAbsentFields
final class DerivedQuantitiesParameters extends PerRun {
    @Widget(
            title = "Quantities",
            description = "The columns to add. <i>mach</i>, <i>alfven_mach</i> and <i>fast_mach</i> are the"
                    + " speed over the sound, Alfv\u00e9n and fast speeds. <i>magnetic_pressure</i> is |b|^2"
                    + " / 2, and <i>plasma_beta</i> is p over that. <i>current</i> is the curl of the field,"
                    + " and <i>vorticity</i> that of the velocity, out of the plane. <i>div_central</i> is"
                    + " the divergence of the field.")
    @ChoicesProvider(Quantities.class)
    @TwinlistWidget(excludedLabel = "Available", includedLabel = "Chosen")
    String[] quantities = Quantities.ALL.toArray(String[]::new);

    static final class Quantities implements StringChoicesProvider {
        private static final List<String> ALL =
                Quantity.ALL.stream().map(Quantity::column).toList();

        @Override
        public List<String> choices(NodeParametersInput input) {
            return ALL;
        }
    }

    @Override
    public void configure(Configuration ports) {
        List<Column> input = ports.input(0);
        ports.extendedOutput(0, Derived.columns(input, settings()), Derived.copied(input, settings()));
        Run.columns(input, groupBy());
    }

    @Override
    public void execute(Execution run) {
        Table state = run.input(0);
        RowWriter rows = run.extendedOutput(
                0, Derived.columns(state.columns(), settings()), Derived.copied(state.columns(), settings()));
        Derived.run(state, groupBy(), settings(), rows, run.monitor());
    }

    private Derived.Settings settings() {
        return Derived.Settings.of(List.of(quantities));
    }
}
