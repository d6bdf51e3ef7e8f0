package org.mhdnodes.cli;

import java.net.URISyntaxException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.install.Installer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "install",
        description = {
            "Puts the nodes into a KNIME installation.",
            "It copies the plug-in into dropins, and turns on the faster kernel in knime.ini if that KNIME's Java can"
                    + " run it. It is safe to repeat."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class InstallCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "KNIME_DIR", description = "The folder with knime.ini; on macOS, the application.")
    private Path knime;

    @Option(
            names = {"--undo", "--uninstall"},
            description = "Takes out the plug-in and the line that was added to knime.ini.")
    private boolean undo;

    @Option(names = "--bundle", paramLabel = "JAR", description = "The plug-in. Default: the one beside mhd.jar.")
    private @Nullable Path bundle;

    @Override
    public void run() {
        try (ConsoleMonitor monitor = new ConsoleMonitor(command)) {
            if (undo) {
                Installer.undo(knime, monitor);
            } else {
                Installer.install(knime, bundle == null ? besideThisProgram() : bundle, monitor);
            }
        }
    }

    private static Path besideThisProgram() {
        try {
            return Path.of(Main.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolveSibling("");
        } catch (URISyntaxException fault) {
            throw new IllegalStateException(fault);
        }
    }
}
