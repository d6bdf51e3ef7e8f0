package org.mhdnodes.nodes.vtk;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.file.FileSelectionWidget;
import org.knime.node.parameters.widget.file.FileSystemOption;
import org.knime.node.parameters.widget.file.FileWriterWidget;
import org.knime.node.parameters.widget.file.WithFileSystem;
import org.mhdnodes.nodes.Configuration;
import org.mhdnodes.nodes.Execution;
import org.mhdnodes.nodes.Operation;
import org.mhdnodes.nodes.WorkflowFiles;
import org.mhdnodes.nodes.dialog.FileBrowsing;
import org.mhdnodes.nodes.dialog.StoredFile;
import org.mhdnodes.ops.VtkExport;

@LoadDefaultsForAbsentFields
@Modification(FileBrowsing.ToWrite.class)
final class VtkWriterParameters implements Operation {
    @Widget(title = "File (.pvd)", description = "The .pvd file on this computer." + WorkflowFiles.HELP)
    @Persistor(StoredFile.File.class)
    @Modification.WidgetReference(FileBrowsing.ToWrite.class)
    @FileSelectionWidget(placeholder = FileBrowsing.IN_DATA)
    @WithFileSystem(FileSystemOption.LOCAL)
    @FileWriterWidget
    String file = "state.pvd";

    @Widget(title = "Replace files that exist", description = "Otherwise the node fails, and leaves them as they are.")
    boolean overwrite = false;

    @Override
    public void configure(Configuration ports) {
        ports.output(0, VtkExport.COLUMNS);
        VtkExport.check(ports.input(0));
        settings();
    }

    @Override
    public void execute(Execution run) {
        VtkExport.run(run.input(0), settings(), run.output(0, VtkExport.COLUMNS), run.monitor());
    }

    private VtkExport.Settings settings() {
        return new VtkExport.Settings(WorkflowFiles.locate("file", file), overwrite);
    }
}
