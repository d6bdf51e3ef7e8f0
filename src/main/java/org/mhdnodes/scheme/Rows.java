package org.mhdnodes.scheme;

/**
 * The map of a {@link Workspace}, and the base of all code that works in one.
 *
 * <p>A row holds one quantity for each cell, or each face, along a strip. Face i lies on the upper side of cell i. A
 * block is nine rows, one for each slot. So {@code d[EAST + RHO + i]} is the density on the east side of cell i. The suffix
 * N is along the sweep, and T across it in the plane.
 *
 * <p>All rows lie in one array at distances known to the compiler. A pass then needs one pointer and one index, where
 * an array for each row overflows the registers, and all rows can be aligned at once.
 */
abstract class Rows {
    /** The distance between rows. An odd number of cache lines spreads them over the cache. */
    static final int ROW = Workspace.LONGEST_ROW + Workspace.WIDEST_VECTOR;

    static final int SLOTS = 9;
    static final int BLOCK = SLOTS * ROW;

    // The slots of a block of primitive variables. A is the x-derivative of b1.
    static final int RHO = 0;
    static final int UN = ROW;
    static final int UT = 2 * ROW;
    static final int W = 3 * ROW;
    static final int P = 4 * ROW;
    static final int BN = 5 * ROW;
    static final int BT = 6 * ROW;
    static final int B3 = 7 * ROW;
    static final int A = 8 * ROW;

    // The slots that differ in a block of conserved variables, or of their fluxes.
    static final int MASS = RHO;
    static final int MN = UN;
    static final int MT = UT;
    static final int MW = W;
    static final int ENERGY = P;

    // The slots of a block of waves, which travel at un plus or minus a speed. The divergence wave is bn itself.
    static final int ENTROPY = RHO;
    static final int FAST_PLUS = UN;
    static final int FAST_MINUS = UT;
    static final int ALFVEN_PLUS = W;
    static final int ALFVEN_MINUS = B3;
    static final int DIVERGENCE = BN;
    static final int SLOW_PLUS = P;
    static final int SLOW_MINUS = BT;

    /**
     * The slots of a block of wave speeds, relative to the gas. The Alfvén and slow speeds carry the sign of bn. The
     * eigenvectors then need no sign(bn), and the scheme is continuous and mirror-symmetric where bn passes through 0.
     */
    static final int FAST = 0;

    static final int ALFVEN = ROW;
    static final int SLOW = 2 * ROW;

    /** The value of the cell below a face, and that of the cell above it. */
    static final int EAST = 0;

    static final int WEST = EAST + BLOCK;

    /** The numerical flux, which one cell loses and the other gains. */
    static final int FLUX = WEST + BLOCK;

    /** The Powell term across the face, of which each cell gains half. */
    static final int POWELL = FLUX + BLOCK;

    /** How far on the last three blocks of the previous row of faces along y are kept. */
    static final int KEPT = 3 * BLOCK;

    static final int EAST_SPEEDS = POWELL + KEPT + BLOCK;
    static final int WEST_SPEEDS = EAST_SPEEDS + BLOCK;

    /** dK = F(west) - F(east) - the Powell term, and dU = U(west) - U(east). Both are split into waves in place. */
    static final int IN_FLUX = WEST_SPEEDS + BLOCK;

    static final int IN_STATE = IN_FLUX + BLOCK;

    /** The waves between the centres of a face's two cells, in the place of dK until that is known. */
    static final int ACROSS = IN_FLUX;

    /** What upwinding adds to the mean flux, as waves. */
    static final int UPWOUND = IN_STATE + BLOCK;

    /** The density, field and pressure of the mean primitive state, and the velocity of the mean conserved state. */
    static final int MEAN = UPWOUND + BLOCK;

    /** The pressure of the mean conserved state. */
    static final int CONSERVED_P = MEAN + BLOCK;

    static final int PER_RHO = CONSERVED_P + ROW;
    static final int ROOT_RHO = PER_RHO + ROW;
    static final int PER_ROOT_RHO = ROOT_RHO + ROW;

    /** The size of the mean transverse field (bt, b3), and the cosine and sine of its angle. */
    static final int TRANSVERSE = PER_ROOT_RHO + ROW;

    static final int COS = TRANSVERSE + ROW;
    static final int SIN = COS + ROW;

    // The eigenvectors, as PlainKernelWaves explains them.
    static final int ALPHA_FAST = SIN + ROW;
    static final int ALPHA_SLOW = ALPHA_FAST + ROW;
    static final int KAPPA_FAST = ALPHA_SLOW + ROW;
    static final int KAPPA_SLOW = KAPPA_FAST + ROW;

    /** sqrt(gamma p): the sound speed in the units of the field. */
    static final int SOUND = KAPPA_SLOW + ROW;

    static final int PER_SOUND = SOUND + ROW;

    /** The larger of s+ and -s-, the one-sided speeds that bound all waves. */
    static final int FASTEST = PER_SOUND + ROW;

    /** PCCU's weights of dK and dU: -(s+ + s-) / (2 (s+ - s-)) and s+ s- / (s+ - s-). */
    static final int ON_FLUX = FASTEST + ROW;

    static final int ON_STATE = ON_FLUX + ROW;

    /** Four times the paper's epsilon. */
    static final int LEAST_SPEED = ON_STATE + ROW;

    /** A margin that is finite and above 0 where both sides are admissible and the gas is not flying apart. */
    static final int CALM = LEAST_SPEED + ROW;

    /** A margin that is above 0 where neither side is far emptier than both cells. */
    static final int FILLED = CALM + ROW;

    /** The pressure of a stage's result, or NaN where its A is not finite. */
    static final int NEW_P = FILLED + ROW;

    /** The cells' rates of change: a block for each direction, in that direction's slots. */
    static final int RATES = NEW_P + ROW;

    /** Four blocks of cells, in the slots of x, and four of their half slopes; see {@link Window}. */
    static final int CELLS = RATES + 2 * BLOCK;

    static final int HALVES = CELLS + 4 * BLOCK;

    /** A block that is never written. */
    static final int ZEROS = HALVES + 4 * BLOCK;

    /** Two blocks for passing values. */
    static final int SCRATCH = ZEROS + BLOCK;

    static final int SIZE = SCRATCH + 2 * BLOCK;

    final Workspace work;
    final double[] d;

    Rows(Workspace work) {
        this.work = work;
        this.d = work.data;
    }

    /** The slots that can hold anything but 0. */
    static int[] liveSlots(boolean planar) {
        return planar ? new int[] {RHO, UN, UT, P, BN, BT, A} : new int[] {RHO, UN, UT, W, P, BN, BT, B3, A};
    }

    final void copy(int from, int to) {
        System.arraycopy(d, from + work.first, d, to + work.first, work.pitch);
    }

    /** What PCCU adds to the mean flux of one slot at one face. */
    final double pccuUpwinding(int slot, int i) {
        return d[ON_FLUX + i] * d[IN_FLUX + slot + i] + d[ON_STATE + i] * d[IN_STATE + slot + i];
    }
}
