package org.knime.node.parameters.widget.file;

public enum FileSystemOption {
    LOCAL
}
