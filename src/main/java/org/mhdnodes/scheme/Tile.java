package org.mhdnodes.scheme;

/** A band of rows of one strip: the unit of work of a thread, with what its last sweep found. */
final class Tile {
    final int strip;
    final int firstColumn;
    final int columns;
    final int firstRow;
    final int endRow;

    /** The largest of speed / cell width over the faces. */
    double frequency;

    /** Whether every cell came out with density and pressure above 0. */
    boolean admissible;

    int facesLimited;
    int facesPccu;

    Tile(int strip, int firstColumn, int columns, int firstRow, int endRow) {
        this.strip = strip;
        this.firstColumn = firstColumn;
        this.columns = columns;
        this.firstRow = firstRow;
        this.endRow = endRow;
    }
}
