package org.mhdnodes.install;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mhdnodes.core.Refusal;

/**
 * The layout of a KNIME installation.
 *
 * @param home the folder with knime.ini: the installation itself, or Contents/Eclipse of a macOS application
 */
record KnimeFolder(Path home) {
    private static final String INI = "knime.ini";
    private static final Pattern CORE = Pattern.compile("org\\.knime\\.core_(\\d{1,4})\\.(\\d{1,4})\\..*");
    private static final int OLDEST_MAJOR = 5;
    private static final int OLDEST_MINOR = 8;

    /** The installation at a path, which may also name its program or its knime.ini. */
    static KnimeFolder at(Path given) throws IOException {
        if (!Files.exists(given)) {
            throw new Refusal("The folder " + given + " does not exist. Give the folder that KNIME is installed in.");
        }
        Path real = Files.isDirectory(given) ? given.toRealPath() : given.toAbsolutePath();
        Path folder = Files.isDirectory(real) ? real : real.resolveSibling("");
        String inside = folder.endsWith("MacOS") ? "../Eclipse" : "Eclipse";
        return Stream.of("", "Contents/Eclipse", inside)
                .map(place -> new KnimeFolder(folder.resolve(place).normalize()))
                .filter(knime -> Files.isRegularFile(knime.ini()))
                .findFirst()
                .orElseThrow(() -> new Refusal("There is no knime.ini in " + folder + ". Give the folder that KNIME is"
                        + " installed in, not a workspace; on macOS, give the application that ends in .app."));
    }

    Path ini() {
        return home.resolve(INI);
    }

    Path iniBackup() {
        return home.resolve(INI + ".before-mhd.bak");
    }

    Path dropins() {
        return home.resolve("dropins");
    }

    /** Refuses a KNIME in which the nodes would silently not appear. */
    void requireSupportedVersion() throws IOException {
        String found = "";
        for (Path plugin : files(home.resolve("plugins"))) {
            Matcher core = CORE.matcher(String.valueOf(plugin.getFileName()));
            if (core.matches()) {
                int major = Integer.parseInt(core.group(1));
                int minor = Integer.parseInt(core.group(2));
                if (major > OLDEST_MAJOR || (major == OLDEST_MAJOR && minor >= OLDEST_MINOR)) {
                    return;
                }
                found = major + "." + minor;
            }
        }
        if (!found.isEmpty()) {
            throw new Refusal("The KNIME in " + home + " is version " + found + ", but the nodes need " + OLDEST_MAJOR
                    + "." + OLDEST_MINOR + " or later.");
        }
    }

    /** Whether KNIME loads the bundle from its plugins, where Install New Software puts it. */
    boolean hasFromUpdateSite(String bundle) throws IOException {
        Path loaded = home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
        return Files.isRegularFile(loaded)
                && Files.readAllLines(loaded, ISO_8859_1).stream()
                        .anyMatch(line -> line.startsWith(bundle + ",") && !line.contains("dropins/"));
    }

    /** The entries of a folder, which may be absent. */
    static List<Path> files(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }
}
