package org.mhdnodes.numerics.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Computes formulas in the cell 0, 0. */
public final class AtOneCell {
    private AtOneCell() {}

    /** The inputs in the cells around it. */
    public interface Neighbours {
        double at(String input, int i, int j);
    }

    public static double[] values(List<Real> formulas, Map<String, Double> parameters) {
        return values(formulas, parameters, (input, i, j) -> Double.NaN);
    }

    public static double[] values(List<Real> formulas, Map<String, Double> parameters, Neighbours neighbours) {
        Map<String, Real> named = new HashMap<>();
        formulas.forEach(formula -> named.put(String.valueOf(named.size()), formula));
        Program program = new Program(named);
        RowMachine machine = new RowMachine(program, Kernel.PLAIN, 1);
        machine.bind(parameters::get);
        RowMachine.Source source = (input, j, column, count, row, place) -> IntStream.range(0, count)
                .forEach(k -> row[place + k] = neighbours.at(program.inputs().get(input), column + k, j));
        machine.run(source, 0, true, 0, 1);
        return IntStream.range(0, formulas.size())
                .map(k -> program.result(String.valueOf(k)))
                .mapToDouble(result -> result < 0 ? 0 : machine.result(result)[machine.firstCell()])
                .toArray();
    }

    public static List<Real> constants(double... values) {
        return Arrays.stream(values).mapToObj(Real::of).toList();
    }
}
