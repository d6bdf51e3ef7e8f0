package org.mhdnodes.numerics.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.numerics.kernel.Scratch.Row;
import org.mhdnodes.numerics.kernel.Value.Use;

/** The steps of one turn of a program, and the scratch rows that they use. */
final class RowPlan {
    final List<Step> steps = new ArrayList<>();

    final Scratch scratch = new Scratch();
    final int[] resultRows;

    /** How many steps each loop serves, of those that can be vectorised. */
    final Map<LoopShape, Integer> uses = new LinkedHashMap<>();

    private final Program program;
    private final List<UnplacedStep> drafts = new ArrayList<>();
    private final Map<Value, Row> rowOf = new HashMap<>();
    private final Set<Value> fetched = new HashSet<>();

    /**
     * Runs a loop, shifts a row, or loads an input.
     *
     * @param slots for a loop, as in {@link Loop#run}. For a shift: the array and place to read, those to write, and the
     *     cells that it loses. For an input: the array and place to write, its number, and its lead.
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Step(int firstTurn, int[] slots, @Nullable LoopShape shape) {
        static final int SLOTS_OF_A_SHIFT = 5;
    }

    /** A row as it was so many turns ago. */
    private record Access(Row row, int age) {
        int array() {
            return row.array() + age;
        }

        int start() {
            return Math.max(0, row.offset());
        }
    }

    /** A step whose rows have no places yet. The number is that of the input, or the cells of the shift. */
    private record UnplacedStep(
            Value first, int number, List<Access> rows, List<Integer> uniforms, LoopShape.@Nullable Builder loop) {
        Step finish() {
            Access in = rows.get(0);
            Access out = rows.get(rows.size() - 1);
            if (loop != null) {
                int[] slots = new int[rows.size() + uniforms.size()];
                int[] offsets = new int[rows.size()];
                Arrays.setAll(slots, k -> k < rows.size() ? rows.get(k).array() : uniforms.get(k - rows.size()));
                Arrays.setAll(offsets, k -> rows.get(k).row.offset());
                return new Step(first.firstTurn, slots, loop.build(offsets));
            }
            int read = in.start() + Math.max(number, 0);
            int written = out.start() + Math.max(-number, 0);
            int[] slots = first.operator() == Operator.INPUT
                    ? new int[] {out.array(), out.start(), number, first.lead}
                    : new int[] {in.array(), read, out.array(), written, Math.abs(number)};
            return new Step(first.firstTurn, slots, null);
        }
    }

    /** A number for each row of each value. */
    static final class ByAge {
        private final Map<Value, int[]> numbers = new HashMap<>();

        /** Returns the number that was there, or -1. */
        int put(Value value, int age, int number) {
            int before = get(value, age);
            numbers.computeIfAbsent(value, absent -> new int[absent.rowsKept])[age] = number + 1;
            return before;
        }

        int get(Value value, int age) {
            int[] byAge = numbers.get(value);
            return byAge == null ? -1 : byAge[age] - 1;
        }
    }

    RowPlan(Program program) {
        this.program = program;
        for (Use result : program.results) {
            Row row = rowOf.computeIfAbsent(result.value(), value -> scratch.add(value.rowsKept, true));
            if (result.value().isUniform()) {
                row.holdThrough(0);
            }
        }
        LoopCutter.cut(program.arithmetic).forEach(this::addLoop);
        List<Access> results =
                program.results.stream().map(result -> read(result, 0)).toList();
        results.forEach(result -> result.row.holdThrough(drafts.size()));
        scratch.allocate();
        drafts.forEach(draft -> steps.add(draft.finish()));
        resultRows = results.stream().mapToInt(Access::array).toArray();
        steps.stream()
                .map(Step::shape)
                .filter(shape -> shape != null && shape.function == null)
                .forEach(shape -> uses.merge(shape, 1, Integer::sum));
    }

    private void addLoop(List<Value> loop) {
        int end = loop.get(loop.size() - 1).place;
        List<Access> rows = new ArrayList<>();
        List<Integer> uniforms = new ArrayList<>();
        LoopShape.Builder shape = new LoopShape.Builder(loop.get(0).expression.function);
        ByAge registers = new ByAge();
        for (Value value : loop) {
            int[] operands = new int[2];
            for (int k = 0; k < value.operands.size(); k++) {
                Use use = value.operands.get(k);
                Value operand = use.value();
                int age = operand.isUniform() ? 0 : use.age(value.lead);
                if (registers.get(operand, age) < 0) {
                    if (operand.isUniform()) {
                        registers.put(operand, age, shape.add(Operator.PARAMETER, uniforms.size(), 0));
                        uniforms.add(operand.place);
                    } else {
                        registers.put(operand, age, shape.add(Operator.INPUT, rows.size(), 0));
                        rows.add(read(use, value.lead));
                    }
                }
                operands[k] = registers.get(operand, age);
            }
            registers.put(value, 0, shape.add(value.operator(), operands[0], operands[1]));
        }
        for (Value value : loop) {
            if (value.escapes || value.lastRead > end) {
                shape.store(registers.get(value, 0));
                rows.add(newest(value));
            }
        }
        Object arithmetic = shape.arithmetic();
        for (int k = 0; k < rows.size(); k++) {
            scratch.cast(rows.get(k).row, List.of(arithmetic, k));
        }
        add(new UnplacedStep(loop.get(0), 0, rows, uniforms, shape));
    }

    /** Inputs and shifted rows are fetched when they are first read. */
    private Access read(Use use, int lead) {
        Value value = use.value();
        if (value.operator() == Operator.INPUT && fetched.add(value)) {
            add(new UnplacedStep(value, program.inputs.indexOf(value), List.of(newest(value)), List.of(), null));
        } else if (value.operator() == Operator.SHIFT_X && fetched.add(value)) {
            List<Access> rows = List.of(read(value.operands.get(0), value.lead), newest(value));
            add(new UnplacedStep(value, (int) value.expression.number, rows, List.of(), null));
        }
        return new Access(newest(value).row, value.isUniform() ? 0 : use.age(lead));
    }

    private Access newest(Value value) {
        return new Access(rowOf.computeIfAbsent(value, absent -> scratch.add(absent.rowsKept, false)), 0);
    }

    private void add(UnplacedStep draft) {
        draft.rows.forEach(access -> access.row.holdThrough(drafts.size()));
        drafts.add(draft);
    }
}
