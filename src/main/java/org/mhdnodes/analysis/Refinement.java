package org.mhdnodes.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.state.Run;

/** One variable's errors on a sequence of meshes over one domain, and how fast they fall with the cell size. */
public final class Refinement {
    /**
     * One variable's error on one mesh.
     *
     * @param run its row's values in the columns that describe a run
     * @param place where the user finds it: "Row 4"
     */
    public record Level(Run run, String variable, int nx, int ny, double error, String place) {
        public long cells() {
            return (long) nx * ny;
        }
    }

    private final List<Level> levels;
    private final int refinedDirections;

    /** Refuses a mesh that is given twice. */
    public Refinement(List<Level> levels) {
        this.levels =
                levels.stream().sorted(Comparator.comparingLong(Level::cells)).toList();
        for (int k = 1; k < levels.size(); k++) {
            Level coarse = this.levels.get(k - 1);
            Level fine = this.levels.get(k);
            if (coarse.cells() == fine.cells()) {
                throw new Refusal(coarse.place() + " and " + fine.place() + " both give the error of "
                        + Words.quoted(fine.variable()) + " on " + fine.cells()
                        + " cells. Keep one of them, or group by a column that tells the runs apart.");
            }
        }
        boolean both = levels.stream().map(Level::nx).distinct().count() > 1
                && levels.stream().map(Level::ny).distinct().count() > 1;
        this.refinedDirections = both ? 2 : 1;
    }

    /** From coarse to fine. */
    public List<Level> levels() {
        return levels;
    }

    /** The order between a level and the one before it; NaN for the first, or where an error is 0. */
    public double rate(int level) {
        if (level == 0
                || levels.get(level).error() == 0
                || levels.get(level - 1).error() == 0) {
            return Double.NaN;
        }
        return (logError(level - 1) - logError(level)) / (logSize(level - 1) - logSize(level));
    }

    /** The least-squares slope of log error over log cell size; NaN unless two errors are above 0. */
    public double order() {
        int[] fitted = IntStream.range(0, levels.size())
                .filter(level -> levels.get(level).error() > 0)
                .toArray();
        if (fitted.length < 2) {
            return Double.NaN;
        }
        DMatrixRMaj design = new DMatrixRMaj(fitted.length, 2);
        DMatrixRMaj observed = new DMatrixRMaj(fitted.length, 1);
        for (int row = 0; row < fitted.length; row++) {
            design.set(row, 0, logSize(fitted[row]) - logSize(fitted[0]));
            design.set(row, 1, 1);
            observed.set(row, 0, logError(fitted[row]));
        }
        DMatrixRMaj line = new DMatrixRMaj(2, 1);
        return CommonOps_DDRM.solve(design, observed, line) ? line.get(0) : Double.NaN;
    }

    private double logError(int level) {
        return StrictMath.log(levels.get(level).error());
    }

    /** But for a constant: the geometric mean over the directions that are refined, so a tube counts as 1-D. */
    private double logSize(int level) {
        return -StrictMath.log((double) levels.get(level).cells()) / refinedDirections;
    }
}
