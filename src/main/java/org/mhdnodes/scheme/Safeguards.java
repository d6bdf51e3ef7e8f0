package org.mhdnodes.scheme;

/**
 * Keeps density and pressure positive at a row of faces, for both kernels. It only changes face values and the choice of
 * flux, so what one cell loses the next still gains. A row without trouble costs one short pass.
 */
final class Safeguards {
    /** The faces of the present row at which a value fell back to its cell's. */
    private final boolean[] limited;

    private boolean anyFlat;
    private int from;
    private int to;
    private int firstCounted;
    private int facesLimited;
    private int facesPccu;

    Safeguards(Rows rows) {
        limited = new boolean[rows.end()];
    }

    /** Starts on a tile, in or around which there may be flat cells. */
    void begin(boolean nearFlatCells) {
        anyFlat = nearFlatCells;
        facesLimited = 0;
        facesPccu = 0;
    }

    /** Sets the places of the next row's faces. Those before {@code firstCounted} are counted by another tile. */
    void watch(int from, int to, int firstCounted) {
        this.from = from;
        this.to = to;
        this.firstCounted = firstCounted;
    }

    void report(Tile tile) {
        tile.facesLimited = facesLimited;
        tile.facesPccu = facesPccu;
    }

    /** Whether any face may need help. */
    boolean findTrouble(CellPasses passes, Faces faces) {
        return anyFlat || !passes.allPositive(faces.bounds.calm, from, to);
    }

    /** Gives inadmissible face values, and those of flat cells, the value of their cell. Tells if there were any. */
    boolean limitValues(Stencil cells, Faces faces) {
        boolean any = false;
        for (int i = from; i < to; i++) {
            boolean east = limit(faces.east, i, cells.left(), i);
            boolean west = limit(faces.west, i, cells.right(), i + cells.shift());
            limited[i] = east || west;
            any |= limited[i];
            facesLimited += limited[i] && i >= firstCounted ? 1 : 0;
        }
        return any;
    }

    private boolean limit(Primitive face, int i, Line cells, int cell) {
        boolean flat = anyFlat && cells.flat()[cell];
        if (!flat && face.rho[i] > 0 && face.p[i] >= 0) {
            return false;
        }
        for (int slot = 0; slot < Primitive.SLOTS; slot++) {
            // On one face alone, a change of bn would leave the cell with a divergence.
            if (flat || slot != Primitive.BN) {
                face.slots[slot][i] = cells.value().slots[slot][cell];
            }
        }
        return true;
    }

    /** Gives the limited faces the PCCU flux, and leaves them no jump for the waves to upwind. */
    void fallBackToPccu(Faces faces, Conserved inFlux, Conserved inState) {
        for (int i = from; i < to; i++) {
            for (int slot = 0; limited[i] && slot < Conserved.PHYSICAL; slot++) {
                faces.flux.slots[slot][i] += faces.bounds.upwinding(inFlux.slots[slot], inState.slots[slot], i);
                inFlux.slots[slot][i] = 0;
                inState.slots[slot][i] = 0;
            }
        }
    }

    /** Where the gas flies apart, waves that are upwinded on their own take more from between them than is there. */
    void widenExpansions(Characteristics characteristics, Faces faces) {
        for (int i = from; i < to; i++) {
            boolean parting = faces.bounds.calm[i] <= 0;
            if (parting) {
                characteristics.widen(faces.bounds, i);
            }
            facesPccu += (parting || limited[i]) && i >= firstCounted ? 1 : 0;
        }
    }
}
