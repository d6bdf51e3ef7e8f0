package org.mhdnodes.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.csv.AtomicFile;

/**
 * Installs the bundle in a KNIME's dropins, and lets its Java load the Vector API. The backup of
 * knime.ini is also the record that the line is ours: a line that the user wrote is never removed.
 */
public final class Installer {
    private final KnimeFolder knime;
    private final Monitor monitor;
    private KnimeIni ini;

    private Installer(Path folder, Monitor monitor) throws IOException {
        this.knime = KnimeFolder.at(folder);
        this.ini = KnimeIni.read(knime.ini());
        this.monitor = monitor;
    }

    /**
     * Installs, or brings an installation up to date.
     *
     * @param source the bundle's jar, or a folder that holds it
     */
    public static void install(Path folder, Path source, Monitor monitor) {
        try {
            new Installer(folder, monitor).install(source);
        } catch (IOException fault) {
            throw refusal(folder, fault);
        }
    }

    /** Takes out the bundle and the line that {@link #install} added, and keeps what the user has changed since. */
    public static void undo(Path folder, Monitor monitor) {
        try {
            new Installer(folder, monitor).undo();
        } catch (IOException fault) {
            throw refusal(folder, fault);
        }
    }

    private void install(Path source) throws IOException {
        knime.requireSupportedVersion();
        requireWritable();
        if (knime.hasFromUpdateSite(BundleJar.NAME)) {
            monitor.inform("The nodes were installed from the update site, so no copy goes into dropins.");
        } else {
            place(BundleJar.find(source));
        }
        if (ini.hasEarlierLine()) {
            removeOurLine();
        }
        turnOnVectors();
        monitor.inform("Restart KNIME, and search its nodes for MHD.");
    }

    private void undo() throws IOException {
        requireWritable();
        List<BundleJar> installed = BundleJar.allIn(knime.dropins());
        for (BundleJar bundle : installed) {
            Files.delete(bundle.file());
            monitor.inform("Removed " + bundle.file() + ".");
        }
        if (!removeOurLine() && installed.isEmpty()) {
            monitor.inform("There is nothing to undo in " + knime.home() + ".");
        }
        if (knime.hasFromUpdateSite(BundleJar.NAME)) {
            monitor.inform("The nodes from the update site stay. Uninstall them in KNIME, under Installation Details.");
        }
    }

    private void place(BundleJar bundle) throws IOException {
        Path target = knime.dropins().resolve(bundle.installedName());
        boolean present = Files.isRegularFile(target);
        if (present && Files.mismatch(bundle.file(), target) < 0) {
            monitor.inform(target + " is up to date.");
        } else {
            AtomicFile.write(target, out -> Files.copy(bundle.file(), out));
            monitor.inform("Installed " + target + ".");
            if (present) {
                monitor.inform("It replaces another build of the same version, so start KNIME once with -clean.");
            }
        }
        for (BundleJar other : BundleJar.allIn(knime.dropins())) {
            if (!Files.isSameFile(other.file(), target)) {
                Files.delete(other.file());
                monitor.inform("Removed " + other.file() + ": KNIME can load only one copy.");
            }
        }
    }

    private void turnOnVectors() {
        if (ini.asksForVectors() || ini.asksForAllModules()) {
            monitor.inform("The Vector API is already on in " + knime.ini() + ".");
            return;
        }
        write(knime.iniBackup(), ini);
        write(knime.ini(), ini.withVectorLine());
        monitor.inform("Turned on the Vector API in " + knime.ini() + ". The file as it was is kept as "
                + knime.iniBackup().getFileName() + ".");
    }

    private boolean removeOurLine() throws IOException {
        if (!Files.isRegularFile(knime.iniBackup())) {
            return false;
        }
        KnimeIni restored = ini.withoutVectorLine(KnimeIni.read(knime.iniBackup()));
        boolean changed = !restored.equals(ini);
        if (changed) {
            write(knime.ini(), restored);
            ini = restored;
            monitor.inform("Removed the line that this command had added to " + knime.ini() + ".");
        }
        Files.delete(knime.iniBackup());
        return changed;
    }

    /** Before any change, so that an installation is not left half done. */
    private void requireWritable() {
        for (Path place : List.of(knime.home(), knime.ini(), knime.dropins())) {
            if (Files.exists(place) && !Files.isWritable(place)) {
                throw new Refusal("Cannot change " + place + ": permission is denied. Run the command as an"
                        + " administrator, or as the user who installed KNIME.");
            }
        }
    }

    private static void write(Path file, KnimeIni content) {
        AtomicFile.write(file, out -> out.write(content.bytes()));
    }

    private static Refusal refusal(Path folder, IOException fault) {
        return new Refusal(
                "Cannot change the KNIME in " + folder + " (" + fault + "). Close KNIME, and try again.", fault);
    }
}
