package org.mhdnodes.problems.formula;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A formula whose names are resolved, or a part of one: a number, a variable, or a function of two other parts. Every way
 * of evaluating a formula starts from these. A function of numbers alone is worked out at once.
 */
public final class FormulaPart {
    private static final AtomicLong MADE = new AtomicLong();

    private final long order = MADE.incrementAndGet();
    private final String name;
    private final double number;
    private final @Nullable DoubleBinaryOperator function;
    private final List<FormulaPart> operands;
    private final Set<String> variables;

    private FormulaPart(
            String name, double number, @Nullable DoubleBinaryOperator function, List<FormulaPart> operands) {
        this.name = name;
        this.number = number;
        this.function = function;
        this.operands = operands;
        this.variables = new HashSet<>(function == null && !name.isEmpty() ? Set.of(name) : Set.of());
        operands.forEach(operand -> variables.addAll(operand.variables));
    }

    public static FormulaPart of(double number) {
        return new FormulaPart("", number, null, List.of());
    }

    public static FormulaPart variable(String name) {
        return new FormulaPart(name, Double.NaN, null, List.of());
    }

    /** A function of one value is given it twice. */
    static FormulaPart call(String name, DoubleBinaryOperator function, FormulaPart left, FormulaPart right) {
        return left.isNumber() && right.isNumber()
                ? of(function.applyAsDouble(left.number, right.number))
                : new FormulaPart(name, Double.NaN, function, List.of(left, right));
    }

    /** These parts and all that they are made of, each once and after its operands. Only those that pass the test are opened. */
    public static List<FormulaPart> inOrder(Collection<FormulaPart> results, Predicate<FormulaPart> opened) {
        Set<FormulaPart> found = new HashSet<>();
        Deque<FormulaPart> due = new ArrayDeque<>(results);
        while (!due.isEmpty()) {
            FormulaPart part = due.pop();
            if (found.add(part) && opened.test(part)) {
                due.addAll(part.operands);
            }
        }
        return found.stream()
                .sorted(Comparator.comparingLong(part -> part.order))
                .toList();
    }

    /** That of its variable or function. */
    public String name() {
        return name;
    }

    public boolean isNumber() {
        return variables.isEmpty();
    }

    /** NaN unless it is a number. */
    public double number() {
        return number;
    }

    /** Null for a number or a variable. */
    public @Nullable DoubleBinaryOperator function() {
        return function;
    }

    public FormulaPart left() {
        return operands.get(0);
    }

    public FormulaPart right() {
        return operands.get(1);
    }

    /** All that it depends on. */
    public Set<String> variables() {
        return variables;
    }
}
