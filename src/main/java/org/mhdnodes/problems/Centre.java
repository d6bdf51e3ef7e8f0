package org.mhdnodes.problems;

/** The middle of a round feature. */
record Centre(double x, double y) {
    /** By default that of the domain, which must have been asked for. */
    static Centre of(Inputs in, String feature) {
        return of(in, feature, "(x_min+x_max)/2");
    }

    static Centre of(Inputs in, String feature, String standardX) {
        return new Centre(
                in.number("x0", standardX, "x of the centre of the " + feature),
                in.number("y0", "(y_min+y_max)/2", "y of the centre of the " + feature));
    }

    double distance(double pointX, double pointY) {
        return StrictMath.hypot(pointX - x, pointY - y);
    }
}
