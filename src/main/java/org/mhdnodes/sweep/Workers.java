package org.mhdnodes.sweep;

import java.util.Iterator;
import org.mhdnodes.csv.AtomicFile;

/** Whatever runs a sweep's cases: this machine's threads, or a cluster. */
public interface Workers {
    /**
     * Runs every job and saves each as it finishes, in any order. It takes jobs only as it needs them, and leaves none
     * running when it returns or throws.
     */
    void run(Iterator<Job> jobs, Ledger ledger);

    /** The workers' line to the sweep. */
    interface Ledger {
        /** Stores what {@link Job#run} writes. Any thread may call it. */
        void save(Job job, AtomicFile.Content content);

        /**
         * Reports progress, and throws if the user has cancelled. The thread that called {@link #run} calls it several
         * times a second.
         *
         * @param underWay the sum of the shares that are done of the cases that are running
         */
        void attend(double underWay);
    }

    /** Finds the workers of a cluster. It is a service, so that a cluster's libraries are needed only to use it. */
    interface Cluster {
        Workers at(String master);
    }
}
