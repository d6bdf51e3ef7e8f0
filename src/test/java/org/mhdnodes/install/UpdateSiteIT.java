package org.mhdnodes.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The zipped site, as Eclipse's own director sees it. */
class UpdateSiteIT {
    private static final Path ZIP = Program.BUNDLE.resolveSibling("mhd-nodes-update-site.zip");
    private static final Path P2 = Program.BUNDLE.resolveSibling("p2/plugins/org.eclipse.equinox.launcher.jar");

    @TempDir
    private Path folder;

    @Test
    void theDirectorInstallsTheFeatureOfTheCategory() throws IOException, InterruptedException {
        // The director only needs to find the names of KNIME's bundles. Nothing is started.
        Jars.bundle(folder.resolve("names/plugins/core.jar"), "org.knime.core", "5.8.0");
        Jars.bundle(folder.resolve("names/plugins/ui.jar"), "org.knime.core.ui", "5.8.0");
        String names = folder.resolve("repository").toUri().toString();
        p2(
                "publisher.FeaturesAndBundlesPublisher",
                "-source",
                folder.resolve("names"),
                "-metadataRepository",
                names,
                "-artifactRepository",
                names,
                "-publishArtifacts");
        Path product = folder.resolve("product");

        p2(
                "director",
                "-repository",
                "jar:" + ZIP.toUri() + "!/," + names,
                "-installIU",
                "org.mhdnodes.mhd",
                "-destination",
                product,
                "-profile",
                "test",
                "-profileProperties",
                "org.eclipse.update.install.features=true",
                "-bundlepool",
                product);

        try (FileSystem site = FileSystems.newFileSystem(ZIP);
                Stream<Path> plugins = Files.list(site.getPath("plugins"))) {
            String name = plugins.findFirst().orElseThrow().getFileName().toString();
            assertThat(product.resolve("plugins").resolve(name)).hasSameBinaryContentAs(Program.BUNDLE);
            assertThat(Files.readString(site.getPath("content.xml")))
                    .contains("org.eclipse.equinox.p2.type.category", "org.mhdnodes.feature.feature.group");
        }
        assertThat(product.resolve("features")).isDirectoryContaining("glob:**org.mhdnodes.feature_*");
    }

    private void p2(String application, Object... arguments) throws IOException, InterruptedException {
        Stream<Object> start = Stream.of(
                Program.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-Declipse.p2.data.area=" + folder.resolve("p2"),
                "-jar",
                P2,
                "-nosplash",
                "-consoleLog",
                "-application",
                "org.eclipse.equinox.p2." + application);
        Program.start(folder, Stream.concat(start, Stream.of(arguments)).toArray())
                .output(0);
    }
}
