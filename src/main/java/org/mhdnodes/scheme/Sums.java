package org.mhdnodes.scheme;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.mhdnodes.scheme.Direction.X;
import static org.mhdnodes.scheme.Direction.Y;

import java.util.stream.Stream;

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

    Sums() {
        clear();
    }

    static Sums[] empty(int count) {
        return Stream.generate(Sums::new).limit(count).toArray(Sums[]::new);
    }

    void clear() {
        mass = momentumX = momentumY = momentumZ = twiceKinetic = twiceMagnetic = pressure = 0;
        rhoMax = pMax = localSum = localMax = centralSum = centralMax = 0;
        rhoMin = pMin = Double.POSITIVE_INFINITY;
    }

    /** Adds row j, which the window holds with its neighbours and its slopes. */
    void addRow(Setup setup, Workspace work, int j, int columns) {
        for (int i = work.firstCell(); i < work.firstCell() + columns; i++) {
            addGas(work.data, Window.cells(j) + i);
        }
        addDivergence(setup, work, j, columns);
    }

    private void addGas(double[] d, int cell) {
        double rho = d[cell + Rows.RHO];
        double p = d[cell + Rows.P];
        mass += rho;
        momentumX += rho * d[cell + Rows.UN];
        momentumY += rho * d[cell + Rows.UT];
        momentumZ += rho * d[cell + Rows.W];
        twiceKinetic += rho * Gas.square(d[cell + Rows.UN], d[cell + Rows.UT], d[cell + Rows.W]);
        twiceMagnetic += Gas.square(d[cell + Rows.BN], d[cell + Rows.BT], d[cell + Rows.B3]);
        pressure += p;
        rhoMin = min(rhoMin, rho);
        rhoMax = max(rhoMax, rho);
        pMin = min(pMin, p);
        pMax = max(pMax, p);
    }

    /** The local measure is taken from the very face values that the scheme uses. */
    private void addDivergence(Setup setup, Workspace work, int j, int columns) {
        double[] d = work.data;
        int b1 = Window.cells(j) + Rows.BN;
        int b2 = Window.cells(j) + Rows.BT;
        int b2Below = Window.cells(j - 1) + Rows.BT;
        int b2Above = Window.cells(j + 1) + Rows.BT;
        int halfB1 = Window.halves(X, j) + Rows.BN;
        int halfB2 = Window.halves(Y, j) + Rows.BN;
        double perDx = setup.sweeps(X) ? 1 / setup.width(X) : 0;
        double perDy = setup.sweeps(Y) ? 1 / setup.width(Y) : 0;
        for (int i = work.firstCell(); i < work.firstCell() + columns; i++) {
            double local =
                    abs(acrossFaces(d[b1 + i], d[halfB1 + i]) * perDx + acrossFaces(d[b2 + i], d[halfB2 + i]) * perDy);
            double central =
                    abs((d[b1 + i + 1] - d[b1 + i - 1]) * perDx + (d[b2Above + i] - d[b2Below + i]) * perDy) / 2;
            localSum += local;
            localMax = max(localMax, local);
            centralSum += central;
            centralMax = max(centralMax, central);
        }
    }

    private static double acrossFaces(double value, double half) {
        return (value + half) - (value - half);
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
