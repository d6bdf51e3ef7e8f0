package org.mhdnodes.cli;

import java.util.ArrayList;
import java.util.List;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.ops.Measure;
import org.mhdnodes.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "measure",
        description = "Takes your own measures from every snapshot of a state.",
        footer =
                "%nExample:%n  mhd measure state.csv --measure 'peak = max(abs(current_z))' --measure 'wave = mode(v, 1)'")
final class MeasureCommand extends AnalysisCommand {
    @Option(
            names = "--measure",
            required = true,
            paramLabel = "'NAME = REDUCTION(FORMULA)'",
            description = MeasureList.HELP + " Repeat it for more.")
    private List<String> texts = new ArrayList<>();

    @Override
    void run(Monitor monitor) {
        MeasureList measures = MeasureList.parse(String.join("\n", texts));
        Table table = inputs.read(input);
        write(
                out,
                Measure.columns(table.columns(), measures, groupBy),
                rows -> Measure.run(table, measures, groupBy, rows, monitor));
    }
}
