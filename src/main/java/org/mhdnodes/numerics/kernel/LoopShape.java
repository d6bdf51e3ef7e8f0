package org.mhdnodes.numerics.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Recent;

/**
 * The arithmetic of one loop, whatever rows it runs on. Compiling takes Java most of a run's first seconds, so each
 * shape exists once in a Java, and serves both directions and every program.
 */
final class LoopShape {
    private static final int COST_ON_DIVIDER = 12;

    /** Enough for dozens of programs. A loop that is forgotten here, and that no program uses, is unloaded. */
    private static final Recent<Object, LoopShape> KNOWN = new Recent<>(2000);

    /** For INPUT, a counts the rows, and for PARAMETER the uniform values. Otherwise a and b count the instructions. */
    record Instruction(Operator operator, int a, int b) {}

    final List<Instruction> instructions;

    /** The instructions whose values go to the rows after the inputs. */
    final List<Integer> stores;

    /** Where each row stands in the block of {@link Scratch}; -1 if it is an array of its own. */
    final int[] offsets;

    /** {@link WarmUp} puts quicker ones here. */
    volatile Loop plain;

    volatile @Nullable Loop compiledVector;
    private @Nullable Loop vector;

    /** What it calls, if its one operation is a CALL. */
    final @Nullable DoubleBinaryOperator function;

    /** The search for a quicker version, of each kind. */
    final Map<Kernel, WarmUp.Race> races = new ConcurrentHashMap<>();

    private LoopShape(Builder built, int[] offsets) {
        this.offsets = offsets;
        this.instructions = built.instructions;
        this.stores = built.stores;
        this.function = built.function;
        this.plain = LoopWriter.plain(this, 0);
    }

    Loop loop(Kernel kernel) {
        Loop compiled = compiledVector;
        if (kernel == Kernel.PLAIN || function != null) {
            return plain;
        }
        return compiled != null ? compiled : kernel == Kernel.VECTOR ? vector() : plain;
    }

    synchronized Loop vector() {
        if (vector == null) {
            vector = LoopWriter.vector(this);
        }
        return vector;
    }

    int count(Operator operator) {
        int count = 0;
        for (Instruction instruction : instructions) {
            count += instruction.operator() == operator ? 1 : 0;
        }
        return count;
    }

    /** Roughly its time, in additions. */
    int cost() {
        return instructions.size() + 2 * stores.size() + COST_ON_DIVIDER * (count(Operator.SQRT) + count(Operator.DIV));
    }

    long storesInBlock() {
        return Arrays.stream(offsets, rows() - stores.size(), rows())
                .filter(offset -> offset >= 0)
                .count();
    }

    int rows() {
        return count(Operator.INPUT) + stores.size();
    }

    static final class Builder {
        private final List<Instruction> instructions = new ArrayList<>();
        private final List<Integer> stores = new ArrayList<>();
        private final StringBuilder key = new StringBuilder();

        private final @Nullable DoubleBinaryOperator function;

        Builder(@Nullable DoubleBinaryOperator function) {
            this.function = function;
        }

        int add(Operator operator, int a, int b) {
            instructions.add(new Instruction(operator, a, b));
            key.append((char) operator.ordinal()).append((char) a).append((char) b);
            return instructions.size() - 1;
        }

        void store(int instruction) {
            stores.add(instruction);
        }

        Object arithmetic() {
            return Arrays.asList(key.toString() + stores, function);
        }

        LoopShape build(int[] offsets) {
            return KNOWN.get(List.of(arithmetic(), Arrays.toString(offsets)), () -> new LoopShape(this, offsets));
        }
    }
}
