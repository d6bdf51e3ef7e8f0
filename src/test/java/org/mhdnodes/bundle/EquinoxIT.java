package org.mhdnodes.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.imageio.ImageIO;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.launch.Framework;

/** The built bundle in Eclipse's own OSGi framework, without KNIME. */
class EquinoxIT {
    @Test
    void bundleSolvesAndDrawsThroughItsPrivateLibraries(@TempDir Path storage) throws Exception {
        Framework equinox = new EquinoxFactory().newFramework(Map.of(Constants.FRAMEWORK_STORAGE, storage.toString()));
        equinox.start();
        try {
            Bundle bundle = install(equinox.getBundleContext());
            Supplier<?> inside = (Supplier<?>) bundle.loadClass(InsideBundle.class.getName())
                    .getConstructor()
                    .newInstance();
            Map<?, ?> results = (Map<?, ?>) inside.get();

            assertThat(results.get("kernel")).isEqualTo("vector");
            assertThat((double[]) results.get("rho"))
                    .hasSize(256)
                    .isEqualTo(new InsideBundle().get().get("rho"));
            assertThat(Arrays.stream((double[]) results.get("spectrum")).sum()).isCloseTo(1, within(1e-3));
            assertThat(ImageIO.read(new ByteArrayInputStream((byte[]) results.get("png")))
                            .getWidth())
                    .isEqualTo(200);
            assertThat(new String((byte[]) results.get("svg"), StandardCharsets.UTF_8))
                    .contains("<svg");
            for (String library : List.of(
                    "org.jfree.chart.JFreeChart",
                    "com.ezylang.evalex.Expression",
                    "org.ejml.data.DMatrixRMaj",
                    "org.jtransforms.fft.DoubleFFT_1D")) {
                assertThat(FrameworkUtil.getBundle(bundle.loadClass(library))).isSameAs(bundle);
            }
        } finally {
            equinox.stop();
            equinox.waitForStop(10_000);
        }
    }

    @Test
    void bundleIsASingletonWithNodesButWithoutDeclarationsOrCommandLine() throws IOException {
        try (JarFile jar = new JarFile(Bundles.built().toFile())) {
            assertThat(jar.getManifest().getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME))
                    .isEqualTo("org.mhdnodes;singleton:=true");
            assertThat(jar.stream().map(JarEntry::getName))
                    .contains("plugin.xml", "org/mhdnodes/nodes/solver/SolverNodeFactory.class")
                    .noneMatch(name -> name.matches("(org/knime|picocli|org/apache/spark|org/mhdnodes/cli|javax)/.*"));
        }
    }

    /** Empty bundles under KNIME's names let ours resolve. No node is loaded. */
    private static Bundle install(BundleContext context) throws Exception {
        for (String required : List.of("org.knime.core", "org.knime.core.ui", "org.knime.filehandling.core")) {
            context.installBundle(required, jar("Bundle-SymbolicName: " + required + "\nBundle-Version: 5.8.0"));
        }
        context.installBundle(
                "inside", jar("Bundle-SymbolicName: inside\nFragment-Host: org.mhdnodes", InsideBundle.class));
        Bundle bundle = context.installBundle(Bundles.built().toUri().toString());
        bundle.start();
        return bundle;
    }

    private static InputStream jar(String headers, Class<?>... classes) throws IOException {
        String manifest = "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\n" + headers + "\n";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(
                bytes, new Manifest(new ByteArrayInputStream(manifest.getBytes(StandardCharsets.UTF_8))))) {
            for (Class<?> type : classes) {
                String file = type.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new JarEntry(file));
                try (InputStream in = type.getResourceAsStream("/" + file)) {
                    in.transferTo(jar);
                }
            }
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }
}
