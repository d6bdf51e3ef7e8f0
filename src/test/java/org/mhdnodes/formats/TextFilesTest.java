package org.mhdnodes.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mhdnodes.cli.Mhd;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.csv.TextFormat;

/** The samples hold our own numbers in other programs' layouts. */
class TextFilesTest {
    private static final String STATE = "rho=1+x; p=2-y; u=0.3; v=0.1; b1=0.5; b2=0.25";

    @TempDir
    Path folder;

    static Path sample(String name) {
        return Path.of("src/test/resources/org/mhdnodes/formats", name);
    }

    @ParameterizedTest
    @CsvSource({"paraview-underscore.csv, 8", "paraview.csv, 8", "amrvac.blk, 6"})
    void anotherProgramsTableOfOurStateHasNoError(String name, int variables) throws IOException {
        assertNoError(sample(name), variables);
    }

    @Test
    void paraviewsTableOfOurOwnExportHasNoError() throws IOException {
        String text = Files.readString(sample("paraview.csv"));
        assertNoError(write(text.replace("vel:", "velocity:").replace("Bcc:", "magnetic_field:")), 8);
        assertNoError(
                write(text.replace("vel:", "velocity_")
                        .replace("Bcc:", "magnetic_field_")
                        .replace(':', '_')),
                8);
    }

    @ParameterizedTest
    @CsvSource({
        "x vel_0 vel_1 vel_2, x u v w",
        "x vel_1 vel_2 vel_3, x u v w",
        "x v[0] v[1] B0, x u v B0",
        "x vel:1 b1 b2, x v b1 b2",
        "x0 x1 rho p, x y rho p",
        "x u u0 u1, x u u0 u1",
        "x y rho velocity, x y rho velocity"
    })
    void componentsCountFromZeroWhereThereIsAZero(String header, String meant) throws IOException {
        Imported read = Imported.of(write(header + "\n1 2 3 4\n"));
        List<String> names = List.of(meant.split(" "));
        for (int column = 0; column < 4; column++) {
            assertThat(read.get(names.get(column))).containsExactly(column + 1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"athena-1d.tab", "amrvac.blk"})
    void timeComesFromAboveTheRows(String name) {
        Imported read = Imported.of(sample(name));
        assertThat(read.get("time")).containsOnly(0.25);
        assertThat(read.names()).doesNotContain("i");
        assertThat(read.warnings()).isEmpty();
        assertThat(Mhd.succeed("norms", sample(name)).out().lines().skip(1)).allMatch(row -> row.startsWith("0.25,"));
    }

    @ParameterizedTest
    @CsvSource({"# t = 0.5 and gamma=1.4, 0.5, true", "end time = 2; gamma = 5/3, 0, false", "dt=0.1, 0, false"})
    void titleGivesOnlyWhatItPlainlyStates(String title, double time, boolean gamma) throws IOException {
        Imported read = Imported.of(write(title + "\nx rho p\n1 2 3\n"));
        assertThat(read.get("time")).containsExactly(time);
        assertThat(read.names().contains("gamma")).isEqualTo(gamma);
    }

    @Test
    void fileWithoutAHeaderIsReadOnceItsColumnsAreNamed() throws IOException {
        Path pluto = sample("pluto.tab");
        assertThat(Mhd.refusal("norms", pluto)).contains("has no header", "7 columns", "--header");
        assertThat(Mhd.refusal("norms", pluto, "--header", "x y rho p")).contains("names 4 columns", "has 7");
        assertThat(Mhd.succeed("norms", ourState(), "--reference", pluto, "--header", "x y rho u v w p")
                        .out())
                .containsPattern(",v,0(.0)?,");
        assertThat(Mhd.refusal("norms", write("# my run\n1,2,3\n2,2,3\n"))).contains("has no header");

        Files.writeString(folder.resolve("tab.out"), "3 2.5e-01 1e-03 9 single_file little rho vx1 vx2 vx3 prs \n");
        Imported logged = Imported.of(Files.copy(pluto, folder.resolve("data.0003.tab")));
        assertThat(logged.get("p")).hasSize(16).startsWith(2, 1.75);
        assertThat(logged.get("time")).containsOnly(0.25);
    }

    @Test
    void headerReplacesUnknownNamesButNotThoseOfAState() throws IOException {
        ReadOptions options = text("x, rho, p", "");
        assertThat(Imported.of(options, write("r,d,q\n1,2,3\n")).get("p")).containsExactly(3);
        Imported own = Imported.of(options, write("x,p,rho\n1,2,3\n"));
        assertThat(own.get("p")).containsExactly(2);
        assertThat(own.warnings()).singleElement().asString().contains("names its own columns");
    }

    @ParameterizedTest
    @ValueSource(strings = {"savetxt-units.txt", "savetxt-1d-rho-vel.txt", "fortran-exponent.txt"})
    void tubeFromAScriptIsRead(String name) {
        Imported read = Imported.of(sample(name));
        assertThat(read.names()).containsExactly("x", "rho", "u", "p", "time");
        assertThat(read.get("u")).hasSize(8).startsWith(0.3);
        assertThat(read.get("u")[5]).isEqualTo(name.startsWith("fortran") ? 2.5e-120 : 0.3);
        assertThat(Mhd.succeed("slice", sample(name)).out()).startsWith("x,y,time,rho,u,p");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,rho,p\nm,kg/m3,Pa\n",
                "x,rho,p\n[-],[1],\n",
                "Points:0,rho,p\n-,-,-\n",
                "# x rho p\n# cm g/cm^3 1\n",
                "x rho p\n(m) (kg) (Pa)\n"
            })
    void rowOfUnitsIsPassedOver(String top) throws IOException {
        String rows = top.contains(",") ? "1,2,3\n2,4,5\n" : "1 2 3\n2 4 5\n";
        assertThat(Imported.of(write(top + rows)).get("rho")).containsExactly(2, 4);
    }

