package org.mhdnodes.scheme;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.mhdnodes.scheme.Direction.X;
import static org.mhdnodes.scheme.Direction.Y;
import static org.mhdnodes.scheme.Rows.FIRST_CELL;

/** Running sums and extremes over cells, from which {@link Totals} are made. */
final class Sums {
    private double mass;
    private double momentumX;
    private double momentumY;
    private double momentumZ;
    private double twiceKinetic;
    private double twiceMagnetic;
    private double pressure;
    private double rhoMin;
    private double rhoMax;
    private double pMin;
    private double pMax;
    private double localSum;
    private double localMax;
    private double centralSum;
    private double centralMax;

    void clear() {
        mass = momentumX = momentumY = momentumZ = twiceKinetic = twiceMagnetic = pressure = 0;
        rhoMax = pMax = localSum = localMax = centralSum = centralMax = 0;
        rhoMin = pMin = Double.POSITIVE_INFINITY;
    }

    /** Becomes the sums of one tile of a field. */
    void survey(Setup setup, CellPasses cells, Window window, Field field, Tile tile) {
        clear();
        window.load(cells, field, tile.strip, tile.firstRow - 1);
        window.load(cells, field, tile.strip, tile.firstRow);
        for (int j = tile.firstRow; j < tile.endRow; j++) {
            window.load(cells, field, tile.strip, j + 1);
            window.slopes(cells, j);
            addGas(window.row(j).value(), tile.endCell());
            addDivergence(setup, window, j, tile.endCell());
        }
    }

    private void addGas(Primitive cell, int end) {
        for (int i = FIRST_CELL; i < end; i++) {
            double rho = cell.rho[i];
            mass += rho;
            momentumX += rho * cell.un[i];
            momentumY += rho * cell.ut[i];
            momentumZ += rho * cell.w[i];
            twiceKinetic += rho * Gas.square(cell.un[i], cell.ut[i], cell.w[i]);
            twiceMagnetic += Gas.square(cell.bn[i], cell.bt[i], cell.b3[i]);
            pressure += cell.p[i];
            rhoMin = min(rhoMin, rho);
            rhoMax = max(rhoMax, rho);
            pMin = min(pMin, cell.p[i]);
            pMax = max(pMax, cell.p[i]);
        }
    }

    /** The local measure is taken from the very face values that the scheme uses. */
    private void addDivergence(Setup setup, Window window, int j, int end) {
        Line x = window.row(j);
        Line y = window.stencil(Y, j).left();
        double[] b1 = x.value().bn;
        double[] b2Below = window.stencil(Y, j).before().value().bn;
        double[] b2Above = window.stencil(Y, j).right().value().bn;
        double perDx = setup.sweeps(X) ? 1 / setup.width(X) : 0;
        double perDy = setup.sweeps(Y) ? 1 / setup.width(Y) : 0;
        for (int i = FIRST_CELL; i < end; i++) {
            double local = abs(acrossFaces(x, i) * perDx + acrossFaces(y, i) * perDy);
            double central = abs((b1[i + 1] - b1[i - 1]) * perDx + (b2Above[i] - b2Below[i]) * perDy) / 2;
            localSum += local;
            localMax = max(localMax, local);
            centralSum += central;
            centralMax = max(centralMax, central);
        }
    }

    private static double acrossFaces(Line line, int i) {
        return (line.value().bn[i] + line.half().bn[i]) - (line.value().bn[i] - line.half().bn[i]);
    }

    void add(Sums other) {
        mass += other.mass;
        momentumX += other.momentumX;
        momentumY += other.momentumY;
        momentumZ += other.momentumZ;
        twiceKinetic += other.twiceKinetic;
        twiceMagnetic += other.twiceMagnetic;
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

    Totals totals(Setup setup) {
        double area = setup.layout().grid().cellArea();
        return new Totals(
                mass * area,
                momentumX * area,
                momentumY * area,
                momentumZ * area,
                twiceKinetic * area / 2,
                twiceMagnetic * area / 2,
                pressure * area / (setup.gamma() - 1),
                rhoMin,
                rhoMax,
                pMin,
                pMax,
                localSum * area,
                localMax,
                centralSum * area,
                centralMax);
    }
}
