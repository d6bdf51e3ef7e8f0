package org.mhdnodes.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The zipped site, as Eclipse's own director sees it. */
class UpdateSiteIT {
    private static final Path ZIP = Program.BUNDLE.resolveSibling("mhd-nodes-update-site.zip");
    private static final Path P2 = Program.BUNDLE.resolveSibling("p2/plugins/org.eclipse.equinox.launcher.jar");
    private static final String FEATURE = "org.mhdnodes.feature.feature.group";
    private static final String ALL_MODULES = "--add-modules=ALL-SYSTEM";
    private static final List<String> KNIMES_LINES =
            List.of("-vmargs", "-Xmx2048m", "--add-opens=java.base/java.lang=ALL-UNNAMED", "--add-modules=java.sql");

    @TempDir
    private Path folder;

    @Test
    void theDirectorUpdatesToThisBuildAndKeepsKnimeIniInStep() throws IOException, InterruptedException {
        // The director only needs to find the names of KNIME's bundles. Nothing is started.
        Path source = folder.resolve("source");
        Jars.bundle(source.resolve("plugins/core.jar"), "org.knime.core", "5.8.0");
        Jars.bundle(source.resolve("plugins/ui.jar"), "org.knime.core.ui", "5.8.0");
        Jars.bundle(source.resolve("plugins/files.jar"), "org.knime.filehandling.core", "5.8.0");
        Path older = Files.createDirectories(source.resolve("features/older"));
        Files.writeString(older.resolve("feature.xml"), "<feature id='org.mhdnodes.feature' version='1.0.0'/>");
        Files.copy(Path.of("site/p2.inf"), older.resolve("p2.inf"));
        String others = folder.resolve("repository").toUri().toString();
        p2(
                "publisher.FeaturesAndBundlesPublisher",
                "-source",
                source,
                "-metadataRepository",
                others,
                "-artifactRepository",
                others,
                "-publishArtifacts");
        Path product = Files.createDirectory(folder.resolve("product"));
        // Without any bundle, p2 takes a folder for the remains of a product, and deletes its ini file.
        Path running = Jars.bundle(product.resolve("plugins/product.jar"), "org.knime.product", "5.8.0");
        Files.writeString(
                Files.createDirectory(product.resolve("configuration")).resolve("config.ini"),
                "osgi.bundles=reference:" + running.toUri());
        Path ini = Files.write(product.resolve("knime.ini"), KNIMES_LINES);

        direct(product, "-repository", others, "-installIU", FEATURE);
        assertThat(Files.readAllLines(ini)).containsSubsequence(KNIMES_LINES).endsWith(ALL_MODULES);

        direct(
                product,
                "-repository",
                "jar:" + ZIP.toUri() + "!/," + others,
                "-uninstallIU",
                FEATURE,
                "-installIU",
                FEATURE);
        String version = BundleJar.find(Program.BUNDLE).version();
        assertThat(product.resolve("plugins/org.mhdnodes_" + version + ".jar")).hasSameBinaryContentAs(Program.BUNDLE);
        assertThat(product.resolve("features/org.mhdnodes.feature_" + version + "/licenses/LGPL-2.1.txt"))
                .isNotEmptyFile();
        assertThat(Files.readAllLines(ini)).containsSubsequence(KNIMES_LINES).containsOnlyOnce(ALL_MODULES);

        direct(product, "-uninstallIU", FEATURE);
        assertThat(Files.readAllLines(ini)).containsSubsequence(KNIMES_LINES).doesNotContain(ALL_MODULES);
    }

    @Test
    void theSiteDescribesTheFeatureAndNamesTheTimeOfItsBuild() throws IOException {
        String version = BundleJar.find(Program.BUNDLE).version();
        assertThat(version).matches("\\d+\\.\\d+\\.\\d+\\.v20\\d{12}");
        try (FileSystem site = FileSystems.newFileSystem(ZIP)) {
            assertThat(Files.readString(site.getPath("content.xml")))
                    .contains("org.eclipse.equinox.p2.type.category", FEATURE + "' version='" + version)
                    .contains("magnetohydrodynamics: pose a problem", "Copyright the authors");
            assertThat(site.getPath("licenses/THIRD-PARTY.txt")).isNotEmptyFile();
        }
    }

    @Test
    void theSitesLineLoadsTheVectorModule() throws IOException, InterruptedException {
        assertThat(Program.start(folder, Program.JAVA, ALL_MODULES, "-version").output(0))
                .contains(KnimeIni.VECTOR_MODULE);
    }

    private void direct(Path product, String... request) throws IOException, InterruptedException {
        Stream<Object> where = Stream.of(
                "-destination",
                product,
                "-bundlepool",
                product,
                "-profile",
                "test",
                "-profileProperties",
                "org.eclipse.update.install.features=true,eclipse.touchpoint.launcherName=knime");
        p2("director", Stream.concat(where, Stream.of(request)).toArray());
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
