package org.mhdnodes.state;

import java.util.List;
import java.util.stream.Stream;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;

/** The boundaries on the four sides of the mesh. */
public record Boundaries(Boundary left, Boundary right, Boundary bottom, Boundary top) {
    public Boundaries {
        requirePaired(left, right, "left and right");
        requirePaired(bottom, top, "bottom and top");
    }

    public static Boundaries all(Boundary boundary) {
        return new Boundaries(boundary, boundary, boundary, boundary);
    }

    /** Reads one name for all sides, or four joined by slashes: left/right/bottom/top. */
    public static Boundaries parse(String text) {
        List<Boundary> sides = Stream.of(text.split("/", 5))
                .map(side -> Require.oneOf("boundary", side, List.of(Boundary.values()), Boundary::label))
                .toList();
        return switch (sides.size()) {
            case 1 -> all(sides.get(0));
            case 4 -> new Boundaries(sides.get(0), sides.get(1), sides.get(2), sides.get(3));
            default ->
                throw Refusal.ofSetting(
                        "boundary",
                        "is " + Words.quoted(text)
                                + ", but must be one name, or four joined by slashes: left/right/bottom/top.");
        };
    }

    /** Whether any side is of this kind. */
    @Internal
    public boolean has(Boundary kind) {
        return left == kind || right == kind || bottom == kind || top == kind;
    }

    /** Whether any side follows the formulas of the state's problem. */
    @Internal
    public boolean isDriven() {
        return has(Boundary.DRIVEN) || has(Boundary.DRIVEN_WALL);
    }

    /** The text that {@link #parse} reads. */
    public String label() {
        return equals(all(left))
                ? left.label()
                : String.join("/", left.label(), right.label(), bottom.label(), top.label());
    }

    private static void requirePaired(Boundary one, Boundary opposite, String sides) {
        if ((one == Boundary.PERIODIC) != (opposite == Boundary.PERIODIC)) {
            throw Refusal.ofSetting(
                    "boundary",
                    "makes only one of the " + sides + " sides periodic, but must make both periodic or neither.");
        }
    }
}
