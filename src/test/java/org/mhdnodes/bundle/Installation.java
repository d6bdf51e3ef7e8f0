package org.mhdnodes.bundle;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** A KNIME installation, which is only ever read. */
record Installation(Path root) {
    private static final Path UNPACKED = Path.of("target/knime/unpacked");
    private static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    /** The second would install what lies in dropins, and the first is the release that is not under test. */
    private static final List<String> LEFT_OUT = List.of("org.mhdnodes,", "org.eclipse.equinox.p2.reconciler.dropins,");

    static Installation at(Path home) {
        Path mac = home.resolve("Contents/Eclipse");
        Path root = (Files.isDirectory(mac) ? mac : home).toAbsolutePath();
        if (!Files.isRegularFile(root.resolve("configuration").resolve(BUNDLE_LIST))) {
            throw new IllegalArgumentException("knime.home is " + home + ", which holds no KNIME installation.");
        }
        return new Installation(root);
    }

    /** KNIME's own Java if knime.ini names one, and otherwise this one. */
    Path java() throws IOException {
        List<String> ini = ini();
        int option = ini.indexOf("-vm");
        Path vm = option < 0 ? root : root.resolve(ini.get(option + 1)).normalize();
        for (; vm != null && vm.startsWith(root.getParent()) && !vm.equals(root); vm = vm.getParent()) {
            for (String program : List.of("bin/java", "bin/java.exe")) {
                if (Files.isRegularFile(vm.resolve(program))) {
                    return vm.resolve(program);
                }
            }
        }
        return Path.of(System.getProperty("java.home"), "bin", "java");
    }

    /** The options of knime.ini that size the heap, open the JDK's packages to KNIME, and choose its tables' backend. */
    List<String> javaOptions() throws IOException {
        return ini().stream()
                .filter(line -> line.matches("-Xmx.*|--add-(opens|exports)=.*|-Djava.security.manager=.*"
                        + "|-Dknime.(tablebackend|compress).*"))
                .toList();
    }

    Path launcher() throws IOException {
        try (Stream<Path> plugins = Files.list(root.resolve("plugins"))) {
            return plugins.filter(file -> file.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** The jars of KNIME's core, and of the libraries that appear in its signatures. */
    List<Path> classPath() throws IOException {
        return jars("org\\.knime\\.(core(\\.(ui|util|table))?|filehandling\\.core|shared\\.workflow\\..*)"
                + "|org\\.eclipse\\.(osgi|core\\.runtime|equinox\\.(app|common|registry|preferences))|org\\.osgi\\.service\\.prefs"
                + "|.*jakarta\\.json.*|org\\.apache\\.(xmlbeans|commons\\.lang3)|.*\\.jackson-annotations");
    }

    /** The jars of KNIME's core and of every library, to load classes from. */
    List<Path> runtimePath() throws IOException {
        return jars("(?!org\\.knime\\.(?!core|shared|filehandling)).*");
    }

    private List<Path> jars(String symbolicNames) throws IOException {
        List<Path> jars = new ArrayList<>();
        for (Path bundle : locations(symbolicNames)) {
            try (Stream<Path> files = Files.walk(bundle, 2)) {
                files.filter(file -> file.equals(bundle) || file.toString().endsWith(".jar"))
                        .forEach(jars::add);
            }
            if (Files.isRegularFile(bundle) && bundle.getFileName().toString().startsWith("org.knime.")) {
                jars.addAll(unpackInnerJars(bundle));
            }
        }
        return jars;
    }

    /** Writes a configuration that starts this installation with further bundles, and keeps its state elsewhere. */
    void configure(Path folder, List<String> furtherBundles) throws IOException {
        List<String> bundles = new ArrayList<>(bundles());
        bundles.removeIf(line -> LEFT_OUT.stream().anyMatch(line::startsWith));
        bundles.addAll(furtherBundles);
        Path list = folder.resolve(BUNDLE_LIST);
        Files.createDirectories(list.getParent());
        Files.write(list, bundles);

        Properties config = new Properties();
        try (InputStream in = Files.newInputStream(root.resolve("configuration/config.ini"))) {
            config.load(in);
        }
        config.remove("eclipse.product");
        config.setProperty("osgi.configuration.cascaded", "false");
        config.setProperty("eclipse.p2.data.area", "@config.dir/p2");
        config.setProperty("org.eclipse.equinox.simpleconfigurator.configUrl", "file:" + BUNDLE_LIST);
        try (OutputStream out = Files.newOutputStream(folder.resolve("config.ini"))) {
            config.store(out, null);
        }
    }

    private static List<Path> unpackInnerJars(Path bundle) throws IOException {
        List<Path> jars = new ArrayList<>();
        try (JarFile outer = new JarFile(bundle.toFile())) {
            for (JarEntry entry : outer.stream()
                    .filter(each -> each.getName().endsWith(".jar"))
                    .toList()) {
                Path jar = Files.createTempFile(Files.createDirectories(UNPACKED), "inner", ".jar");
                Files.write(jar, outer.getInputStream(entry).readAllBytes());
                jars.add(jar);
            }
        }
        return jars;
    }

    private List<Path> locations(String symbolicNames) throws IOException {
        return bundles().stream()
                .map(line -> line.split(",", -1))
                .filter(fields -> !fields[0].startsWith("#") && fields[0].matches(symbolicNames))
                .map(fields -> Path.of(root.toUri().resolve(URI.create(fields[2].replace(" ", "%20")))))
                .toList();
    }

    private List<String> bundles() throws IOException {
        return Files.readAllLines(root.resolve("configuration").resolve(BUNDLE_LIST));
    }

    private List<String> ini() throws IOException {
        return Files.readAllLines(root.resolve("knime.ini")).stream()
                .map(String::strip)
                .toList();
    }
}
