package org.mhdnodes.nodes;

import java.util.List;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.mhdnodes.core.Internal;
import org.mhdnodes.state.Run;
import org.mhdnodes.table.Column;

/** Offers the columns of the first input. */
public class ColumnChoices implements StringChoicesProvider {
    /** The entry that leaves the choice to the operation. A drop-down list cannot show an empty one. */
    public static final String AUTOMATIC = "(automatic)";

    /** The name of the chosen column; empty if the choice is left to the operation. */
    public static String chosen(String entry) {
        return entry.equals(AUTOMATIC) ? "" : entry;
    }

    @Override
    public List<String> choices(NodeParametersInput input) {
        return input.getInTableSpec(0).map(InputTable::columnsOf).orElse(List.of()).stream()
                .filter(this::offers)
                .map(Column::name)
                .toList();
    }

    boolean offers(Column column) {
        return true;
    }

    /** Offers those that may tell stacked runs apart, for the setting group_by of a node that reads states. */
    @Internal
    public static final class RunLabels extends ColumnChoices {

        @Override
        boolean offers(Column column) {
            return Run.mayLabel(column);
        }
    }

    /** Offers those that hold numbers. */
    public static class Numeric extends ColumnChoices {
        @Override
        boolean offers(Column column) {
            return column.isNumeric();
        }
    }

    /** Offers those that hold numbers, after {@link #AUTOMATIC}. */
    public static final class NumericOrAutomatic extends Numeric {
        @Override
        public List<String> choices(NodeParametersInput input) {
            return Stream.concat(Stream.of(AUTOMATIC), super.choices(input).stream())
                    .toList();
        }
    }
}
