package org.mhdnodes.cli;

/** The entry of the runnable jar. It gives a plain {@code java -jar} the vector kernel. */
public final class Start {
    private Start() {}

    public static void main(String[] args) {
        loadVectorModule();
        Main.main(args);
    }

    /**
     * A manifest cannot say --add-modules, but it can export the JDK's own means of loading a module late. This is as
     * fast as the flag, and prints no warning about an incubating module.
     */
    private static void loadVectorModule() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException unavailable) {
            // The solver takes the plain kernel, and says how to get the faster one.
        }
    }
}
