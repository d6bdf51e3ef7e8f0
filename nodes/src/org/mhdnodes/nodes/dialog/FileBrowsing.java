package org.mhdnodes.nodes.dialog;

import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.util.Map;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.mhdnodes.core.Internal;
import org.mhdnodes.nodes.NodeLog;

/**
 * Gives a text field a browse button. Name one of the subclasses in {@code @Modification} on the parameters, and in
 * {@code @WidgetReference} on the field.
 *
 * <p>This serves KNIME 5.8 to 5.11, which have only internal annotations for it. They changed after 5.8, so they are
 * looked up by name. KNIME 5.12 has public ones, such as {@code @FileSelectionWidget}, which the field also carries. Java
 * passes over an annotation whose class is absent, so each KNIME sees only its own, and never loads this class in vain.
 */
@Internal
public abstract class FileBrowsing implements Modification.Reference, Modification.Modifier {
    private static final String PACKAGE = "org.knime.core.webui.node.dialog.defaultdialog.internal.file.";
    public static final String IN_HOME = "in your home folder";
    public static final String IN_DATA = "a name, or a whole path";

    private final boolean writes;
    private final String selects;
    private final String placeholder;

    private FileBrowsing(boolean writes, String selects, String placeholder) {
        this.writes = writes;
        this.selects = selects;
        this.placeholder = placeholder;
    }

    /** A file that exists. */
    public static final class ToRead extends FileBrowsing {
        public ToRead() {
            super(false, "FILE", "");
        }
    }

    /** A file that may be new. */
    public static final class ToWrite extends FileBrowsing {
        public ToWrite() {
            super(true, "FILE", IN_DATA);
        }
    }

    /** Where a solver keeps its checkpoints. */
    public static final class FileOrFolder extends FileBrowsing {
        public FileOrFolder() {
            super(true, "FILE_OR_FOLDER", IN_HOME);
        }
    }

    /** Where a sweep keeps its cases. KNIME 5.8 cannot pick a folder, but lets the user name one while browsing. */
    public static final class Folder extends FileBrowsing {
        public Folder() {
            super(true, "FOLDER", IN_HOME);
        }
    }

    @Override
    public final void modify(Modification.WidgetGroupModifier dialog) {
        try {
            Modification.WidgetModifier field = dialog.find(getClass());
            try {
                add(
                        field,
                        writes ? "LocalFileWriterWidget" : "LocalFileReaderWidget",
                        Map.of("placeholder", placeholder));
            } catch (ClassNotFoundException laterKnime) {
                addFileSelection(field);
            }
        } catch (ReflectiveOperationException | RuntimeException | LinkageError changed) {
            NodeLog.LOG.warn("This KNIME gives a file of MHD Nodes no browse button, so type its path: " + changed);
        }
    }

    /** KNIME refuses the later annotations without the first, so that goes first. */
    private void addFileSelection(Modification.WidgetModifier field) throws ReflectiveOperationException {
        Object local = constant("FileSystemOption", "LOCAL");
        Object systems = Array.newInstance(type("FileSystemOption"), 1);
        Array.set(systems, 0, local);
        add(field, "WithFileSystem", Map.of("value", systems));
        add(
                field,
                "FileSelectionWidget",
                Map.of("value", constant("SingleFileSelectionMode", selects), "placeholder", placeholder));
        if (writes) {
            add(field, "FileWriterWidget", Map.of());
        }
    }

    private static void add(Modification.WidgetModifier field, String annotation, Map<String, Object> properties)
            throws ClassNotFoundException {
        Modification.AnnotationModifier added =
                field.addAnnotation(type(annotation).asSubclass(Annotation.class));
        properties.forEach(added::withProperty);
        added.modify();
    }

    private static Object constant(String type, String name) throws ReflectiveOperationException {
        return type(type).getField(name).get(null);
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName(PACKAGE + name);
    }
}
