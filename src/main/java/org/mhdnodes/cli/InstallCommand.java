package org.mhdnodes.cli;

import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.install.Installer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "install",
        description = {
            "Puts the nodes into a KNIME installation.",
            "It copies the plug-in into dropins, and turns on the faster kernel in knime.ini if that KNIME's Java can"
                    + " run it. It is safe to repeat."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class InstallCommand extends MhdCommand {
    @Parameters(paramLabel = "KNIME_DIR", description = "The folder with knime.ini; on macOS, the application.")
    private Path knime;

    @Option(
            names = {"--undo", "--uninstall"},
            description = "Takes out the plug-in and the line that was added to knime.ini.")
    private boolean undo;

    @Option(names = "--bundle", paramLabel = "JAR", description = "The plug-in. Default: the one beside mhd.jar.")
    private @Nullable Path bundle;

    @Override
    void run(Monitor monitor) {
        if (undo) {
            Installer.undo(knime, monitor);
        } else {
            Installer.install(knime, bundle == null ? besideThisProgram() : bundle, monitor);
        }
    }

    private static Path besideThisProgram() {
        try {
            URL jar = Main.class.getProtectionDomain().getCodeSource().getLocation();
            return Path.of(jar.toURI()).resolveSibling("");
        } catch (URISyntaxException fault) {
            throw new IllegalStateException(fault);
        }
    }
}
