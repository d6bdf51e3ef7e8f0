package org.mhdnodes.numerics.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.mhdnodes.numerics.kernel.Value.Use;

/**
 * Cuts a program's arithmetic into loops that Java compiles well, with the least traffic through memory between them.
 * The best cuts depend only on what lies near, so a formula that occurs twice mostly gives the same loops twice.
 */
final class LoopCutter {
    private static final int COST_OF_LOOP = 6;
    private static final int COST_OF_STORE = 2;

    /** HotSpot's limits on the nodes of a loop that it vectorises, less those of its counter; see {@link LoopWriter}. */
    private static final int LARGEST = 200;

    private static final int MOST_OPERATIONS = 40;
    private static final int NODES_OF_AN_ACCESS = 6;

    private LoopCutter() {}

    private static int size(int operations, int loadsAndStores) {
        return operations + NODES_OF_AN_ACCESS * loadsAndStores;
    }

    static List<List<Value>> cut(List<Value> values) {
        int[] cost = new int[values.size() + 1];
        int[] lastCut = new int[cost.length];
        Arrays.fill(cost, 1, cost.length, Integer.MAX_VALUE);
        int[][] earlierRead = earlierReads(values);
        for (int from = 0; from < values.size(); from++) {
            int loads = 0;
            int stores = 0;
            for (int at = from; at < values.size() && mayJoin(values.get(at), values.get(from)); at++) {
                Value value = values.get(at);
                stores++;
                for (int k = 0; k < earlierRead[at].length; k++) {
                    Value operand = value.operands.get(k).value();
                    if (earlierRead[at][k] < from) {
                        loads++;
                    } else if (operand.place >= from && operand.lastRead == at && earlierRead[at][k] < at) {
                        stores -= operand.escapes ? 0 : 1;
                    }
                }
                int size = size(at + 1 - from, loads + stores);
                int total = cost[from] + COST_OF_LOOP + loads + COST_OF_STORE * stores;
                if (size <= LARGEST && at - from < MOST_OPERATIONS && total < cost[at + 1]) {
                    cost[at + 1] = total;
                    lastCut[at + 1] = from;
                } else if (size(at + 1 - from, loads) > LARGEST) {
                    break;
                }
            }
        }
        List<List<Value>> loops = new ArrayList<>();
        for (int end = values.size(); end > 0; end = lastCut[end]) {
            loops.add(values.subList(lastCut[end], end));
        }
        Collections.reverse(loops);
        return loops;
    }

    /** A row must be whole before it is shifted, and a call stands alone. */
    private static boolean mayJoin(Value value, Value first) {
        for (Use operand : value.operands) {
            Value source = operand.value();
            while (source.operator() == Operator.SHIFT_X) {
                source = source.operands.get(0).value();
            }
            if (source != operand.value() && source.place >= first.place) {
                return false;
            }
        }
        boolean calls = value.operator() == Operator.CALL || first.operator() == Operator.CALL;
        return value == first || (!calls && value.firstTurn == first.firstTurn);
    }

    /** For each operand, the last place at which it was in a register; -1 if there is none. */
    private static int[][] earlierReads(List<Value> values) {
        int[][] earlier = new int[values.size()][];
        RowPlan.ByAge lastSeen = new RowPlan.ByAge();
        for (Value value : values) {
            int[] places = new int[value.operands.size()];
            for (int k = 0; k < places.length; k++) {
                Use operand = value.operands.get(k);
                places[k] = operand.value().isUniform()
                        ? Integer.MAX_VALUE
                        : lastSeen.put(operand.value(), operand.age(value.lead), value.place);
            }
            lastSeen.put(value, 0, value.place);
            earlier[value.place] = places;
        }
        return earlier;
    }
}
