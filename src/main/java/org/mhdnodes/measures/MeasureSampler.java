package org.mhdnodes.measures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.core.Lists;
import org.mhdnodes.problems.formula.RowProgram.Operand;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;

/** Takes the user's measures from snapshots of one mesh. The bits do not depend on the number of threads. */
public final class MeasureSampler {
    /** A band of fewer cells is not worth a thread. */
    private static final int LEAST_BAND = 8192;

    /** One thread's formulas, with an operand for each measure. */
    private record Band(SnapshotOperands operands, List<Operand> formulas) {}

    private final String ownValues;
    private final int ny;
    private final List<Reduction.Stages> stages;
    private final List<Band> bands = new ArrayList<>();
    private final double[][] ofRows;

    /** For snapshots with the mesh, boundaries and tracers of the given one. Refuses a measure that does not suit them. */
    public MeasureSampler(MeasureList measures, Snapshot like, int threads) {
        this(measures, like, like, threads);
    }

    /** The same for snapshots that lack the user's own columns. Those keep the values that they have in the source. */
    public MeasureSampler(MeasureList asked, Snapshot like, Snapshot source, int threads) {
        Grid grid = like.grid();
        Map<String, double[]> fixed = new TreeMap<>();
        for (String name : asked.ownNames()) {
            if (source.extras().contains(name) && !like.extras().contains(name)) {
                CellValues own = CellValues.of(source, name);
                fixed.put(
                        name,
                        IntStream.range(0, grid.cells())
                                .mapToDouble(cell -> own.at(grid, cell) + 0.0)
                                .toArray());
            }
        }
        List<String> columns = Lists.joined(like.extras(), fixed.keySet());
        MeasureList measures = asked.forStates(like.problem(), columns, grid, like.boundaries());
        List<MeasureDefinition> definitions = measures.definitions();
        this.ownValues = asked.ownNames().isEmpty()
                ? ""
                : measures + " " + Arrays.deepHashCode(fixed.values().toArray());
        this.ny = grid.ny();
        this.stages = measures.stages(grid, like.boundaries());
        this.ofRows = new double[definitions.size()][ny];
        int count = measures.isEmpty() ? 0 : Math.max(1, Math.min(Math.min(threads, ny), grid.cells() / LEAST_BAND));
        while (bands.size() < count) {
            SnapshotOperands operands = new SnapshotOperands(like, measures.namesRead(), fixed);
            List<Operand> formulas = definitions.stream()
                    .map(each -> operands.add(each.parsed()))
                    .toList();
            bands.add(new Band(operands, formulas));
        }
    }

    /** A text that differs where the user's columns or the problem's numbers do; empty if the measures read none. */
    public String ownValues() {
        return ownValues;
    }

    /** A value for each measure. It is NaN or infinite where the formula is. */
    public double[] of(Snapshot state) {
        IntStream.range(0, bands.size()).parallel().forEach(band -> reduceRows(state, band));
        return IntStream.range(0, stages.size())
                .mapToDouble(measure -> stages.get(measure).ofRows().applyAsDouble(ofRows[measure]) + 0.0)
                .toArray();
    }

    private void reduceRows(Snapshot state, int index) {
        Band band = bands.get(index);
        band.operands().forEachRow(state, firstRow(index), firstRow(index + 1), j -> {
            for (int measure = 0; measure < stages.size(); measure++) {
                double[] row = band.formulas().get(measure).values();
                ofRows[measure][j] = stages.get(measure).ofRow().applyAsDouble(row);
            }
        });
    }

    private int firstRow(int band) {
        return (int) ((long) ny * band / bands.size());
    }
}
