package org.mhdnodes.install;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mhdnodes.cli.Mhd;

class InstallTest {
    private static final String LINE = "--add-modules=ALL-SYSTEM";
    private static final String EARLIER_LINE = "--add-modules=jdk.incubator.vector";
    private static final String JRE = "plugins/org.knime.binary.jre_17/jre";
    private static final String VM = "-vm\n" + JRE + "/bin\n";
    private static final String USUAL = VM + "-vmargs\n-Xmx2048m\n";

    @TempDir
    private Path folder;

    private Path home;
    private Path bundle;

    @BeforeEach
    void layOut() throws IOException {
        home = folder.resolve("KNIME 5.8");
        bundle = Jars.bundle(folder.resolve("new.jar"), "org.mhdnodes;singleton:=true", "1.2.0");
    }

    @ParameterizedTest
    @CsvSource({
        "knime_5.8, '', " + JRE + "/bin",
        "KNIME, '', plugins\\org.knime.binary.jre_17\\jre\\bin\\server\\jvm.dll",
        "KNIME 5.8.app, Contents/Eclipse, ../Eclipse/" + JRE + "/lib/libjli.dylib"
    })
    void installsOnLinuxWindowsAndMacOs(String name, String inside, String vm) throws IOException {
        home = folder.resolve(name).resolve(inside);
        String ini = "-vm\n" + vm + "\n-vmargs\n";
        knime(ini);

        Mhd.succeed("install", folder.resolve(name), "--bundle", bundle);

        assertThat(home.resolve("dropins/org.mhdnodes_1.2.0.jar")).hasSameBinaryContentAs(bundle);
        assertThat(ini()).isEqualTo(ini + LINE + "\n");
        assertThat(home.resolve("knime.ini.before-mhd.bak")).hasContent(ini);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                USUAL + "|" + LINE + "\n",
                "-vm\r\n" + JRE + "\r\n-vmargs\r\n|" + LINE + "\r\n",
                "-vm\r\n" + JRE + "\r\n-vmargs\r\n-Xmx2g|\r\n" + LINE,
                VM + "|-vmargs\n" + LINE + "\n",
                "-vm\n" + JRE + "|\n-vmargs\n" + LINE,
                "\u00ef\u00bb\u00bf-clean\n\n-vm \n# mine\n" + JRE + " \n-vmargs\t\n-Dname=M\u00fcller\n\n|" + LINE
                        + "\n",
                USUAL + "#" + LINE + "\n--add-modules=java.se\n|" + LINE + "\n",
                LINE + "\n" + USUAL + "|" + LINE + "\n"
            })
    void everyByteOfTheUsersSurvivesInstallingTwiceAndUndoing(String textAndAddition) throws IOException {
        String original = textAndAddition.substring(0, textAndAddition.indexOf('|'));
        knime(original);

        install();
        install();
        assertThat(ini()).isEqualTo(textAndAddition.replace("|", ""));

        Mhd.succeed("install", home, "--undo");
        assertThat(ini()).isEqualTo(original);
        assertThat(home.resolve("dropins")).isEmptyDirectory();
        assertThat(Mhd.succeed("install", home, "--undo").err()).contains("nothing to undo");
    }

    @Test
    void theUpdateSitesLineLoadsTheModuleButDoesNotNeedIt() {
        KnimeIni ini = new KnimeIni("-vmargs\n--add-modules=ALL-SYSTEM\n");
        assertThat(ini.asksForAllModules()).isTrue();
        assertThat(ini.asksForVectors()).isFalse();
    }

    @Test
    void undoKeepsWhatTheUserChangedSince() throws IOException {
        knime(VM);
        install();
        Files.writeString(home.resolve("knime.ini"), "-Xmx8g\n", StandardOpenOption.APPEND);

        Mhd.succeed("install", home, "--undo");

        assertThat(ini()).isEqualTo(VM + "-vmargs\n-Xmx8g\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LINE,
                EARLIER_LINE,
                "--add-modules=java.se,jdk.incubator.vector",
                "--add-modules\njdk.incubator.vector"
            })
    void theUsersOwnLineIsNeitherRepeatedNorRemoved(String own) throws IOException {
        knime(USUAL + own + "\n");

        install();
        assertThat(ini()).isEqualTo(USUAL + own + "\n");
        Mhd.succeed("install", home, "--undo");
        assertThat(ini()).isEqualTo(USUAL + own + "\n");
    }

    @Test
    void theLineOfAnEarlierReleaseGivesWayToOneThatEveryJavaStartsWith() throws IOException {
        knime(USUAL + EARLIER_LINE + "\n-Dmine=1\n");
        write(home.resolve("knime.ini.before-mhd.bak"), USUAL);

        install();
        assertThat(ini()).isEqualTo(USUAL + "-Dmine=1\n" + LINE + "\n");
        Mhd.succeed("install", home, "--undo");
        assertThat(ini()).isEqualTo(USUAL + "-Dmine=1\n");
    }

    @Test
    void anOlderCopyMakesWayButOtherPlugInsStay() throws IOException {
        knime(USUAL);
        Path older = Jars.bundle(home.resolve("dropins/copied by hand.jar"), "org.mhdnodes", "1.0.0");
        Path other = Jars.bundle(home.resolve("dropins/org.mhdnodes.more_1.0.0.jar"), "org.mhdnodes.more", "1.0.0");

        install();
        assertThat(older).doesNotExist();
        Mhd.succeed("install", home, "--undo");
        assertThat(other).exists();
    }

    @Test
    void nodesFromTheUpdateSiteOnlyGetTheFasterKernel() throws IOException {
        knime(USUAL);
        write(
                home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"),
                "org.mhdnodes,1.0.0,plugins/org.mhdnodes_1.0.0.jar,4,false\n");

        install();

        assertThat(home.resolve("dropins")).doesNotExist();
        assertThat(ini()).contains(LINE);
    }

    @Test
    void aRefusalNamesItsCauseAndChangesNothing() throws IOException {
        assertThat(Mhd.refusal("install", home)).contains("does not exist");
        assertThat(Mhd.refusal("install", folder)).contains("no knime.ini");

        knime(USUAL);
        assertThat(Mhd.refusal("install", home, "--bundle", home.resolve("knime.ini")))
                .contains("plug-in was not found");
        Files.createDirectory(home.resolve("plugins/org.knime.core_5.4.2.v202501"));
        assertThat(Mhd.refusal("install", home, "--bundle", bundle)).contains("version 5.4", "5.8 or later");
        assertThat(ini()).isEqualTo(USUAL);

        Files.writeString(home.resolve("knime.ini"), USUAL, UTF_16);
        assertThat(Mhd.refusal("install", home, "--bundle", bundle)).contains("UTF-16");
        assertThat(home.resolve("dropins")).doesNotExist();
    }

    private void knime(String ini) throws IOException {
        write(home.resolve("knime.ini"), ini);
        Files.createDirectories(home.resolve(JRE + "/bin"));
    }

    private String install() {
        return Mhd.succeed("install", home, "--bundle", bundle).err();
    }

    private String ini() throws IOException {
        return Files.readString(home.resolve("knime.ini"), ISO_8859_1);
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text, ISO_8859_1);
    }
}
