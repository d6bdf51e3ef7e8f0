package org.mhdnodes.ops;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.core.Internal;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

/** Exchanges x and y in a problem or a state on a Cartesian mesh. The solver must not notice. */
@Internal
public final class Transposed {
    private static final Map<String, String> PAIRS =
            Map.of("x", "y", "y", "x", "u", "v", "v", "u", "b1", "b2", "b2", "b1");

    /** A name, or an x or y that begins or ends one, as in x_min and gravity_y. */
    private static final Pattern NAME = Pattern.compile("\\b(u|v|b1|b2)\\b|(?<![a-z\\d])[xy](?![a-z\\d])");

    private Transposed() {}

    /** For the values of the problem formula. The potential and the current change their signs. */
    public static String problem(String values) {
        return NAME.matcher(values)
                .replaceAll(name -> PAIRS.getOrDefault(name.group(), ""))
                .replaceAll("\\baz\\s*=([^;]*)", "az=-($1)")
                .replaceAll("\\bcurrent_[xyz]\\b", "(-$0)")
                .replaceAll(
                        "([a-z-]+/[a-z-]+)/([a-z-]+/[a-z-]+)(?<=periodic|outflow|reflecting|inflow|tied|driven|wall)(?=;|$)",
                        "$2/$1");
    }

    public static State state(Snapshot state) {
        Boundaries sides = state.boundaries();
        Grid grid = new Grid(state.grid().y(), state.grid().x());
        Map<String, String> formulas = new HashMap<>();
        state.formulas().forEach((name, text) -> formulas.put(problem(name), problem(text)));
        State turned = new State(
                grid,
                state.time(),
                state.gamma(),
                new Boundaries(sides.bottom(), sides.top(), sides.left(), sides.right()),
                state.problem(),
                state.extras().stream().map(Transposed::problem).toList(),
                formulas);
        for (Variable variable : Variable.PRIMITIVE) {
            CellValues source = CellValues.of(state, problem(variable.column()));
            Arrays.setAll(turned.values(variable), cell -> source.at(cell / grid.nx(), cell % grid.nx()));
        }
        for (int k = 0; k < state.extras().size(); k++) {
            CellValues source = CellValues.of(state, state.extras().get(k));
            Arrays.setAll(turned.extraValues(k), cell -> source.at(cell / grid.nx(), cell % grid.nx()));
        }
        turned.deriveDb1Dx();
        return turned;
    }
}
