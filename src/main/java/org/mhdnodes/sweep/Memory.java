package org.mhdnodes.sweep;

import java.util.concurrent.Semaphore;

/** Shares out the heap: a case waits until those that run beside it leave it room. */
interface Memory {
    /** For a worker whose cluster does the sharing. */
    Memory UNCOUNTED = (bytes, work) -> work.run();

    void with(long bytes, Runnable work);

    /** Cases take their turns in order, so that small ones cannot starve a large one. One above the budget runs alone. */
    static Memory budget(long bytes) {
        int all = Math.max(1, kilobytes(bytes));
        Semaphore free = new Semaphore(all, true);
        return (needed, work) -> {
            int share = Math.min(all, kilobytes(needed));
            free.acquireUninterruptibly(share);
            try {
                work.run();
            } finally {
                free.release(share);
            }
        };
    }

    private static int kilobytes(long bytes) {
        return (int) Math.min(Integer.MAX_VALUE, bytes >> 10);
    }
}
