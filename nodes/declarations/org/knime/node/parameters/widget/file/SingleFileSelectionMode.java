package org.knime.node.parameters.widget.file;

public enum SingleFileSelectionMode {
    FILE,
    FOLDER,
    FILE_OR_FOLDER
}
