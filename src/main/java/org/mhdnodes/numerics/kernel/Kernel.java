package org.mhdnodes.numerics.kernel;

/** Which version of each loop runs. All give the same bits, so one can take over from another at any time. */
public enum Kernel {
    /** Loops on doubles, which Java may vectorise by itself. */
    PLAIN,

    /** Loops on the JDK's Vector API. Until Java has compiled one, it is some hundred times slower than a plain one. */
    VECTOR,

    /** Each vector loop that is compiled, and otherwise the plain one. */
    QUICKEST;

    /** Whether this Java was started with the Vector API. */
    public static final boolean HAS_VECTORS = hasVectors();

    private static boolean hasVectors() {
        try {
            Class.forName(LoopWriter.DOUBLE_VECTOR.replace('/', '.'), false, Kernel.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException | LinkageError absent) {
            return false;
        }
    }
}
