package org.mhdnodes.problems.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.problems.formula.Formula;
import org.mhdnodes.problems.formula.FormulaPart;
import org.mhdnodes.problems.formula.PointProgram;

/**
 * A formula for the widths of the cells along one axis, relative to each other. The faces lie at equal steps of the
 * integral of 1 / width, so that a mesh of twice as many cells halves each cell.
 */
public final class CellWidths {
    private static final int FIRST_PANELS = 256;

    /** These two end the halving at a jump, and in a formula that is noise. */
    private static final int MOST_HALVINGS = 50;

    private static final int MOST_PANELS = 50_000;

    /** Where the width changes by less than this share, Gauss's rule with three points is good to about 12 digits. */
    private static final double SMOOTH = 0.02;

    private static final double GAUSS_POINT = Math.sqrt(0.6);

    private final String key;
    private final String coordinate;
    private final Formula formula;
    private final Map<String, FormulaPart> numbers;

    /** The formula is compiled when it is first used, so it may use all of the problem's numbers. */
    CellWidths(String key, String coordinate, String text, Map<String, FormulaPart> numbers) {
        this.key = key;
        this.coordinate = coordinate;
        this.formula = new Formula(key, text);
        this.numbers = numbers;
    }

    boolean varies() {
        return formula.names().contains(coordinate);
    }

    /** Refuses a name that is not known, and a width that is not above 0 at an edge. */
    void check(double min, double max) {
        PointProgram width = compile();
        at(width, min);
        at(width, max);
    }

    double[] faces(double min, double max, int cells) {
        Heap.require(6L * Double.BYTES * cells, "A stretched mesh of " + cells + " cells along " + coordinate);
        PointProgram width = compile();
        List<Double> ends = new ArrayList<>(List.of(min));
        for (int k = 1; k <= FIRST_PANELS; k++) {
            split(width, k == FIRST_PANELS ? max : min + (max - min) * k / FIRST_PANELS, MOST_HALVINGS, ends);
        }
        double[] counts = new double[ends.size()];
        for (int k = 1; k < counts.length; k++) {
            counts[k] = counts[k - 1] + count(width, ends.get(k - 1), ends.get(k));
        }
        double[] faces = new double[cells + 1];
        faces[0] = min;
        faces[cells] = max;
        for (int face = 1, panel = 0; face < cells; face++) {
            double wanted = counts[counts.length - 1] * face / cells;
            while (counts[panel + 1] < wanted) {
                panel++;
            }
            faces[face] = reach(width, ends.get(panel), ends.get(panel + 1), wanted - counts[panel]);
        }
        return symmetric(faces);
    }

    private PointProgram compile() {
        Map<String, FormulaPart> scope = new HashMap<>(numbers);
        scope.put(coordinate, FormulaPart.variable(coordinate));
        return new PointProgram(List.of(formula.resolve(scope)), List.of(coordinate));
    }

    private double at(PointProgram width, double place) {
        double value = width.value(place);
        if (!(value > 0 && Double.isFinite(value) && Double.isFinite(1 / value))) {
            throw Refusal.mustBe(
                    key,
                    Words.number(value) + " at " + coordinate + " = " + Words.number(place),
                    "above 0 from " + coordinate + "_min to " + coordinate + "_max");
        }
        return value;
    }

    /** Extends the list of panels to a place, with panels in each of which the width is nearly constant. */
    private void split(PointProgram width, double to, int halvings, List<Double> ends) {
        double from = ends.get(ends.size() - 1);
        double middle = (from + to) / 2;
        double inside = at(width, middle);
        boolean smooth = Math.abs(at(width, from) / inside - 1) + Math.abs(at(width, to) / inside - 1) < SMOOTH;
        if (smooth || halvings == 0 || ends.size() > MOST_PANELS) {
            ends.add(to);
        } else {
            split(width, middle, halvings - 1, ends);
            split(width, to, halvings - 1, ends);
        }
    }

    /** The integral of 1 / width. */
    private double count(PointProgram width, double from, double to) {
        double middle = (from + to) / 2;
        double aside = GAUSS_POINT * (to - from) / 2;
        return (to - from)
                * (5 / at(width, middle - aside) + 8 / at(width, middle) + 5 / at(width, middle + aside))
                / 18;
    }

    /** The place in a panel at which that integral has grown by so much, by Newton's method. */
    private double reach(PointProgram width, double from, double to, double growth) {
        double place = from;
        for (int step = 0; step < 5; step++) {
            place = Math.max(from, Math.min(to, place + (growth - count(width, from, place)) * at(width, place)));
        }
        return place;
    }

    /** A mesh that is symmetric about 0 to round-off is made so to the last bit, as a uniform one is. */
    private static double[] symmetric(double[] faces) {
        int cells = faces.length - 1;
        if (IntStream.range(0, cells)
                .anyMatch(k -> Math.abs(faces[k] + faces[cells - k]) > 1e-9 * (faces[k + 1] - faces[k]))) {
            return faces;
        }
        double[] mirrored = new double[cells + 1];
        Arrays.setAll(mirrored, k -> (faces[k] - faces[cells - k]) / 2);
        return mirrored;
    }
}
