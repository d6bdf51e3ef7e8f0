package org.mhdnodes.scheme;

/** A row of changes across faces. It is transformed in place, to spare the cache, and these are its three forms. */
final class Jump {
    final Conserved conserved;
    final Primitive primitive;
    final Waves waves;

    Jump(Rows rows) {
        conserved = new Conserved(rows);
        primitive = new Primitive(conserved.slots);
        waves = new Waves(conserved.slots);
    }
}
