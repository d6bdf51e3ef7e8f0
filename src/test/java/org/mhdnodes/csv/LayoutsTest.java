package org.mhdnodes.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.MemoryTable;

/** A sample of each way to head a table that a release has read. {@link CsvTableTest} has the ways to write its rows. */
class LayoutsTest {
    @TempDir
    Path folder;

    /** Each header, with each separator, comment mark, title and rule under it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x rho p",
                "alpha beta ke",
                "[1]=time [2]=dt [3]=mass",
                "[1]time [2]dt [3]mass",
                "(1) (2) (3)",
                "t (a) b",
                "1:time 2:ke 3:me",
                "x[m] rho[kg/m3] p(Pa)",
                "f(x y) z"
            })
    void headerIsFoundHoweverItIsSetOff(String header) throws IOException {
        String last = header.replaceAll(".* (\\[3\\]=)?", "");
        for (String separator : List.of(" ", ",", "\t", ";")) {
            for (String mark : List.of("", "# ", "#")) {
                for (String title : List.of("", "# Athena++ history data\n", "run 3 of 5\ngamma = 1.4\n")) {
                    for (String rule : List.of("", "# ----\n")) {
                        String rows = "0.5 0.25 7\n1.5 2.25 8\n";
                        String text = title + mark + header.replace(" ", separator) + "\n" + rule
                                + rows.replace(" ", separator);
                        assertThat(read(text).numbers(last)).as(text).containsExactly(7, 8);
                    }
                }
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
                    NumPy, commas in the header only @ # x, rho, p\\n0.5 1 7\\n1.5 2 8    @ x rho p
                    NumPy, bare commas               @ # x,rho,p\\n0.5 1 7\\n1.5 2 8      @ x rho p
                    NumPy, commas in the rows only   @ # x rho p\\n0.5,1,7\\n1.5,2,8      @ x rho p
                    NumPy, tabs in the rows only     @ # a b p\\n0.5\\t1\\t7\\n1.5\\t2\\t8    @ a b p
                    R, write.table                   @ "x" "p"\\n"1" 0.5 7\\n"4" 1.5 8    @ Column 1 x p
                    R, write.table with commas       @ "x","p"\\n"a",0.5,7\\n"b",1.5,8    @ Column 1 x p
                    R, write.csv                     @ "","x","p"\\n"1",0.5,7\\n"2",1.5,8 @ Column 1 x p
                    units after spaces               @ x [m] rho [kg / m3] p\\n0.5 1 7\\n1.5 2 8 @ x [m] rho [kg / m3] p
                    a row of units                   @ x,p\\n[m],[Pa]\\n0.5,7\\n1.5,8     @ x p
                    MPI-AMRVAC                       @ X rho p\\n2\\n0.25\\n0.5 1 7\\n1.5 2 8 @ X rho p
                    older MPI-AMRVAC                 @ X rho p\\n2 2\\n0.25\\n0.5 1 7\\n1.5 2 8 @ X rho p
                    a history that was restarted     @ # [1]=t [2]=p\\n0.5 7\\n# [1]=t [2]=p\\n1.5 8 @ t p
                    """)
    void anotherProgramsHeaderNamesItsColumns(String program, String text, String names) throws IOException {
        MemoryTable table = read(text.replace("\\n", "\n").replace("\\t", "\t"));
        assertThat(String.join(" ", table.columns().stream().map(Column::name).toList()))
                .isEqualTo(names);
        assertThat(table.numbers("p")).containsExactly(7, 8);
    }

    @Test
    void headerThatLacksANameIsNotShiftedInSilence() {
        assertThatThrownBy(() -> read("x p\n1 0.5 7\n2 1.5 8\n")).hasMessageContaining("3 columns of its line 2");
    }

    @Test
    void numbersInBinaryAreNoText() throws IOException {
        Path renamed =
                Files.copy(Path.of("src/test/resources/org/mhdnodes/formats/data.0001.dbl"), folder.resolve("a"));
        assertThatThrownBy(() -> CsvTable.open(renamed)).hasMessageContaining("is not text");
    }

    private MemoryTable read(String text) throws IOException {
        CsvTable file = CsvTable.open(Files.writeString(folder.resolve("t.txt"), text));
        MemoryTable table = new MemoryTable(file.columns());
        table.copyAll(file);
        return table;
    }
}
