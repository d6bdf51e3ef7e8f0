package org.mhdnodes.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script mhd, in a checkout whose Maven counts its calls and is slow to write the jar. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    @TempDir
    private Path folder;

    private Path checkout;

    @BeforeEach
    void checkOut() throws IOException {
        checkout = Files.createDirectories(folder.resolve("a checkout"));
        Files.copy(Path.of("mhd"), checkout.resolve("mhd"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.writeString(checkout.resolve("pom.xml"), "");
        Files.createSymbolicLink(folder.resolve("link"), checkout.resolve("mhd"));
        maven("echo half >target/mhd.jar; sleep 1; cp '" + Program.BUNDLE.resolveSibling("mhd.jar") + "' target");
    }

    @Test
    void twoThatStartTogetherBuildOnceAndAStaleJarIsBuiltAgain() throws IOException, InterruptedException {
        Program first = launch();
        Program second = launch();

        assertThat(first.output(0)).contains("MHD Nodes");
        assertThat(second.output(0)).contains("MHD Nodes");
        assertThat(checkout.resolve("builds")).hasContent("build");

        Files.setLastModifiedTime(checkout.resolve("target/mhd.jar"), FileTime.fromMillis(0));
        launch().output(0);
        assertThat(checkout.resolve("builds")).hasContent("build\nbuild");
    }

    @Test
    void aKilledOrFailedBuildLeavesNoJarThatIsTrusted() throws IOException, InterruptedException {
        Path maven = folder.resolve("mvn");
        String sound = Files.readString(maven);
        maven("echo half >target/mhd.jar; echo 'does not compile'; exit 1");
        assertThat(launch().output(1)).contains("does not compile");
        maven("echo half >target/mhd.jar; kill -9 $(cat target/mhd.jar.lock)");
        launch().output(128 + 9);

        Files.writeString(maven, sound);
        assertThat(launch().output(0)).contains("MHD Nodes");
    }

    private void maven(String script) throws IOException {
        Path maven = Files.writeString(folder.resolve("mvn"), "#!/bin/sh\necho build >>builds\n" + script + "\n");
        assertThat(maven.toFile().setExecutable(true)).isTrue();
    }

    private Program launch() throws IOException {
        return Program.start(folder, "env", "PATH=" + folder + ":" + System.getenv("PATH"), "./link", "--version");
    }
}
