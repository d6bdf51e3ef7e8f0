package org.mhdnodes.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A mesh that lies within its problem's domain, as all of it or as the part that a Row Filter has left. */
record Crop(Grid mesh, ProblemFacts problem) {
    /** Empty if the mesh reaches beyond the domain, so that its coordinates are no longer the problem's. */
    static Optional<Crop> of(Grid mesh, ProblemFacts problem) {
        Grid domain = problem.domain();
        return isWithin(mesh.x(), domain.x()) && isWithin(mesh.y(), domain.y())
                ? Optional.of(new Crop(mesh, problem))
                : Optional.empty();
    }

    /** The boundaries with outflow on each side that was cut, unless it is driven or the user has chosen another. */
    Boundaries open(Boundaries sides) {
        boolean[] lost = lost(sides);
        Boundary[] all = sidesOf(sides);
        for (int side = 0; side < all.length; side++) {
            all[side] = lost[side] && all[side] != Boundary.DRIVEN ? Boundary.OUTFLOW : all[side];
        }
        return new Boundaries(all[0], all[1], all[2], all[3]);
    }

    /** Says what {@link #open} assumes, if anything. */
    Optional<String> caveat(Boundaries sides) {
        boolean[] lost = lost(sides);
        List<String> parts = new ArrayList<>();
        if (lost[0] || lost[1]) {
            parts.add(describe("x", mesh.x(), problem.domain().x()));
        }
        if (lost[2] || lost[3]) {
            parts.add(describe("y", mesh.y(), problem.domain().y()));
        }
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of("The table is cut out of its problem's domain: it has " + String.join(", and ", parts)
                        + ". What lies beyond a cut is not known, so the boundary is taken as "
                        + open(sides).label()
                        + ". To choose another, set it in the solver or remove the column problem.");
    }

    /** For left, right, bottom and top, whether the boundary belonged to an edge that is no longer there. */
    private boolean[] lost(Boundaries sides) {
        Grid domain = problem.domain();
        boolean[] cut = {
            isCut(mesh.x(), domain.x(), true), isCut(mesh.x(), domain.x(), false),
            isCut(mesh.y(), domain.y(), true), isCut(mesh.y(), domain.y(), false)
        };
        Boundary[] given = sidesOf(sides);
        Boundary[] posed = sidesOf(problem.boundaries());
        boolean[] lost = new boolean[cut.length];
        for (int side = 0; side < cut.length; side++) {
            int opposite = side ^ 1;
            lost[side] = given[side] == Boundary.PERIODIC
                    ? cut[side] || cut[opposite]
                    : cut[side] && given[side] == posed[side];
        }
        return lost;
    }

    private static Boundary[] sidesOf(Boundaries sides) {
        return new Boundary[] {sides.left(), sides.right(), sides.bottom(), sides.top()};
    }

    private static boolean isWithin(Axis axis, Axis domain) {
        return axis.first() > domain.min() && axis.last() < domain.max();
    }

    /** A lone cell fills the domain if it lies in the middle. */
    private static boolean isCut(Axis axis, Axis domain, boolean below) {
        if (axis.cells() == 1) {
            return Math.abs(axis.first() - (domain.min() + domain.max()) / 2) > 1e-4 * domain.narrowest();
        }
        return (below ? axis.min() - domain.min() : domain.max() - axis.max())
                > axis.width(below ? 0 : axis.cells() - 1) / 2;
    }

    private static String describe(String name, Axis axis, Axis domain) {
        return axis.cells() == 1
                ? "only one value of " + name + ", so that nothing varies along " + name
                : name + " from " + axis.describe() + ", not " + domain.describe();
    }
}
