package org.mhdnodes.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mhdnodes.knime.NodeKind.INITIAL_CONDITION;
import static org.mhdnodes.knime.NodeKind.PLOT;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.util.ManifestElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.NodeFactory;
import org.knime.core.webui.node.view.NodeViewManager;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;

/** KNIME may change its internal types in any release. That may cost the view or a browse button, but no node. */
class InternalApiTest extends InKnime {
    private static final List<String> USED = List.of(
            "org.knime.core.webui.page.Page", "org.knime.core.webui.node.dialog.defaultdialog.widget.Modification");

    @Test
    void noOtherInternalTypeIsUsed() throws Exception {
        List<String> internal = new ArrayList<>();
        for (String bundle : List.of("org.knime.core", "org.knime.core.ui", "org.knime.core.util")) {
            String exports = Platform.getBundle(bundle).getHeaders().get(Constants.EXPORT_PACKAGE);
            Stream.of(ManifestElement.parseHeader(Constants.EXPORT_PACKAGE, exports))
                    .filter(export ->
                            export.getDirective("x-internal") != null || export.getDirective("x-friends") != null)
                    .forEach(export -> internal.add(export.getValue()));
        }
        Path root = Project.path("nodes/declarations");
        try (Stream<Path> files = Files.walk(root)) {
            assertThat(files.filter(file -> file.toString().endsWith(".java"))
                            .map(root::relativize)
                            .filter(file -> internal.contains(dotted(file.getParent())))
                            .map(file -> dotted(file).replace(".java", "")))
                    .isNotEmpty()
                    .isSubsetOf(USED);
        }
    }

    @ParameterizedTest
    @MethodSource("org.mhdnodes.knime.NodeKind#ours")
    void nodeAndDialogLoadWithoutThem(NodeKind kind) throws Exception {
        Node node = addWithoutThem(kind);
        assertThat(node.model().isIdentical(workflow.add(kind).model())).isTrue();
        assertThat(node.dialog()).contains("ui_schema").doesNotContain("FileChooser");
    }

    /** KNIME 5.12 has moved the internal types. Its own annotations are then all that gives a browse button. */
    @Test
    void everyBrowseButtonAlsoHasThePublicAnnotationsOfLaterKnimes() throws Exception {
        int files = 0;
        try (Stream<Path> sources = Files.walk(Project.path("nodes/src"))) {
            for (Path source :
                    sources.filter(file -> file.toString().endsWith(".java")).toList()) {
                for (String field : Files.readString(source).split("\n\n")) {
                    if (field.contains("@Modification.WidgetReference(")) {
                        assertThat(field).contains("@FileSelectionWidget", "@WithFileSystem(FileSystemOption.LOCAL)");
                        assertThat(field.contains("@FileWriterWidget")).isEqualTo(!field.contains("ToRead"));
                        files++;
                    }
                }
            }
        }
        assertThat(files).isEqualTo(7);
    }

    @Test
    void plotLosesOnlyItsView() throws Exception {
        Node state = workflow.add(INITIAL_CONDITION).set("nx", "8");
        Node plot = addWithoutThem(PLOT).wire(0, state, 0).execute();
        assertThat(NodeViewManager.hasNodeView(plot.container())).isFalse();
        assertThat(plot.picture()).isEqualTo(workflow.add(PLOT, state).execute().picture());
    }

    private static String dotted(Path path) {
        return path.toString().replaceAll("[/\\\\]", ".");
    }

    private Node addWithoutThem(NodeKind kind) throws Exception {
        Object factory =
                new WithoutInternals().loadClass(kind.factory).getConstructor().newInstance();
        return new Node(workflow, workflow.manager.createAndAddNode((NodeFactory<?>) factory));
    }

    /** Loads the nodes afresh, as in a KNIME that has dropped those types. */
    private static final class WithoutInternals extends ClassLoader {
        WithoutInternals() {
            super(loaderOfTheNodes());
        }

        private static ClassLoader loaderOfTheNodes() {
            return Platform.getBundle("org.mhdnodes").adapt(BundleWiring.class).getClassLoader();
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (USED.stream().anyMatch(name::startsWith)) {
                throw new ClassNotFoundException(name);
            }
            if (!name.startsWith("org.mhdnodes.nodes.")) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? define(name) : loaded;
        }

        private Class<?> define(String name) throws ClassNotFoundException {
            URL file = getResource(name.replace('.', '/') + ".class");
            if (file == null) {
                throw new ClassNotFoundException(name);
            }
            try (InputStream in = file.openStream()) {
                byte[] bytes = in.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException fault) {
                throw new ClassNotFoundException(name, fault);
            }
        }
    }
}
