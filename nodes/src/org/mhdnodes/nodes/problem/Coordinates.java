package org.mhdnodes.nodes.problem;

import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;
import org.mhdnodes.nodes.ColumnChoices;
import org.mhdnodes.nodes.dialog.DialogCheck.Follower;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.state.Geometry;

/** What x and y stand for on a curved mesh. KNIME's labels are fixed, so grey text in the fields and a notice say it. */
abstract class Coordinates<S> extends Follower<S> {
    /** Empty if the mesh is Cartesian. */
    final Optional<Geometry> curved() {
        ProblemFields typed = (ProblemFields) review().typed();
        String chosen = ColumnChoices.chosen(typed.geometry);
        return Problems.find(typed.problem + (chosen.isBlank() ? "" : "; geometry=" + chosen))
                .map(Problem::geometry)
                .filter(Geometry::isCurved);
    }

    final String placeholder(int axis) {
        return curved().map(geometry -> geometry.letter(axis) + ": ").orElse("") + "automatic";
    }

    static final class First extends Coordinates<String> {
        @Override
        public String computeState(NodeParametersInput input) {
            return placeholder(0);
        }
    }

    static final class Second extends Coordinates<String> {
        @Override
        public String computeState(NodeParametersInput input) {
            return placeholder(1);
        }
    }

    static final class Legend extends Coordinates<Optional<Message>> {
        @Override
        public Optional<Message> computeState(NodeParametersInput input) {
            return curved().map(geometry -> new Message(
                    "x stands for " + geometry.letter(0) + ", and y for " + geometry.letter(1),
                    "u, v, w and b1, b2, b3 point along " + geometry.letter(0) + ", " + geometry.letter(1) + ", "
                            + geometry.letter(2) + ".",
                    MessageType.INFO));
        }
    }
}
