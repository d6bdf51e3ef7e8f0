package org.mhdnodes.scheme;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import java.util.stream.Stream;
import org.mhdnodes.numerics.kernel.RowMachine;
import org.mhdnodes.scheme.stepper.MeshField;
import org.mhdnodes.scheme.stepper.Stepper;
import org.mhdnodes.scheme.stepper.Tile;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Variable;

/** The sums and extremes over the cells of a state, tile by tile. */
final class Sums {
    private final Plasma plasma;
    private final MeshField field;

    /** Of the mass and the momenta. */
    private final double[] stored;

    private double kinetic;
    private double magnetic;
    private double pressure;
    private double rhoMin = Double.POSITIVE_INFINITY;
    private double rhoMax;
    private double pMin = Double.POSITIVE_INFINITY;
    private double pMax;
    private double localSum;
    private double localMax;
    private double centralSum;
    private double centralMax;

    private Sums(Plasma plasma, MeshField field) {
        this.plasma = plasma;
        this.field = field;
        this.stored = new double[plasma.codec.number(Variable.P)];
    }

    static Sums of(Plasma plasma, Stepper stepper) {
        List<Sums> tiles = Stream.generate(() -> new Sums(plasma, stepper.state()))
                .limit(stepper.tilesRead().size())
                .toList();
        stepper.read(plasma.programs.divergence, (number, tile, j, results) -> {
            tiles.get(number).addGas(tile, j);
            tiles.get(number).addDivergence(tile, j, results);
        });
        Sums whole = new Sums(plasma, stepper.state());
        tiles.forEach(whole::add);
        return whole;
    }

    /** The integral of a stored variable; 0 if there is none of that name. */
    static double integral(Plasma plasma, MeshField field, String name) {
        int number = plasma.codec.number(name);
        double sum = 0;
        for (int j = 0; j < plasma.grid.ny() && number >= 0; j++) {
            sum += sum(field.row(j), field.place(number, 0), field.place(number, plasma.grid.nx()));
        }
        return sum * plasma.grid.cellArea();
    }

    private static double sum(double[] row, int from, int to) {
        double sum = 0;
        for (int at = from; at < to; at++) {
            sum += row[at];
        }
        return sum;
    }

    private double integral(Variable variable) {
        int number = plasma.codec.number(variable);
        return number < 0 ? 0 : stored[number] * plasma.grid.cellArea();
    }

    Totals totals() {
        double area = plasma.grid.cellArea();
        return new Totals(
                integral(Variable.RHO),
                integral(Variable.U),
                integral(Variable.V),
                integral(Variable.W),
                kinetic * area,
                magnetic * area,
                pressure * area / (plasma.gamma - 1),
                rhoMin,
                rhoMax,
                pMin,
                pMax,
                localSum * area,
                localMax,
                centralSum * area,
                centralMax);
    }

    /** Each row is summed by itself first, which keeps the round-off small. */
    private void addGas(Tile tile, int j) {
        double[] row = field.row(j);
        CellCodec codec = plasma.codec;
        for (int k = 0; k < stored.length; k++) {
            stored[k] += sum(row, field.place(k, tile.firstColumn()), field.place(k, tile.endColumn()));
        }
        double moving = 0;
        double inField = 0;
        double thermal = 0;
        for (int i = tile.firstColumn(); i < tile.endColumn(); i++) {
            double rho = row[field.place(0, i)];
            double p = codec.pressure(field, row, i);
            moving += codec.kinetic(field, row, i);
            inField += codec.magnetic(field, row, i);
            thermal += p;
            rhoMin = min(rhoMin, rho);
            rhoMax = max(rhoMax, rho);
            pMin = min(pMin, p);
            pMax = max(pMax, p);
        }
        kinetic += moving;
        magnetic += inField;
        pressure += thermal;
    }

    private void addDivergence(Tile tile, int j, RowMachine results) {
        boolean hasLocal = plasma.programs.divergence.result("") >= 0;
        int b1 = plasma.codec.number(Variable.B1);
        int b2 = plasma.codec.number(Variable.B2);
        int below = neighbour(j, -1, field.haloY(), plasma.grid.ny(), plasma.boundaries.bottom());
        int above = neighbour(j, 1, field.haloY(), plasma.grid.ny(), plasma.boundaries.top());
        double perDx = 1 / plasma.grid.x().spacing();
        double perDy =
                above == below ? 0 : 1 / ((above - below) * plasma.grid.y().spacing());
        for (int i = tile.firstColumn(); i < tile.endColumn(); i++) {
            int left = neighbour(i, -1, field.haloX(), plasma.grid.nx(), plasma.boundaries.left());
            int right = neighbour(i, 1, field.haloX(), plasma.grid.nx(), plasma.boundaries.right());
            double alongX =
                    (field.get(b1, right, j) - field.get(b1, left, j)) * (right - left == 2 ? perDx / 2 : perDx);
            double central = abs(alongX + (field.get(b2, i, above) - field.get(b2, i, below)) * perDy);
            double local = hasLocal ? abs(results.result(0)[results.firstCell() + i - tile.firstColumn()]) : 0;
            localSum += local;
            localMax = max(localMax, local);
            centralSum += central;
            centralMax = max(centralMax, central);
        }
    }

    /** The cell itself stands in where the field beyond the edge is not known, or nothing varies. */
    private static int neighbour(int index, int step, int halo, int cells, Boundary side) {
        int next = index + step;
        return (next < 0 || next == cells) && (halo == 0 || !side.continuesCells()) ? index : next;
    }

    private void add(Sums other) {
        for (int k = 0; k < stored.length; k++) {
            stored[k] += other.stored[k];
        }
        kinetic += other.kinetic;
        magnetic += other.magnetic;
        pressure += other.pressure;
        rhoMin = min(rhoMin, other.rhoMin);
        rhoMax = max(rhoMax, other.rhoMax);
        pMin = min(pMin, other.pMin);
        pMax = max(pMax, other.pMax);
        localSum += other.localSum;
        localMax = max(localMax, other.localMax);
        centralSum += other.centralSum;
        centralMax = max(centralMax, other.centralMax);
    }
}
