package org.mhdnodes.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The proof against a real KNIME. */
@EnabledIfSystemProperty(named = "knime.home", matches = ".+", disabledReason = "-Dknime.home names no KNIME")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class KnimeIT {
    private static final Path CLASSES = Path.of("target/classes");

    /** The nodes also carry these annotations, which an older KNIME passes over. */
    private static final String SINCE_5_12 = "org.knime.node.parameters.widget.file";

    private final Installation installation = Installation.at(Path.of(System.getProperty("knime.home")));
    private final Knime knime = new Knime(installation);

    KnimeIT() throws IOException {}

    @Test
    void everyDeclarationMatchesKnimesClass() throws Exception {
        List<String> names;
        try (Stream<Path> files = Files.walk(CLASSES.resolve("org/knime"))) {
            names = files.map(file -> CLASSES.relativize(file).toString())
                    .filter(file -> file.endsWith(".class"))
                    .map(file -> file.replace(".class", "").replaceAll("[/\\\\]", "."))
                    .toList();
        }
        assertThat(names).isNotEmpty();
        List<String> differences = new ArrayList<>();
        try (URLClassLoader ours = loader(List.of(CLASSES));
                URLClassLoader real = loader(installation.runtimePath())) {
            for (String name : names) {
                if (name.startsWith(SINCE_5_12) && real.findResource(name.replace('.', '/') + ".class") == null) {
                    continue;
                }
                Declarations.differences(ours.loadClass(name), real.loadClass(name))
                        .forEach(claim -> differences.add(name + ": " + claim));
            }
            Class<?> another = real.loadClass("org.knime.core.data.def.StringCell");
            assertThat(Declarations.differences(ours.loadClass("org.knime.core.data.def.DoubleCell"), another))
                    .as("a wrong declaration is noticed")
                    .contains("public new[double]", "public double getDoubleValue[]");
        }
        assertThat(differences).isEmpty();
    }

    @Test
    void nodesCompileAgainstKnimesClasses(@TempDir Path output) throws IOException {
        assertThat(knime.compile(
                        List.of(Path.of("nodes/src"), Path.of("nodes/declarations", SINCE_5_12.split("\\."))),
                        List.of(Path.of("target/mhd.jar")),
                        output))
                .isEmpty();
    }

    /**
     * KNIME starts once, runs the tests under nodes/test, and leaves each one's fault, or an empty text. The property
     * knime.tests chooses some of them.
     */
    @TestFactory
    Stream<DynamicTest> insideKnime() throws Exception {
        Properties faults = new Properties();
        String[] program = ("RunTests," + System.getProperty("knime.tests", "")).split(",");
        try (InputStream in = Files.newInputStream(knime.run(program).resolve("results.properties"))) {
            faults.load(in);
        }
        assertThat(faults).isNotEmpty();
        return faults.stringPropertyNames().stream()
                .sorted()
                .map(name -> dynamicTest(
                        name,
                        () -> assertThat(faults.getProperty(name)).as(name).isEmpty()));
    }

    private static URLClassLoader loader(List<Path> classPath) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path entry : classPath) {
            urls.add(entry.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
}
