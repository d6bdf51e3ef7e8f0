package org.mhdnodes.knime;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;

/** The nodes that the tests use, by the names of their factories, which saved workflows store. */
enum NodeKind {
    INITIAL_CONDITION("org.mhdnodes.nodes.initial.InitialConditionNodeFactory"),
    SOLVER("org.mhdnodes.nodes.solver.SolverNodeFactory"),
    NORMS("org.mhdnodes.nodes.norms.NormsNodeFactory"),
    SLICE("org.mhdnodes.nodes.slice.SliceNodeFactory"),
    PLOT("org.mhdnodes.nodes.plot.PlotNodeFactory"),
    DERIVED_QUANTITIES("org.mhdnodes.nodes.derived.DerivedQuantitiesNodeFactory"),
    CONVERGENCE("org.mhdnodes.nodes.convergence.ConvergenceNodeFactory"),
    VTK_WRITER("org.mhdnodes.nodes.vtk.VtkWriterNodeFactory"),
    PARAMETER_SWEEP("org.mhdnodes.nodes.sweep.ParameterSweepNodeFactory"),
    STATE_READER("org.mhdnodes.nodes.reader.StateReaderNodeFactory"),
    MEASURE("org.mhdnodes.nodes.measure.MeasureNodeFactory"),
    GROWTH_RATE("org.mhdnodes.nodes.growth.GrowthRateNodeFactory"),
    SPECTRUM("org.mhdnodes.nodes.spectrum.SpectrumNodeFactory"),
    COLLECTION_COLUMN("org.knime.base.collection.list.create2.CollectionCreate2NodeFactory"),
    COLUMN_FILTER("org.knime.base.node.preproc.filter.column.DataColumnSpecFilterNodeFactory"),
    COLUMN_RENAMER("org.knime.base.node.preproc.column.renamer.ColumnRenamerNodeFactory"),
    CSV_READER("org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory"),
    CSV_WRITER("org.knime.base.node.io.filehandling.csv.writer.CSVWriter2NodeFactory"),
    JOINER("org.knime.base.node.preproc.joiner3.Joiner3NodeFactory"),
    ROW_FILTER("org.knime.base.node.preproc.filter.row3.RowFilterNodeFactory"),
    SORTER("org.knime.base.node.preproc.sorter.SorterNodeFactory"),
    CONCATENATE("org.knime.base.node.preproc.append.row.AppendedRowsNodeFactory"),
    CONSTANT_COLUMN("org.knime.base.node.preproc.constantvalue.ConstantValueColumnNodeFactory2"),
    GROUP_BY("org.knime.base.node.preproc.groupby.GroupByNodeFactory"),
    GROUP_LOOP_START("org.knime.base.node.meta.looper.group.GroupLoopStartNodeFactory"),
    INTERVAL_LOOP_START("org.knime.base.node.meta.looper.LoopStartIntervalDynamicNodeFactory"),
    LOOP_END("org.knime.base.node.meta.looper.LoopEndDynamicNodeFactory"),
    NORMALIZER("org.knime.base.node.preproc.normalize3.Normalizer3NodeFactory"),
    ROW_LOOP_START("org.knime.base.node.meta.looper.variable.start.LoopStartVariable3NodeFactory"),
    TABLE_CREATOR("org.knime.base.node.io.tablecreator.TableCreator2NodeFactory"),
    VARIABLE_TO_COLUMN("org.knime.base.node.flowvariable.appendvariabletotable4.AppendVariableToTable4NodeFactory");

    final String factory;

    NodeKind(String factory) {
        this.factory = factory;
    }

    /** Ours that a release had. */
    static List<NodeKind> released(String release) {
        return List.copyOf(EnumSet.range(INITIAL_CONDITION, release.equals("1.0") ? PARAMETER_SWEEP : SPECTRUM));
    }

    static List<NodeKind> ours() {
        return Stream.of(values())
                .filter(kind -> kind.factory.startsWith("org.mhdnodes."))
                .toList();
    }
}
