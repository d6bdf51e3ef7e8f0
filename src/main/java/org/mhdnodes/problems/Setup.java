package org.mhdnodes.problems;

import java.util.OptionalInt;

/**
 * What a preset makes of its parameters.
 *
 * @param exact whether the flow is the solution at every time, and not only at 0
 */
record Setup(Domain domain, Mesh mesh, double gamma, Run run, Flow flow, boolean exact) {
    /** The solver's defaults. */
    record Run(double endTime, double theta) {}

    /** The default numbers of cells. */
    record Mesh(int nx, int ny) {
        /** A count that is not given follows the other, so that cells keep their shape; a tube keeps its thickness. */
        Mesh with(OptionalInt givenNx, OptionalInt givenNy) {
            return new Mesh(
                    givenNx.orElseGet(() -> following(nx, ny, givenNy)),
                    givenNy.orElseGet(() -> following(ny, nx, givenNx)));
        }

        private static int following(int own, int other, OptionalInt givenOther) {
            int wanted = givenOther.orElse(other);
            if (Math.min(own, other) <= 2 || wanted <= 2) {
                return own;
            }
            return (int) Math.max(1, Math.rint((double) own * wanted / other));
        }
    }
}
