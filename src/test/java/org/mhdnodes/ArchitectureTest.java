package org.mhdnodes;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mhdnodes.core.Internal;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.mhdnodes");

    /** From the bottom up. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("core"),
            List.of("numerics"),
            List.of("table"),
            List.of("state", "csv"),
            List.of("scheme", "problems", "analysis"),
            List.of("measures"),
            List.of("checkpoint", "plot", "vtk", "install"),
            List.of("formats"),
            List.of("ops"),
            List.of("sweep"),
            List.of("cli", "nodes"));

    /** These were released, so they keep their names. They are always read with their owner's: Slice.Settings. */
    private static final String RELEASED_MEMBERS =
            ".*\\.(\\w+\\$(Settings|Builder|Summary)|Slice\\$Line|PlotSettings\\$Kind)";

    private static String[] packages(List<List<String>> layers) {
        return layers.stream()
                .flatMap(List::stream)
                .map(name -> "org.mhdnodes." + name + "..")
                .toArray(String[]::new);
    }

    @Test
    void everyPackageHasALayer() {
        assertThat(CLASSES.stream()
                        .map(type -> type.getPackageName().split("\\.")[2])
                        .distinct())
                .isSubsetOf(LAYERS.stream().flatMap(List::stream).toList());
    }

    @Test
    void noLayerUsesOneAboveIt() {
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(layer, LAYERS.size())))
                    .check(CLASSES);
        }
        SlicesRuleDefinition.slices()
                .matching("org.mhdnodes.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    /** A front is left out: it calls its sub-packages, and they use the released types that must stay in it. */
    @Test
    void subPackagesHaveNoCycles() {
        SlicesRuleDefinition.slices()
                .matching("org.mhdnodes.(*).(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void aPublicTypeInASubPackageIsInternal() {
        assertThat(topLevelClasses()
                        .filter(type -> type.getPackageName().matches("org\\.mhdnodes\\.(?!nodes\\.)\\w+\\..+"))
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC) && !isInternal(type))
                        .map(JavaClass::getName))
                .isEmpty();
    }

    /** Nested classes count too, but for those that mark a dialog's sections and fields. */
    @Test
    void noTwoClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(type -> !type.getName().matches(RELEASED_MEMBERS))
                        .filter(type -> type.isTopLevelClass()
                                || (type.isMemberClass()
                                        && !type.getPackageName().startsWith("org.mhdnodes.nodes")))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    private static Stream<JavaClass> topLevelClasses() {
        return CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }

    private static boolean isInternal(JavaClass type) {
        return type.isAnnotatedWith(Internal.class) || type.getPackage().isAnnotatedWith(Internal.class);
    }

    @Test
    void onlyNodesKnowKnimeAndOnlyCommandsKnowTheCommandLine() {
        onlyIn("org.mhdnodes.nodes..", "org.knime..");
        onlyIn("org.mhdnodes.cli..", "picocli..");
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.spark..")
                .check(CLASSES);
    }

    @Test
    void methodKernelsAndStepperEachKnowOnlyTheirJob() {
        onlyIn("org.mhdnodes.numerics.kernel..", "org.objectweb.asm..");
        noClasses()
                .that()
                .resideInAPackage("..numerics.kernel..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..numerics.method..", "..numerics.terms..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAnyPackage("..numerics.method..", "..numerics.terms..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org.mhdnodes.numerics.kernel.(?!Real$).*")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("..scheme.stepper..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "org.mhdnodes.(numerics.terms.*|numerics.method.(?!Unknown|Direction|Cells).*|scheme.\\w+)")
                .check(CLASSES);
    }

    private static void onlyIn(String user, String library) {
        noClasses()
                .that()
                .resideOutsideOfPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }
}
