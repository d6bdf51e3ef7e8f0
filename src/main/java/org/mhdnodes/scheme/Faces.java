package org.mhdnodes.scheme;

/** A row of faces. Face i lies on the upper side of cell i. */
final class Faces {
    /** The value of the cell below the face, on its east side. */
    final Primitive east;

    /** The value of the cell above the face, on its west side. */
    final Primitive west;

    final Speeds eastSpeeds;
    final Speeds westSpeeds;
    final Bounds bounds;

    /** The Powell term across the face. Each of its cells gains half. */
    final Conserved powell;

    /** The numerical flux, which one cell loses and the other gains. */
    final Conserved flux;

    private Faces(Rows rows, Primitive east, Speeds eastSpeeds, Speeds westSpeeds, Bounds bounds) {
        this.east = east;
        this.eastSpeeds = eastSpeeds;
        this.westSpeeds = westSpeeds;
        this.bounds = bounds;
        west = new Primitive(rows);
        powell = new Conserved(rows);
        flux = new Conserved(rows);
    }

    /** Two rows that take turns. To spare the cache, they share all that the cells above a face do not need. */
    static Faces[] pair(Rows rows) {
        Faces one = new Faces(rows, new Primitive(rows), new Speeds(rows), new Speeds(rows), new Bounds(rows));
        return new Faces[] {one, new Faces(rows, one.east, one.eastSpeeds, one.westSpeeds, one.bounds)};
    }
}
