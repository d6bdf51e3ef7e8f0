package org.mhdnodes.numerics.kernel;

import java.util.List;

/**
 * A distinct expression of a program, with when and where it is needed.
 *
 * <p>A program moves up the mesh a row at a time. In the turn in which it gives the results of row j, it computes each
 * value in row j + lead, and keeps as many earlier rows of it as will still be read.
 */
final class Value {
    final Expression expression;
    final List<Use> operands;

    int lead = Integer.MIN_VALUE;

    /** The first turn in which it is needed, counted from the one that gives the first results. */
    int firstTurn;

    int rowsKept = 1;

    /** How many cells beyond the results it is needed, to the left and to the right. */
    int left;

    int right;
    int readers;

    /** Whether anything but arithmetic in the same turn reads it, so that it must be in memory. */
    boolean escapes;

    /** Its place in the order of computing, and that of its last reader. */
    int place = -1;

    int lastRead = -1;

    /** A value, some rows further up. */
    record Use(Value value, int dy) {
        /** How many turns ago it was computed, for a reader with this lead. */
        int age(int lead) {
            return value.lead - lead - dy;
        }
    }

    Value(Expression expression, List<Use> operands) {
        this.expression = expression;
        this.operands = operands;
    }

    Operator operator() {
        return expression.operator;
    }

    boolean isUniform() {
        return expression.uniform;
    }
}
