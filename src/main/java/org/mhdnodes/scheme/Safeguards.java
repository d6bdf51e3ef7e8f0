package org.mhdnodes.scheme;

/**
 * Keeps density and pressure positive at a row of faces, for both kernels. It only changes face values and the choice of
 * flux, so what one cell loses the next still gains. A row without trouble costs one short pass.
 */
final class Safeguards {
    /** Neighbours that part at more than this share of the fast speed are flying apart. */
    static final double EXPANSION = 0.5;

    private final double[] calm;
    private boolean anyFlat;
    private int from;
    private int to;
    private int firstCounted;
    private int facesLimited;
    private int facesPccu;

    Safeguards(Rows rows) {
        calm = rows.row();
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
    boolean findTrouble(Kernel kernel, Line left, Line right, Faces faces) {
        kernel.fluxes().calm(faces, left.value().un, right.value().un, faces.shift, calm);
        return anyFlat || !kernel.cells().allAbove(0, calm, from, to);
    }

    /** Gives inadmissible face values, and those of flat cells, the value of their cell. Tells if there were any. */
    boolean limitValues(Line left, Line right, Faces faces) {
        boolean changed = false;
        for (int i = from; i < to; i++) {
            boolean east = limit(faces.east, i, left, i);
            boolean west = limit(faces.west, i, right, i + faces.shift);
            if (east || west) {
                changed = true;
                facesLimited += i >= firstCounted ? 1 : 0;
            }
        }
        return changed;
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

    /** Where the gas flies apart, waves that are upwinded on their own take more from between them than is there. */
    void widenExpansions(Characteristics characteristics, Faces faces) {
        for (int i = from; i < to; i++) {
            if (calm[i] <= 0) {
                characteristics.widen(faces.bounds, i);
            }
        }
    }

    /** Replaces the whole flux where a value was inadmissible, and beside flat cells. */
    void fallBackToPccu(Line left, Line right, Faces faces, Jumps jumps) {
        for (int i = from; i < to; i++) {
            boolean whole = !Double.isFinite(calm[i]) || (anyFlat && (left.flat()[i] || right.flat()[i + faces.shift]));
            for (int slot = 0; whole && slot < Conserved.PHYSICAL; slot++) {
                PlainKernelFluxes.centralUpwind(faces, jumps, slot, i, i + 1);
            }
            facesPccu += (whole || calm[i] <= 0) && i >= firstCounted ? 1 : 0;
        }
    }
}
