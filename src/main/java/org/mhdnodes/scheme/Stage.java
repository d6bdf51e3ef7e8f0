package org.mhdnodes.scheme;

/** One Runge-Kutta stage: target = (1 - weight) start + weight (source + dt rate(source)). */
final class Stage {
    Field start;
    Field source;
    Field target;
    double weight = 1;

    /** NaN until the first stage has found the speeds. */
    double dt = Double.NaN;

    Stage(Field start, Field target) {
        this.start = start;
        this.source = start;
        this.target = target;
    }

    void set(Field start, Field source, Field target, double weight, double dt) {
        this.start = start;
        this.source = source;
        this.target = target;
        this.weight = weight;
        this.dt = dt;
    }

    boolean knowsTimeStep() {
        return !Double.isNaN(dt);
    }
}
