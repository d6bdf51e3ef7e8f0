package org.mhdnodes.sweep;

import org.mhdnodes.core.Internal;

/** What a sweep does only on request. */
@Internal
public enum SweepOption {
    /** Its slices, histories and states say in the column case_label what varied. */
    LABELS
}
