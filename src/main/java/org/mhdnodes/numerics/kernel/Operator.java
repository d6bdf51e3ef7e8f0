package org.mhdnodes.numerics.kernel;

/** What a value is made by. IEEE 754 fixes the result of each, and none is fused, so all kernels give the same bits. */
enum Operator {
    CONSTANT,
    PARAMETER,
    INPUT,
    SHIFT_X,
    SHIFT_Y,
    ADD,
    SUB,
    MUL,
    DIV,
    ABS,
    SQRT,
    /** Any other function of two values. Java does not vectorise it, so it gets a loop to itself. */
    CALL;

    boolean isArithmetic() {
        return compareTo(ADD) >= 0;
    }

    boolean isBinary() {
        return isArithmetic() && this != ABS && this != SQRT;
    }

    double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            default -> throw new IllegalStateException(this + " is not arithmetic.");
        };
    }
}
