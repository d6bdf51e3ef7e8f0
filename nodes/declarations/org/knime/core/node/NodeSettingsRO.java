package org.knime.core.node;

public interface NodeSettingsRO {
    String getString(String key) throws InvalidSettingsException;

    String getString(String key, String absent);

    boolean getBoolean(String key) throws InvalidSettingsException;

    boolean containsKey(String key);

    NodeSettingsRO getNodeSettings(String key) throws InvalidSettingsException;
}