    @Test
    void fieldInGaussOrTeslaIsConvertedOnRequestAndWarnedOfOtherwise() throws IOException {
        Path file = write("x,rho,p,By\ncm,g/cm3,Ba,G\n1,1,1,2\n");
        assertThat(Imported.of(file).warnings()).singleElement().asString().contains("By [G]", "field_units");
        Imported gauss = Imported.of(new ReadOptions(TextFormat.DETECTED, null, null, FieldUnits.GAUSSIAN), file);
        assertThat(Math.pow(gauss.get("b2")[0], 2) / 2).isCloseTo(4 / (8 * Math.PI), within(1e-15));
        Imported tesla = Imported.of(new ReadOptions(TextFormat.DETECTED, null, null, FieldUnits.SI), file);
        assertThat(Math.pow(tesla.get("b2")[0], 2) / 2).isCloseTo(4 * 397_887.36, within(0.1));
    }

    @Test
    void amrvacsConservedVariablesAreConvertedWithAWarning() throws IOException {
        Imported read =
                Imported.of(Imported.withGamma(2), write(" X rho m1 m2 e b1 psi\n 1\n 0.5\n 0.5 2 2 4 10 2 0\n"));
        assertThat(read.get("v")).containsExactly(2);
        assertThat(read.get("p")).containsExactly(3);
        assertThat(read.names()).doesNotContain("psi");
        assertThat(read.warnings()).singleElement().asString().contains("conserved", "from e");
        assertThat(Imported.of(write("x rho u e\n1 2 3 4\n")).names()).doesNotContain("p");
    }

    @Test
    void whatMayMisleadIsAWarning() throws IOException {
        assertThat(Imported.of(write("x rho v p\n1 2 3 4\n")).warnings())
                .singleElement()
                .asString()
                .contains("no u");
        assertThat(Imported.of(sample("corner-points.txt")).warnings())
                .singleElement()
                .asString()
                .contains("curve");
        String ghosts = Files.readString(sample("athena-1d.tab")).replace("0002 ", "0000 ");
        assertThat(Imported.of(write(ghosts)).warnings())
                .singleElement()
                .asString()
                .contains("ghost cells");
    }

    @ParameterizedTest
    @CsvSource({
        "amrvac.blk, '  4\\n', '  5\\n', gives 20 cells",
        "amrvac.blk, 'E.00\\n\\z', '', cut off in its last number",
        "athena-1d.tab, 1.87500e-01, 1.7e-01, evenly spaced",
        "paraview.csv, '0.375,0.125,0\\n', '0.125,0.125,1\n', 3-D"
    })
    void whatCannotBeReadIsRefusedWithItsCause(String name, String from, String to, String cause) throws IOException {
        Path file = write(Files.readString(sample(name)).replaceFirst(from, to.replace("\\n", "\n")));
        assertThatThrownBy(() -> Imported.of(file)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Сильное поле", "GBK, 强磁场", "Shift_JIS, 強い磁場", "EUC-KR, 강한 자기장"})
    void labelsInACodePageAreWarnedOfUntilItIsNamed(Charset charset, String label) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "x,rho,label\n1,2," + label + "\n", charset);
        assertThat(Imported.of(file).warnings()).singleElement().asString().contains("windows-1252", "--encoding");
        Imported named = Imported.of(text("", charset.name()), file);
        assertThat(named.table().texts("label")).containsExactly(label);
        assertThat(named.warnings()).isEmpty();
        assertThatThrownBy(() -> Imported.of(text("", "UTF-8"), file)).hasMessageContaining("is not in UTF-8");
        assertThatThrownBy(() -> text("", "Cyrilic?")).hasMessageContaining("windows-1251");
    }

    @Test
    void sweepKeepsLabelsInTheEncodingThatIsNamed() throws IOException {
        Path cases = Files.writeString(
                folder.resolve("cases.csv"), "label,nx\nСильное,8\n", Charset.forName("windows-1251"));
        assertThat(Mhd.succeed("sweep", cases, "--problem", "sod").err()).containsOnlyOnce("read as windows-1252");
        assertThat(Mhd.succeed("sweep", cases, "--problem", "sod", "--encoding", "windows-1251")
                        .out())
                .contains("Сильное");
    }

    @Test
    void commandsGoOnFromAFileAsFromItsState() {
        Path state = folder.resolve("state.csv");
        Mhd.succeed("read", sample("amrvac.blk"), "--gamma", "1.4", "--boundary", "periodic", "--out", state);
        assertThat(Mhd.succeed("solve", sample("amrvac.blk"), "--gamma=1.4", "--boundary=periodic", "--end-time=0.3")
                        .out())
                .isEqualTo(Mhd.succeed("solve", state, "--end-time=0.3").out());
        assertThat(Mhd.refusal("solve", sample("amrvac.blk"), "--end-time=0.1")).contains("0.25");
    }

    private static ReadOptions text(String header, String encoding) {
        return new ReadOptions(TextFormat.parse(header, encoding), null, null, FieldUnits.CODE);
    }

    private void assertNoError(Path reference, int variables) {
        assertThat(Mhd.succeed("norms", ourState(), "--reference", reference)
                        .out()
                        .lines()
                        .skip(1))
                .hasSize(variables)
                .allMatch(row -> row.matches(".*(,0(\\.0)?){3}"));
    }

    private Path ourState() {
        Path state = folder.resolve("q.csv");
        Mhd.succeed("init", "formula", "--nx", 4, "--ny", 4, "--set", STATE, "--out", state);
        return state;
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("t.txt"), text);
    }
}
