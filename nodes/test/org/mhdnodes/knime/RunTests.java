package org.mhdnodes.knime;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the test classes of this package, or those named, and writes each test's fault to results.properties. */
public final class RunTests implements TestExecutionListener {
    private final Properties faults = new Properties();
    private long started;

    public static void main(String[] names) throws IOException {
        LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
        try (Stream<Path> files = Files.list(Project.path("nodes/test/org/mhdnodes/knime"))) {
            files.map(file -> file.getFileName().toString().replace(".java", ""))
                    .filter(name -> names.length == 0
                            ? name.endsWith("Test")
                            : Stream.of(names).anyMatch(name::equals))
                    .sorted()
                    .forEach(name -> request.selectors(DiscoverySelectors.selectClass("org.mhdnodes.knime." + name)));
        }
        RunTests listener = new RunTests();
        LauncherFactory.create().execute(request.build(), listener);
        try (OutputStream out = Files.newOutputStream(Path.of("results.properties"))) {
            listener.faults.store(out, null);
        }
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        started = System.nanoTime();
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        record(test, "Skipped: " + reason);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        StringWriter fault = new StringWriter();
        result.getThrowable().ifPresent(thrown -> thrown.printStackTrace(new PrintWriter(fault, true)));
        if (test.isTest() || result.getThrowable().isPresent()) {
            record(test, fault.toString());
        }
    }

    private void record(TestIdentifier test, String fault) {
        faults.setProperty(test.getLegacyReportingName() + " " + test.getDisplayName(), fault);
        double seconds = (System.nanoTime() - started) / 1e9;
        String verdict = fault.isEmpty() ? "passed" : "FAILED";
        System.out.printf(Locale.ROOT, "%s %5.1f s %s%n%s", verdict, seconds, test.getDisplayName(), fault);
    }
}
