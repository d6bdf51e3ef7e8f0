package org.mhdnodes.nodes;

/** Offers the two schemes. */
public final class SchemeChoices extends Choices {
    public SchemeChoices() {
        super("lcd-pccu: LCD-PCCU (sharper)", "pccu: PCCU (quicker, smoother)");
    }
}
