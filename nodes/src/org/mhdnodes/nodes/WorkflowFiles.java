package org.mhdnodes.nodes;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.util.pathresolve.ResolverUtil;
import org.knime.filehandling.core.defaultnodesettings.ValidationUtils;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.formats.FileNames;

/** Files named in a dialog. A relative name lies in the workflow's data area, and so moves with the workflow. */
public final class WorkflowFiles {
    /** The end of the help for a setting that names a file. */
    public static final String HELP = " A name without a folder, or a relative path, is taken from the folder"
            + " <i>data</i> inside the workflow's own folder, and <i>~</i> is your home folder. A <i>knime://</i> address works too, if its file is on this computer.";

    private static final String DATA_AREA = "data";

    private WorkflowFiles() {}

    /** The file that a setting names. Nothing is written. */
    public static Path locate(String setting, String name) {
        if (name.strip().startsWith("knime://")) {
            return resolve(setting, name);
        }
        if (name.isBlank() || name.contains("://")) {
            throw notAPath(setting, name);
        }
        try {
            String text = name.strip();
            Path path =
                    Path.of(text.matches("~([/\\\\].*)?") ? System.getProperty("user.home") + text.substring(1) : text);
            if (path.getRoot() != null || path.normalize().startsWith("..")) {
                requireLocalFiles(setting, text);
            }
            return path.isAbsolute() ? path : dataArea(setting).resolve(path);
        } catch (InvalidPathException fault) {
            throw notAPath(setting, name);
        }
    }

    /** The files that a setting names, where a * in the last part of the name stands for any text. */
    @Internal
    public static List<Path> matching(String setting, String name) {
        String text = name.strip();
        int last = Math.max(text.lastIndexOf('/'), text.lastIndexOf('\\')) + 1;
        if (text.indexOf('*', last) < 0) {
            return List.of(locate(setting, text));
        }
        Path folder = locate(setting, text.substring(0, last) + "any").resolveSibling("");
        return FileNames.matching(folder, text.substring(last));
    }

    /** The file that a setting names, with its folder made: a new workflow has no data area yet. */
    public static Path prepared(String setting, String name) {
        Path file = locate(setting, name);
        Path folder = file.resolveSibling("");
        try {
            Files.createDirectories(folder);
            return file;
        } catch (IOException fault) {
            throw new Refusal("The folder " + folder + " for the setting " + setting + " cannot be made.", fault);
        }
    }

    /** A folder for unfinished work that outlasts a crash, also of a workflow that was never saved. */
    public static Optional<Path> inHome(String name, Monitor monitor) {
        Path folder = Path.of(System.getProperty("user.home"), ".mhd-nodes", name);
        try {
            return Optional.of(Files.createDirectories(folder));
        } catch (IOException fault) {
            monitor.warn("The folder " + folder + " cannot be made, so this run cannot be resumed if it stops.");
            return Optional.empty();
        }
    }

    /** A file name of the running node's own, which is the same when its workflow is opened again. */
    public static String nodeKey() {
        // The first part of an ID counts the workflows that this KNIME has opened.
        String node =
                NodeContext.getContext().getNodeContainer().getID().toString().replaceFirst("^\\d+:", "");
        return UUID.nameUUIDFromBytes(
                        (workflowFolder().map(Path::toString).orElse("") + node).getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    /** An executor of KNIME Hub or Server allows no file outside the workflow, unless its administrator does. */
    private static void requireLocalFiles(String setting, String name) {
        try {
            if (workflowFolder().isPresent()) {
                ValidationUtils.validateLocalFsAccess();
            }
        } catch (InvalidSettingsException forbidden) {
            throw Refusal.ofSetting(
                    setting,
                    "is " + Words.quoted(name) + ", but must be a name in the workflow's folder data. "
                            + forbidden.getMessage());
        }
    }

    private static Path resolve(String setting, String address) {
        try {
            File file =
                    ResolverUtil.resolveURItoLocalFile(new URI(address.strip().replace(" ", "%20")));
            if (file == null) {
                throw notAPath(setting, address);
            }
            return file.toPath().normalize();
        } catch (IOException | URISyntaxException | IllegalArgumentException | IllegalStateException fault) {
            throw new Refusal(
                    "The setting " + setting + " is " + Words.quoted(address)
                            + ", which KNIME cannot find on this computer: " + fault.getMessage(),
                    fault);
        }
    }

    private static Path dataArea(String setting) {
        return workflowFolder()
                .orElseThrow(
                        () -> Refusal.ofSetting(setting, "must be a full path, since this workflow has no folder."))
                .resolve(DATA_AREA);
    }

    private static Optional<Path> workflowFolder() {
        return Optional.ofNullable(NodeContext.getContext())
                .map(node -> node.getWorkflowManager().getContextV2())
                .map(workflow -> workflow.getExecutorInfo().getLocalWorkflowPath());
    }

    private static Refusal notAPath(String setting, String name) {
        return Refusal.ofSetting(
                setting, "is " + Words.quoted(name) + ", but must be the path of a file on this computer.");
    }
}
