package org.mhdnodes.numerics.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.mhdnodes.numerics.kernel.Real;

/** Several numbers that add and scale part by part. */
public interface Tuple<T extends Tuple<T>> {
    List<Real> parts();

    /** One of the same kind, from other parts. */
    T with(List<Real> parts);

    default T generate(IntFunction<Real> part) {
        List<Real> parts = new ArrayList<>();
        for (int k = 0, count = parts().size(); k < count; k++) {
            parts.add(part.apply(k));
        }
        return with(parts);
    }

    default T zip(T other, BinaryOperator<Real> operation) {
        List<Real> these = parts();
        List<Real> those = other.parts();
        return generate(k -> operation.apply(these.get(k), those.get(k)));
    }

    default T map(UnaryOperator<Real> operation) {
        List<Real> these = parts();
        return generate(k -> operation.apply(these.get(k)));
    }

    default T plus(T other) {
        return zip(other, Real::plus);
    }

    default T minus(T other) {
        return zip(other, Real::minus);
    }

    default T mean(T other) {
        return zip(other, Real::mean);
    }

    default T times(Real factor) {
        return map(part -> part.times(factor));
    }
}
