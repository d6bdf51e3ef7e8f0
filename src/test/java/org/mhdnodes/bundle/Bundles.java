package org.mhdnodes.bundle;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.JarFile;

/** The bundle that the build has made. */
final class Bundles {
    private Bundles() {}

    static Path built() {
        return Path.of(Objects.requireNonNull(System.getProperty("mhd.bundle"), "Maven sets mhd.bundle"))
                .toAbsolutePath();
    }

    static String version() throws IOException {
        try (JarFile jar = new JarFile(built().toFile())) {
            return jar.getManifest().getMainAttributes().getValue("Bundle-Version");
        }
    }
}
