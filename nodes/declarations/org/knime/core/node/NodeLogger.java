package org.knime.core.node;

public final class NodeLogger {
    private NodeLogger() {}

    public static native NodeLogger getLogger(String name);

    public native void info(Object message);

    public native void warn(Object message);
}
