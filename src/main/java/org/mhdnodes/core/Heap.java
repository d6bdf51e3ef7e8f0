package org.mhdnodes.core;

/** Refuses work that cannot fit in memory, before any of it is allocated. */
public final class Heap {
    /** The end of a sentence that says how. */
    @Internal
    public static final String MORE_MEMORY =
            "give Java more memory with an option such as -Xmx8g: in knime.ini, between"
                    + " java and -jar, or in JAVA_OPTS for the script mhd";

    private static final long MEGABYTE = 1L << 20;

    /** The collector needs room of its own, and stalls long before the heap is full. */
    private static final double USABLE_SHARE = 0.85;

    private Heap() {}

    /** A refusal that may not recur when more memory is free. */
    public static final class Shortage extends Refusal {
        private static final long serialVersionUID = 1L;

        private final String fact;

        private Shortage(String fact) {
            super(fact + " Use a coarser mesh, or " + MORE_MEMORY + ".");
            this.fact = fact;
        }

        /** The first sentence, for a Java that gets its memory in another way. */
        @Internal
        public String fact() {
            return fact;
        }
    }

    /**
     * Checks that the given number of bytes can still be allocated.
     *
     * @param what the subject of the refusal's sentence, such as "A mesh of 9000 x 9000 cells"
     */
    public static void require(long bytes, String what) {
        if (bytes <= available()) {
            return;
        }
        if (bytes <= usable()) {
            System.gc(); // What is in use may be garbage.
        }
        if (bytes > available()) {
            throw new Shortage(what + " needs about " + (bytes / MEGABYTE + 1) + " MB of memory, but only "
                    + available() / MEGABYTE + " MB are free.");
        }
    }

    /** The bytes that can be allocated without counting on any garbage being collected. */
    public static long available() {
        Runtime runtime = Runtime.getRuntime();
        return Math.max(0, usable() - (runtime.totalMemory() - runtime.freeMemory()));
    }

    private static long usable() {
        return (long) (USABLE_SHARE * Runtime.getRuntime().maxMemory());
    }
}
