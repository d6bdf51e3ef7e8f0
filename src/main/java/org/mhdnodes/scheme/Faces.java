package org.mhdnodes.scheme;

/** A row of faces. Face i lies on the upper side of cell i. */
final class Faces {
    /** How many places further on the cell above a face is. */
    final int shift;

    /** The value of the cell below the face, on its east side. */
    final Primitive east;

    /** The value of the cell above the face, on its west side. */
    final Primitive west;

    final Speeds eastSpeeds;
    final Speeds westSpeeds;
    final Bounds bounds;

    /** The nonconservative term across the face. Each of its cells gains half. */
    final Conserved across;

    /** The numerical flux, which one cell loses and the other gains. */
    final Conserved flux;

    Faces(Rows rows, Direction direction) {
        shift = direction.shift;
        east = new Primitive(rows);
        west = new Primitive(rows);
        eastSpeeds = new Speeds(rows);
        westSpeeds = new Speeds(rows);
        bounds = new Bounds(rows);
        across = new Conserved(rows);
        flux = new Conserved(rows);
    }

    /** Takes over the arrays of another row that are not read once its flux is known, to spare the cache. */
    Faces(Rows rows, Direction direction, Faces other) {
        shift = direction.shift;
        east = other.east;
        west = new Primitive(rows);
        eastSpeeds = other.eastSpeeds;
        westSpeeds = other.westSpeeds;
        bounds = other.bounds;
        across = new Conserved(rows);
        flux = new Conserved(rows);
    }
}
