package org.mhdnodes.install;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Finds the Java that a KNIME starts with, and asks whether it has the vector module. */
final class KnimeJava {
    /** What is known of the module. */
    enum Vectors {
        PRESENT,
        ABSENT,
        UNKNOWN
    }

    /** From a Java's folder down to the deepest thing that -vm may name: lib/server/libjvm.so. */
    private static final int DEEPEST = 3;

    private static final int PATIENCE_SECONDS = 20;

    private KnimeJava() {}

    static Vectors vectors(KnimeFolder knime, KnimeIni ini) throws IOException {
        Optional<Path> named = ini.javaPath().isEmpty()
                ? existing(knime, "jre") // Failing that, the launcher takes whichever Java is on its PATH.
                : ini.javaPath().flatMap(bytes -> existing(knime, bytes));
        Path folder = named.isEmpty() ? null : named.get().toRealPath();
        for (int level = 0; folder != null && level <= DEEPEST; level++, folder = folder.getParent()) {
            Optional<String> modules = modulesInRelease(folder.resolve("release"));
            Optional<Path> program = program(folder.resolve("bin"));
            if (modules.isPresent() || program.isPresent()) {
                return modules.or(() -> program.flatMap(KnimeJava::modulesListedBy))
                        .map(text -> List.of(text.split("[\\s\"@]")).contains(KnimeIni.VECTOR_MODULE))
                        .map(present -> present ? Vectors.PRESENT : Vectors.ABSENT)
                        .orElse(Vectors.UNKNOWN);
            }
        }
        return Vectors.UNKNOWN;
    }

    /** The file does not say its encoding, so the path is the reading that exists. */
    private static Optional<Path> existing(KnimeFolder knime, byte[] path) {
        return Stream.of(UTF_8, Charset.forName(System.getProperty("native.encoding")), ISO_8859_1)
                .flatMap(charset -> existing(knime, new String(path, charset)).stream())
                .findFirst();
    }

    private static Optional<Path> existing(KnimeFolder knime, String path) {
        try {
            return Stream.of(knime.launcherFolder(), knime.home())
                    .map(base -> base.resolve(path.replace('\\', '/')).normalize())
                    .filter(Files::exists)
                    .findFirst();
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    /** The release file is asked first: it also answers for the KNIME of another operating system. */
    private static Optional<String> modulesInRelease(Path release) throws IOException {
        if (!Files.isRegularFile(release)) {
            return Optional.empty();
        }
        return Files.readAllLines(release, ISO_8859_1).stream()
                .filter(line -> line.startsWith("MODULES="))
                .findFirst();
    }

    private static Optional<Path> program(Path bin) {
        return Stream.of("java", "java.exe")
                .map(bin::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static Optional<String> modulesListedBy(Path java) {
        try {
            Process process = new ProcessBuilder(java.toString(), "--list-modules")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                return process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0
                        ? Optional.of(new String(process.getInputStream().readAllBytes(), ISO_8859_1))
                        : Optional.empty();
            } finally {
                process.destroyForcibly();
            }
        } catch (IOException cannotRunHere) {
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }
}
