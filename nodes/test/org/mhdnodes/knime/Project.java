package org.mhdnodes.knime;

import java.nio.file.Path;

/** The checkout under test. */
final class Project {
    private Project() {}

    static Path path(String relative) {
        return Path.of(System.getProperty("mhd.project")).resolve(relative);
    }
}
