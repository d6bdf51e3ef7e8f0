package org.mhdnodes.nodes.reader;

import java.nio.file.Path;
import java.util.List;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.file.FileSelectionWidget;
import org.knime.node.parameters.widget.file.FileSystemOption;
import org.knime.node.parameters.widget.file.WithFileSystem;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.csv.TextFormat;
import org.mhdnodes.formats.FieldUnits;
import org.mhdnodes.formats.ReadOptions;
import org.mhdnodes.nodes.Choices;
import org.mhdnodes.nodes.ColumnChoices;
import org.mhdnodes.nodes.Configuration;
import org.mhdnodes.nodes.Execution;
import org.mhdnodes.nodes.Fields;
import org.mhdnodes.nodes.Operation;
import org.mhdnodes.nodes.WorkflowFiles;
import org.mhdnodes.nodes.dialog.BoundaryFields;
import org.mhdnodes.nodes.dialog.DialogCheck.Mark;
import org.mhdnodes.nodes.dialog.FileBrowsing;
import org.mhdnodes.nodes.dialog.GeometryChoices;
import org.mhdnodes.nodes.dialog.StoredFile;
import org.mhdnodes.ops.StateImport;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Geometry;

@LoadDefaultsForAbsentFields
@Modification(FileBrowsing.ToRead.class)
final class StateReaderParameters implements Operation {
    static final class Units extends Choices {
        Units() {
            super(
                    "code: Code units (magnetic pressure B\u00b2 / 2)",
                    "gaussian: Gauss (B\u00b2 / 8\u03c0)",
                    "si: Tesla (B\u00b2 / 2\u03bc\u2080)");
        }
    }

    @Widget(
            title = "File (a * in its name reads a series)",
            description = "To read several files as snapshots, put a * in place of their number, as in"
                    + " <i>data.*.vtk</i>." + WorkflowFiles.HELP)
    @Persistor(StoredFile.File.class)
    @Modification.WidgetReference(FileBrowsing.ToRead.class)
    @FileSelectionWidget
    @WithFileSystem(FileSystemOption.LOCAL)
    String file = "";

    @Widget(
            title = "Gamma, the ratio of specific heats",
            description = "That of the run which wrote the file. It is needed if the file holds the total energy in"
                    + " place of the pressure.")
    @TextInputWidget(placeholder = "from the file, if it has one", patternValidationProvider = Gamma.class)
    @ValueReference(Gamma.class)
    String gamma = "";

    @Persistor(BoundaryFields.Stored.class)
    @ValueReference(BoundaryFields.Sides.class)
    BoundaryFields boundary = new BoundaryFields();

    @Widget(
            title = "Geometry",
            description =
                    "Automatic takes it from the file. Athena++ does not record it, and what it calls cylindrical is polar here.")
    @ChoicesProvider(GeometryChoices.class)
    String geometry = ColumnChoices.AUTOMATIC;

    @Widget(
            title = "Units of the file's magnetic field",
            description = "Gauss goes with density and pressure in cgs units, and tesla with SI. The field is then"
                    + " divided by the square root of 4\u03c0 or of \u03bc\u2080. Nothing else is converted.")
    @ChoicesProvider(Units.class)
    @Persist(configKey = "field_units")
    String fieldUnits = FieldUnits.CODE.label();

    @Widget(
            title = "Header (if a text file lacks one)",
            description = "The names of the columns in the file's order, as in <i>x y rho u v w p</i>.",
            advanced = true)
    @TextInputWidget(placeholder = "from the file")
    String header = "";

    @Widget(
            title = "Encoding of a text file",
            description = "Such as windows-1251, GBK or windows-31j. It matters only for labels.",
            advanced = true)
    @TextInputWidget(placeholder = "found from the file", patternValidationProvider = Encoding.class)
    @ValueReference(Encoding.class)
    String encoding = "";

    static final class Gamma extends Mark {}

    static final class Encoding extends Mark {}

    @Override
    public void preview(NodeParametersInput input) {
        options();
    }

    /** The files of a series have the same columns, so the first one tells them. */
    @Override
    public void configure(Configuration ports) {
        ports.output(0, new StateImport(files().subList(0, 1), options(), Monitor.SILENT).columns());
    }

    @Override
    public void execute(Execution run) {
        StateImport state = new StateImport(files(), options(), run.monitor());
        state.run(run.output(0, state.columns()));
    }

    private List<Path> files() {
        if (file.isBlank()) {
            throw new Refusal("Choose the file to read.");
        }
        return WorkflowFiles.matching("file", file);
    }

    private ReadOptions options() {
        return new ReadOptions(
                        TextFormat.parse(header, encoding),
                        gamma.isBlank() ? null : Fields.number("gamma", gamma),
                        boundary.toString().isEmpty() ? null : Boundaries.parse(boundary.toString()),
                        FieldUnits.parse(fieldUnits))
                .in(ColumnChoices.chosen(geometry).isBlank() ? null : Geometry.parse(geometry));
    }
}
