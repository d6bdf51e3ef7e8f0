package org.mhdnodes.nodes.dialog;

import java.util.Objects;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Words;

/**
 * Stores a file's name as a text. A variable of KNIME's type Path cannot set a text, so it gets a second key, which
 * ends in _path and is otherwise empty.
 */
@Internal
public abstract class StoredFile implements NodeParametersPersistor<String> {
    private static final String PRESENT = "location_present";

    private final String key;

    protected StoredFile(String key) {
        this.key = key;
    }

    /** For the key file. */
    public static final class File extends StoredFile {
        public File() {
            super("file");
        }
    }

    /** For the key checkpoint. */
    public static final class Checkpoint extends StoredFile {
        public Checkpoint() {
            super("checkpoint");
        }
    }

    @Override
    public final String load(NodeSettingsRO settings) throws InvalidSettingsException {
        boolean byVariable = settings.containsKey(pathKey())
                && settings.getNodeSettings(pathKey()).getBoolean(PRESENT);
        return byVariable
                ? name(settings.getNodeSettings(pathKey()))
                : Objects.toString(settings.getString(key, ""), "");
    }

    @Override
    public final void save(String name, NodeSettingsWO settings) {
        settings.addString(key, name);
        settings.addNodeSettings(pathKey()).addBoolean(PRESENT, false);
    }

    @Override
    public final String[][] getConfigPaths() {
        return new String[][] {{key}, {pathKey()}};
    }

    private String pathKey() {
        return key + "_path";
    }

    /** A place that is not on this computer becomes an address that the node refuses. */
    private static String name(NodeSettingsRO location) throws InvalidSettingsException {
        String system = location.getString("file_system_type");
        String base = location.getString("file_system_specifier", "");
        String path = location.getString("path");
        return switch (system) {
            case "LOCAL", "CUSTOM_URL" -> path;
            case "RELATIVE", "MOUNTPOINT" ->
                "knime://" + base.replace("knime.workflow.data", "knime.workflow/data") + "/"
                        + path.replaceFirst("^/", "").replace("%", "%25").replace("#", "%23");
            default -> Words.key(system) + "://" + path;
        };
    }
}
