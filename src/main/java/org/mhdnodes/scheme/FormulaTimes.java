package org.mhdnodes.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.mhdnodes.numerics.method.Direction;
import org.mhdnodes.problems.formula.TimeResolution;
import org.mhdnodes.problems.setup.Surroundings;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Grid;

/** Watches a run's formulas in t: those of its terms in some of its cells, and those of its problem along the driven sides. */
final class FormulaTimes {
    /** About so many places stand for all. What a formula does in t alone is seen wherever it acts. */
    private static final int PLACES = 36;

    private final TimeResolution ofTerms;
    private final TimeResolution ofSides;

    FormulaTimes(Plasma plasma, Optional<Surroundings> driver) {
        Grid grid = plasma.grid;
        int each = Math.min(grid.nx(), grid.ny()) > 1 ? (int) Math.sqrt(PLACES) : PLACES;
        List<double[]> cells = new ArrayList<>();
        some(grid.x(), each).forEach(x -> some(grid.y(), each).forEach(y -> cells.add(new double[] {x, y})));
        List<double[]> beyond = new ArrayList<>();
        for (Direction direction : plasma.traits.directions()) {
            for (MeshSide side : MeshSide.across(direction, grid, plasma.sides)) {
                if (side.kind() == Boundary.DRIVEN || side.kind() == Boundary.DRIVEN_WALL) {
                    double place = side.isWall() ? side.place() : side.axis().centre(side.index(0));
                    some(MeshSide.axis(grid, direction.other()), PLACES / 2)
                            .forEach(along -> beyond.add(side.point(place, along)));
                }
            }
        }
        ofTerms = new TimeResolution(List.copyOf(plasma.formulas.values()), cells);
        ofSides = new TimeResolution(driver.map(Surroundings::formulas).orElse(List.of()), beyond);
    }

    double longestStep(double time, double length) {
        return ofSides.longestStep(time, ofTerms.longestStep(time, length));
    }

    private static DoubleStream some(Axis axis, int most) {
        int count = Math.min(most, axis.cells());
        return LongStream.range(0, count)
                .mapToDouble(k -> axis.centre((int) ((2L * k + 1) * axis.cells() / (2L * count))));
    }
}
