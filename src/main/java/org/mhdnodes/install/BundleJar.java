package org.mhdnodes.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.mhdnodes.core.Refusal;

/** A jar that is this extension's OSGi bundle by its manifest, whatever the file is called. */
record BundleJar(Path file, String version) {
    static final String NAME = "org.mhdnodes";

    /** The bundle in a file, or the newest one in a folder. */
    static BundleJar find(Path source) throws IOException {
        Optional<BundleJar> found = Files.isDirectory(source)
                ? allIn(source).stream()
                        .max(Comparator.comparingLong(jar -> jar.file().toFile().lastModified()))
                : of(source);
        return found.orElseThrow(() -> new Refusal("The plug-in was not found at " + source + ". It is the file " + NAME
                + "-VERSION.jar that the build leaves beside mhd.jar: put it there, or name it with --bundle."));
    }

    private static Optional<BundleJar> of(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !file.toString().endsWith(".jar")) {
            return Optional.empty();
        }
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String name =
                    String.valueOf(headers.getValue("Bundle-SymbolicName")).split(";", 2)[0];
            String version = String.valueOf(headers.getValue("Bundle-Version")).strip();
            return name.strip().equals(NAME) && version.matches("\\d[\\w.-]*")
                    ? Optional.of(new BundleJar(file, version))
                    : Optional.empty();
        } catch (ZipException notAJar) {
            return Optional.empty();
        }
    }

    static List<BundleJar> allIn(Path folder) throws IOException {
        List<BundleJar> bundles = new ArrayList<>();
        for (Path file : KnimeFolder.files(folder)) {
            of(file).ifPresent(bundles::add);
        }
        return bundles;
    }

    /** The file's name by Eclipse's convention. */
    String installedName() {
        return NAME + "_" + version + ".jar";
    }
}
