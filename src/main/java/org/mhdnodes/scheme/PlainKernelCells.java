package org.mhdnodes.scheme;

/** The passes over cells in plain Java. */
final class PlainKernelCells extends PlainRows implements CellPasses {
    /** The Powell term inside a cell, and then its rate of change. */
    private static final int INNER = SCRATCH + BLOCK;

    // Once the flux is known, the jumps are not needed, and their blocks take the lower faces.
    private static final int LOWER_FLUX = IN_FLUX;
    private static final int LOWER_POWELL = IN_STATE;

    private final double gamma;
    private final double theta;
    private final double[] one = spareRow();
    private final double[] two = spareRow();
    private final double[] three = spareRow();

    PlainKernelCells(Workspace work, double gamma, double theta) {
        super(work);
        this.gamma = gamma;
        this.theta = theta;
    }

    /** The JIT compiler aligns the loops that it vectorises. */
    @Override
    public void align() {}

    @Override
    public void toPrimitive(double[] stored, int cells) {
        for (int slot : work.liveSlots) {
            System.arraycopy(stored, work.stored(slot), d, cells + slot + work.first, work.pitch);
        }
        for (int i = cells + work.first; i < cells + work.end; i++) {
            double perRho = 1 / d[MASS + i];
            double momentum = d[MN + i] * d[MN + i] + d[MT + i] * d[MT + i];
            double field = d[BN + i] * d[BN + i] + d[BT + i] * d[BT + i];
            if (!work.planar) {
                momentum += d[MW + i] * d[MW + i];
                field += d[B3 + i] * d[B3 + i];
                d[W + i] = d[MW + i] * perRho;
            }
            d[UN + i] = d[MN + i] * perRho;
            d[UT + i] = d[MT + i] * perRho;
            d[P + i] = Gas.pressure(gamma, d[ENERGY + i], momentum * perRho, field);
        }
    }

    @Override
    public void halfSlope(int behind, int here, int ahead, int out) {
        double[] back = take(behind, one);
        double[] value = take(here, two);
        double[] on = take(ahead, three);
        double halfTheta = theta / 2;
        for (int i = 0; i < value.length; i++) {
            value[i] = fourMinmod(value[i] - back[i], on[i] - value[i], halfTheta) * 0.125;
        }
        put(value, out);
    }

    /** The slope of b1 becomes minmod(A, its own, minus that of b2), and the slope of b2 its negative. */
    @Override
    public void correct(int a, int halfB1, int halfB2, double dx, double dy) {
        double perHalfDx = 2 / dx;
        double perHalfDy = 2 / dy;
        for (int i = work.first; i < work.end; i++) {
            double slope = fourMinmod(d[halfB1 + i] * perHalfDx, d[halfB2 + i] * -perHalfDy, 0.5) * 0.25;
            double fourSlopes = fourMinmod(d[a + i], slope, 0.5);
            d[halfB1 + i] = fourSlopes * (dx / 8);
            d[halfB2 + i] = fourSlopes * (-dy / 8);
        }
    }

    @Override
    public void extrapolate(Stencil cells, int slot) {
        int left = cells.left() + cells.direction().slot(slot);
        int right = cells.right() + cells.direction().slot(slot);
        int leftHalf = cells.leftHalves() + slot;
        int rightHalf = cells.rightHalves() + slot;
        for (int i = work.first; i < work.end; i++) {
            d[slot + i + EAST] = d[left + i] + d[leftHalf + i];
            d[slot + i + WEST] = d[right + i] - d[rightHalf + i];
        }
    }

    @Override
    public void gain(int lower, double perWidth, int rates) {
        powell(lower + WEST, EAST, INNER);
        for (int slot : work.liveSlots) {
            copy(lower + FLUX + slot, LOWER_FLUX + slot);
            if (slot == MASS || slot == A) { // These have no Powell term.
                for (int i = slot + work.first; i < slot + work.end; i++) {
                    d[INNER + i] = (d[LOWER_FLUX + i] - d[FLUX + i]) * perWidth;
                }
            } else {
                copy(lower + POWELL + slot, LOWER_POWELL + slot);
                for (int i = slot + work.first; i < slot + work.end; i++) {
                    double powell = d[INNER + i] + (d[LOWER_POWELL + i] + d[POWELL + i]) * 0.5;
                    d[INNER + i] = (d[LOWER_FLUX + i] - d[FLUX + i] + powell) * perWidth;
                }
            }
            copy(INNER + slot, rates + slot);
        }
    }

    @Override
    public void collect(int alongX, int alongY, double[] stored, int offset) {
        double[] sum = take(alongX, one);
        double[] other = take(alongY, two);
        for (int i = 0; i < sum.length; i++) {
            sum[i] += other[i];
        }
        System.arraycopy(sum, 0, stored, offset, sum.length);
    }

    /** As a change to the start, so that weights which do not sum to 1 exactly cannot make the mass drift. */
    @Override
    public void advance(Stage stage, double[] start, double[] source, double[] target) {
        double dt = stage.dt;
        double weight = stage.weight;
        for (int k = 0; k < target.length; k++) {
            target[k] = start[k] + (source[k] - start[k] + target[k] * dt) * weight;
        }
        int pitch = work.pitch;
        for (int k = 0; k < pitch; k++) {
            double flow = Gas.square(target[pitch + k], target[2 * pitch + k], target[3 * pitch + k]) * (1 / target[k]);
            double field = Gas.square(target[5 * pitch + k], target[6 * pitch + k], target[7 * pitch + k]);
            double nanIfNotFinite = target[8 * pitch + k] * 0;
            d[NEW_P + work.first + k] = Gas.pressure(gamma, target[4 * pitch + k], flow, field) + nanIfNotFinite;
        }
    }

    @Override
    public boolean allPositive(double[] values, int from, int to) {
        return eachPositive(values, from, to);
    }

    static boolean eachPositive(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(values[i] > 0 && values[i] < Double.POSITIVE_INFINITY)) {
                return false;
            }
        }
        return true;
    }
}
