package org.mhdnodes.scheme;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.numerics.method.CellFormula;
import org.mhdnodes.numerics.method.Direction;
import org.mhdnodes.problems.formula.FormulaPart;
import org.mhdnodes.problems.formula.PointProgram;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Grid;

/** All that one run's programs read beside the variables, by name: numbers, columns, and the parts of formulas that do not follow the state. */
final class RunInputs {
    final Map<String, Given> given = new LinkedHashMap<>();
    final Map<String, CellFormula> formulas = new LinkedHashMap<>();

    private final Grid grid;
    private final Boundaries sides;
    private final List<Runnable> updates = new ArrayList<>();
    private double time;

    RunInputs(Grid grid, Boundaries sides, double time) {
        this.grid = grid;
        this.sides = sides;
        this.time = time;
    }

    void put(String name, double number) {
        put(name, false, false, (i, j) -> number);
    }

    /** The values must be known beyond the edges too. */
    void put(String name, boolean alongX, boolean alongY, CellValues values) {
        given.put(name, new Given(grid, alongX, alongY, values));
    }

    /** Values that are known in the mesh alone. They are left out if all are 0. */
    void putColumn(String name, CellValues values) {
        boolean alongX = !TraitsOfState.isLevel(grid, values, Direction.X);
        boolean alongY = !TraitsOfState.isLevel(grid, values, Direction.Y);
        if (alongX || alongY || values.at(0, 0) != 0) {
            put(name, alongX, alongY, continued(values));
        }
    }

    /** Only what reads the state, or x, y and t at once, is left to be worked out in each cell and stage. */
    void putFormula(String term, FormulaPart whole) {
        Predicate<FormulaPart> inCells =
                part -> part.variables().size() > 2 || !PointProgram.COORDINATES.containsAll(part.variables());
        List<FormulaPart> parts = FormulaPart.inOrder(List.of(whole), inCells);
        List<CellFormula.FormulaStep> steps = new ArrayList<>();
        for (FormulaPart part : parts) {
            String name = inCells.test(part) ? part.name() : term + " " + steps.size();
            if (!inCells.test(part)) {
                putPart(name, part);
            }
            steps.add(
                    part.function() == null || !inCells.test(part)
                            ? new CellFormula.FormulaStep(name, null, -1, -1, Double.NaN)
                            : new CellFormula.FormulaStep(
                                    name,
                                    part.function(),
                                    parts.indexOf(part.left()),
                                    parts.indexOf(part.right()),
                                    name.equals("^") ? part.right().number() : Double.NaN));
        }
        formulas.put(term, new CellFormula(steps));
    }

    void setTime(double now) {
        if (now != time) {
            time = now;
            updates.forEach(Runnable::run);
        }
    }

    /** The values of a name, or what stands in if the run has none. */
    CellValues get(String name, double otherwise) {
        Given values = given.get(name);
        return values == null ? (i, j) -> otherwise : values::at;
    }

    Given get(String name) {
        return Objects.requireNonNull(given.get(name), name);
    }

    private void putPart(String name, FormulaPart part) {
        PointProgram program = new PointProgram(part);
        CellValues values =
                continued((i, j) -> program.value(grid.x().centre(i), grid.y().centre(j), time));
        put(name, part.variables().contains("x"), part.variables().contains("y"), values);
        if (part.variables().contains("t")) {
            updates.add(() -> get(name).set(values));
        }
    }

    /** A cell beyond an edge has the value of the cell that it is an image of. */
    private CellValues continued(CellValues values) {
        return (i, j) -> values.at(
                (i < 0 ? sides.left() : sides.right()).source(i, grid.nx()),
                (j < 0 ? sides.bottom() : sides.top()).source(j, grid.ny()));
    }
}
