package org.mhdnodes.nodes.dialog;

import java.util.List;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.mhdnodes.core.Internal;
import org.mhdnodes.nodes.ColumnChoices;
import org.mhdnodes.state.Geometry;

/** Offers the geometries, each with its coordinates, after {@link ColumnChoices#AUTOMATIC}. */
@Internal
public final class GeometryChoices implements StringChoicesProvider, ParameterReference<String> {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
        return Stream.concat(
                        Stream.of(new StringChoice(ColumnChoices.AUTOMATIC, "Automatic")),
                        Geometry.ALL.stream().map(each -> new StringChoice(each.label(), title(each))))
                .toList();
    }

    private static String title(Geometry geometry) {
        return Character.toUpperCase(geometry.label().charAt(0))
                + geometry.label().substring(1) + " (" + geometry.letter(0) + ", " + geometry.letter(1) + ")";
    }
}
