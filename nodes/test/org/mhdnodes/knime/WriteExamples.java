package org.mhdnodes.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Has KNIME build, save and export the example workflows: all of them, or those that are named. */
public final class WriteExamples {
    private static final String CLUSTER = "sweep-on-a-cluster";

    private static final Map<String, Example> EXAMPLES = Map.ofEntries(
            Map.entry("paper-1-brio-wu", PaperExamples::brioWu),
            Map.entry("paper-2-alfven-wave", PaperExamples::alfvenWave),
            Map.entry("paper-3-orszag-tang", PaperExamples::orszagTang),
            Map.entry("paper-4-rotor", PaperExamples::rotor),
            Map.entry("paper-5-blast", PaperExamples::blast),
            Map.entry("first-steps", StudyExamples::firstSteps),
            Map.entry("own-problem", StudyExamples::ownProblem),
            Map.entry("loop-over-a-parameter", StudyExamples::loop),
            Map.entry("change-a-state", StudyExamples::editedState),
            Map.entry("sweep-convergence", StudyExamples::sweepConvergence),
            Map.entry("sweep-blast-field", StudyExamples::sweepBlast),
            Map.entry("choose-a-scheme", AnalysisExamples::chooseAScheme),
            Map.entry("measure-a-run", AnalysisExamples::measureARun),
            Map.entry("growth-rate", PhysicsExamples::growthRate),
            Map.entry("reconnection-rate", PhysicsExamples::reconnectionRate),
            Map.entry("hartmann-flow", PhysicsExamples::hartmannFlow),
            Map.entry("tearing", PresetExamples::tearing),
            Map.entry("arcade", PresetExamples::arcade),
            Map.entry("turbulence", PresetExamples::turbulence),
            Map.entry("thermal-instability", PresetExamples::thermalInstability),
            Map.entry("z-pinch", PresetExamples::zPinch),
            Map.entry("parker-wind", PresetExamples::parkerWind),
            Map.entry("jet", PresetExamples::jet),
            Map.entry(CLUSTER, StudyExamples::cluster));

    private interface Example {
        void draw(Canvas page) throws Exception;
    }

    private WriteExamples() {}

    public static void main(String[] names) throws Exception {
        System.setProperty("user.name", "MHD Nodes"); // KNIME records the author.
        for (String name : names.length == 0 ? EXAMPLES.keySet() : List.of(names)) {
            try (Workflow workflow = Workflow.create(Path.of("examples", name).toAbsolutePath())) {
                Canvas page = new Canvas(workflow);
                EXAMPLES.get(name).draw(page);
                page.finish();
                if (name.equals(CLUSTER)) {
                    StudyExamples.runExportedCases(workflow);
                    workflow.manager.resetAndConfigureAll();
                    Files.delete(workflow.folder.resolve("data/cases.csv"));
                }
                assertThat(workflow.messages()).as(name).isEmpty();
                workflow.export(Project.path("workflows/" + name + ".knwf"), false);
            }
        }
    }
}
