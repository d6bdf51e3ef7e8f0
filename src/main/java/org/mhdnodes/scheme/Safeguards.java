package org.mhdnodes.scheme;

/**
 * Keeps density and pressure positive at a row of faces, for both kernels. It only changes face values and the choice of
 * flux, so what one cell loses the next still gains. A row without trouble costs three short passes.
 */
final class Safeguards extends Rows {
    private final FlatCells flatCells;

    /** The faces of the present row at which a value fell back to its cell's. */
    private final boolean[] limited = new boolean[ROW];

    private int from;
    private int to;
    private int firstCounted;
    private int firstColumn;
    private int row;
    private int facesLimited;
    private int facesPccu;

    Safeguards(Workspace work, FlatCells flatCells) {
        super(work);
        this.flatCells = flatCells;
    }

    /**
     * Turns to the faces on the upper side of a tile's cells in row j, and along x to the one below the first cell too.
     *
     * @param countsLowest whether the faces on the tile's lower edge are counted here, and not by another tile
     */
    void watch(Tile tile, int j, Direction direction, boolean countsLowest) {
        from = work.firstCell() - (direction == Direction.X ? 1 : 0);
        to = work.firstCell() + tile.columns;
        firstCounted = countsLowest ? from : j < tile.firstRow ? to : work.firstCell();
        firstColumn = tile.firstColumn;
        row = j;
    }

    /** Hands the counts to a tile, and starts them afresh. */
    void report(Tile tile) {
        tile.facesLimited = facesLimited;
        tile.facesPccu = facesPccu;
        facesLimited = 0;
        facesPccu = 0;
    }

    /** Whether any face may need help. */
    boolean findTrouble(Kernel kernel, Stencil cells) {
        CellPasses passes = kernel.cells();
        kernel.fluxes().fill(cells.left(), cells.right());
        return !flatCells.isEmpty()
                || !passes.allPositive(d, CALM + from, CALM + to)
                || !passes.allPositive(d, FILLED + from, FILLED + to);
    }

    /** Gives face values that are too empty or cold, and those of flat cells, the value of their cell. Tells if there were any. */
    boolean limitValues(Stencil cells) {
        Direction direction = cells.direction();
        int alongX = direction == Direction.X ? 1 : 0;
        boolean anyFlat = !flatCells.isEmpty();
        boolean any = false;
        for (int i = from; i < to; i++) {
            int column = firstColumn + i - work.firstCell();
            boolean leftFlat = anyFlat && flatCells.has(column, row);
            boolean rightFlat = anyFlat && flatCells.has(column + alongX, row + 1 - alongX);
            double leastRho = FluxPasses.LEAST_FILL * Math.min(d[cells.left() + RHO + i], d[cells.right() + RHO + i]);
            boolean east = limit(EAST + i, cells.left() + i, direction, leastRho, leftFlat);
            boolean west = limit(WEST + i, cells.right() + i, direction, leastRho, rightFlat);
            limited[i] = east || west;
            any |= limited[i];
            facesLimited += limited[i] && i >= firstCounted ? 1 : 0;
        }
        return any;
    }

    private boolean limit(int face, int cell, Direction direction, double leastRho, boolean flat) {
        if (!flat && d[face + RHO] > leastRho && d[face + P] >= 0) {
            return false;
        }
        for (int slot = 0; slot < BLOCK; slot += ROW) {
            // On one face alone, a change of bn would leave the cell with a divergence.
            if (flat || slot != BN) {
                d[face + slot] = d[cell + direction.slot(slot)];
            }
        }
        return true;
    }

    /** Gives the limited faces the PCCU flux, and leaves them no jump for the waves to upwind. */
    void fallBackToPccu() {
        for (int i = from; i < to; i++) {
            if (!limited[i]) {
                continue;
            }
            for (int slot : work.liveSlots) {
                if (slot != A) {
                    d[FLUX + slot + i] += pccuUpwinding(slot, i);
                    d[IN_FLUX + slot + i] = 0;
                    d[IN_STATE + slot + i] = 0;
                }
            }
        }
    }

    /**
     * Where the gas flies apart, waves that are upwinded on their own take more from between them than is there. So those
     * that compress the gas are upwinded as PCCU does. Kappa squared is a wave's share in the velocity across the face;
     * contacts and shear stay as sharp as they were.
     */
    void widenExpansions() {
        for (int i = from; i < to; i++) {
            boolean parting = d[CALM + i] <= 0;
            if (parting) {
                widen(FAST_PLUS, KAPPA_FAST, i);
                widen(FAST_MINUS, KAPPA_FAST, i);
                widen(SLOW_PLUS, KAPPA_SLOW, i);
                widen(SLOW_MINUS, KAPPA_SLOW, i);
            }
            facesPccu += (parting || limited[i]) && i >= firstCounted ? 1 : 0;
        }
    }

    private void widen(int wave, int kappa, int i) {
        d[UPWOUND + wave + i] += d[kappa + i] * d[kappa + i] * (pccuUpwinding(wave, i) - d[UPWOUND + wave + i]);
    }
}
