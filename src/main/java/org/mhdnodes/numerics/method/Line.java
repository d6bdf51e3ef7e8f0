package org.mhdnodes.numerics.method;

import org.mhdnodes.numerics.kernel.Real;

/** The cells along one direction. The present cell is number 0, and its face lies between it and number 1. */
public record Line(Cells cells, Direction direction) {
    public Line across() {
        return cells.along(direction.other());
    }

    /** A value so many cells or faces further on. */
    public Real at(int offset, Real value) {
        if (!varies()) {
            return value;
        }
        return direction == cells.traits().alongRows() ? value.alongX(offset) : value.alongY(offset);
    }

    public <T extends Tuple<T>> T at(int offset, T value) {
        return value.map(part -> at(offset, part));
    }

    /** The present cell, with x along the line. */
    public Primitive gas() {
        return direction.turn(cells.gas());
    }

    /** The change of a cell value across the face. */
    public Real jump(Real value) {
        return at(1, value).minus(value);
    }

    /** The mean of a cell value at the face. */
    public Real mean(Real value) {
        return value.mean(at(1, value));
    }

    /** The mean of a face value in the cell. */
    public Real meanInCell(Real value) {
        return value.mean(at(-1, value));
    }

    /** The derivative of a cell value at the face. */
    public Real slopeAtFace(Real value) {
        return jump(value).times(distance().inverse());
    }

    /** The derivative of a cell value, by central differences. */
    public Real slope(Real value) {
        return at(1, value)
                .minus(at(-1, value))
                .half()
                .times(meanInCell(distance()).inverse());
    }

    /** The divergence of a flux through the faces, times the cell's width. */
    public Real outflow(Real flux) {
        return outflow(flux, flux);
    }

    /** The same for a flux that the cell has at its upper face, and another that the next cell has at its lower one. */
    public Real outflow(Real east, Real west) {
        return east.times(area()).minus(at(-1, west.times(area()))).times(metric(Metric.PER_AREA));
    }

    /**
     * The same for the flux of one of the variables. Momentum across the line is moved as angular momentum, so that this is
     * conserved, and the field as magnetic flux.
     */
    Real outflow(String variable, Real flux) {
        boolean alongX = direction == Direction.X;
        Real across = metric(Metric.SCALE_ACROSS_AT_FACE);
        Real third = metric(Metric.SCALE_THIRD_AT_FACE);
        Real perAcross = metric(Metric.PER_SCALE_ACROSS);
        Real perThird = metric(Metric.PER_SCALE_THIRD);
        return switch (variable) {
            case "u", "v" ->
                variable.equals("u") == alongX
                        ? outflow(flux)
                        : outflow(flux.times(across)).times(perAcross);
            case "w" -> outflow(flux.times(third)).times(perThird);
            case "b1", "b2" ->
                variable.equals("b1") == alongX
                        ? change(flux)
                        : change(flux.times(third)).times(perThird);
            case "b3" -> change(flux.times(across)).times(perAcross);
            default -> outflow(flux);
        };
    }

    /** The mean of a face value in the cell, weighted by the faces' areas. */
    Real meanByArea(Real value) {
        return meanInCell(value.times(area())).times(metric(Metric.PER_AREA));
    }

    /** The curvatures of the two other directions, as y and z. */
    public Vec curvature() {
        return new Vec(Real.ZERO, metric(Metric.CURVATURE_ACROSS), metric(Metric.CURVATURE_THIRD));
    }

    public Real width() {
        return metric(Metric.WIDTH);
    }

    public Real perWidth() {
        return width().inverse();
    }

    /** 0 at a wall that lets no energy through, and 1 at any other face. */
    public Real conducting() {
        return metric(Metric.OPEN).plus(metric(Metric.DRIVEN));
    }

    public Real metric(Metric metric) {
        return cells.given(metric.key(direction), Real.of(metric.otherwise));
    }

    boolean varies() {
        return cells.traits().directions().contains(direction);
    }

    private Real area() {
        return metric(Metric.SCALE_ACROSS_AT_FACE).times(metric(Metric.SCALE_THIRD_AT_FACE));
    }

    private Real distance() {
        return cells.given(Metric.DISTANCE.key(direction), width());
    }

    private Real change(Real faceValue) {
        return faceValue.minus(at(-1, faceValue));
    }
}
