package org.mhdnodes.nodes;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.mhdnodes.core.Internal;

/** The settings of a node that takes stacked runs one by one. */
@Internal
public abstract class PerRun implements Operation {
    /** The end of the dialog. */
    public interface Last {}

    @Widget(
            title = "Group by (columns that tell runs apart)",
            description = "For a table that stacks several runs, as after Concatenate: the columns that say which run a"
                    + " row belongs to. The column <i>Iteration</i> of a Loop End and the column <i>case</i> of a sweep"
                    + " need not be named.",
            advanced = true)
    @ChoicesProvider(ColumnChoices.RunLabels.class)
    @TwinlistWidget(excludedLabel = "Available", includedLabel = "Chosen")
    @Layout(Last.class)
    @Persist(configKey = "group_by")
    String[] groupBy = {};

    protected final List<String> groupBy() {
        return List.of(groupBy);
    }
}
