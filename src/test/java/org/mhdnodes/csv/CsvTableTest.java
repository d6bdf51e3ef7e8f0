package org.mhdnodes.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.state.Samples;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.MemoryTable;

class CsvTableTest {
    private static final String CLEAN = "x,rho,u,p,problem\n0.25,1.125,-0.5,1200.5,Stoß\n0.75,2,1e-3,0.1,Stoß\n";
    private static final String GERMAN = CLEAN.replace(',', ';').replace('.', ',');

    @TempDir
    Path folder;

    static Stream<Arguments> spellings() {
        return Stream.of(
                arguments("semicolons", CLEAN.replace(',', ';')),
                arguments("tabs", CLEAN.replace(',', '\t')),
                arguments("bars", CLEAN.replace(',', '|')),
                arguments("aligned by spaces", "# " + CLEAN.replace(",", "   ")),
                arguments("decimal commas", GERMAN),
                arguments("decimal commas and tabs", GERMAN.replace(';', '\t')),
                arguments(
                        "decimal commas in quotes",
                        GERMAN.replaceAll("[^;\n]+", "\"$0\"").replace(';', ',')),
                arguments("thousands by points", GERMAN.replace("1200", "1.200")),
                arguments("thousands by spaces", GERMAN.replace("1200", "1\u202f200")),
                arguments("thousands by commas", CLEAN.replace("1200.5", "\"1,200.5\"")),
                arguments("Windows line ends", CLEAN.replace("\n", "\r\n")),
                arguments("old Mac line ends", CLEAN.replace('\n', '\r')),
                arguments("no last line end", CLEAN.strip()),
                arguments("a title", "Density, pressure, and so on; run 3\ngamma,1.4\n\n" + CLEAN),
                arguments("a spreadsheet's title", "My tube;;;;\n;;;;\n" + GERMAN),
                arguments("a separator line", "sep=;\n" + GERMAN),
                arguments("empty rows", "\n" + CLEAN.replace("\n", "\n,,,,\n \n")),
                arguments("comments", CLEAN.replace("\n", "\n# checked\n")),
                arguments("stray spaces", CLEAN.replace(",", " ,\u00a0")),
                arguments("spaces before quotes", CLEAN.replaceAll("[^,\n]+", " \"$0\" ")),
                arguments("trailing separators", CLEAN.replace("\n", ",,\n")),
                arguments("padding by zeros", CLEAN.replace("\n", "\0\0\n")),
                arguments("a row index", "," + CLEAN.replace("\n0", "\n7,0")),
                arguments("files joined", CLEAN.replace("\n0.75", "\nx,rho,u,p,problem\n0.75")),
                arguments(
                        "Fortran and typography",
                        CLEAN.replace("1e-3", "1.0D-03").replace("-0.5", "\u2212.5")));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("x,rho,p\n0,25,1,1\n", "Line 2 of t.csv has 4 values.*decimal commas.*"),
                arguments("x,rho,p,note\n0,1,1,a\n1,1,7\n", "Line 3 of t.csv has 3 values.*"),
                arguments("x;rho;p\n1;1,250;1\n", "Line 2 of t.csv: rho .* 1.250 or 1250.*"),
                arguments("x;rho;p\n0,5;1.250;1\n", "Line 2 of t.csv: rho .* 1.250 or 1250.*"),
                arguments("x,rho,p\n0.5,\"1,250\",1\n", "Line 2 of t.csv: rho .* 1.250 or 1250.*"),
                arguments("Title\n\nx,rho,p\n0,1,1\n1,high,1\n", "Line 5 of t.csv: rho is \"high\", but must be a.*"),
                arguments("x,rho,p\n0,1,\n", "Line 2 of t.csv .*pressure has no value.*"),
                arguments("x,rho,p\n0,1,2f\n", ".*p is \"2f\".*"),
                arguments("x,rho,p,note\n0,1,1,a\n1,1,1,\"b\n2,1,1,c", "Line 3 of t.csv opens a quotation mark.*"),
                arguments("x,rho,p\n", ".*no rows.*"),
                arguments("", ".*no header.*"),
                arguments("PK\3\4\24\0\0\0 some workbook", ".*is not text.*"),
                arguments("x,rho,p\n0,1," + "1".repeat(1_100_000), "Line 2 of t.csv is past the limit.*"),
                arguments("x".repeat(5_000_000), "Line 1 of t.csv is past the limit.*"),
                arguments("x,rho,p\n" + "1,".repeat(30_000), "Line 2 of t.csv is past the limit.*"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("spellings")
    void aTableAsPeopleMakeItGivesTheCleanTablesState(String name, String text) throws IOException {
        assertClean(Samples.read(open(text.getBytes(UTF_8))));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void everyEncodingGivesTheCleanTablesState(Charset charset, boolean marked) throws IOException {
        assertClean(Samples.read(open(((marked ? "\ufeff" : "") + GERMAN).getBytes(charset))));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void whatIsAmbiguousOrBrokenIsRefusedWithItsCause(String text, String message) {
        assertThatThrownBy(() -> Samples.read(open(text.getBytes(UTF_8))))
                .isInstanceOf(Refusal.class)
                .hasMessageMatching(message);
    }

    @Test
    void columnsHaveTheTypeOfTheirValues() throws IOException {
        assertThat(open("nx,cfl,scheme,label\n100,1,pccu,007\n200,0.25,,12\n".getBytes(UTF_8))
                        .columns())
                .containsExactly(
                        Column.integer("nx"), Column.number("cfl"), Column.text("scheme"), Column.text("label"));
    }

    @Test
    void aRowOfWordsIsNotTakenForTheHeader() throws IOException {
        for (String text : List.of("scheme,nx\npccu,many\npccu,100\n", "scheme,direction\npccu,x\npccu,y\n")) {
            assertThat(copy(open(text.getBytes(UTF_8))).texts("scheme")).containsExactly("pccu", "pccu");
        }
    }

    @Test
    void aFractionOrAnAccentLateInALongFileIsReadRightly() throws IOException {
        String zeros = IntStream.range(0, 12_000)
                .mapToObj(row -> "0;" + "a".repeat(100) + "\n")
                .collect(Collectors.joining());
        MemoryTable table = copy(open(("u;note\n" + zeros + "0,5;été\n").getBytes(Charset.forName("windows-1252"))));
        assertThat(table.numbers("u")).endsWith(0, 0.5);
        assertThat(table.texts("note")).endsWith("été");
    }

    @Test
    void aFileThatIsNotThereIsNamed() {
        assertThatThrownBy(() -> CsvTable.open(folder.resolve("no.csv"))).hasMessageContainingAll("no.csv", "no such");
        assertThatThrownBy(() -> CsvTable.open(folder)).hasMessageContaining("a folder");
    }

    private static void assertClean(State state) {
        assertThat(state.grid().x().describe()).isEqualTo("0 to 1");
        assertThat(state.values(Variable.RHO)).containsExactly(1.125, 2);
        assertThat(state.values(Variable.U)).containsExactly(-0.5, 1e-3);
        assertThat(state.values(Variable.P)).containsExactly(1200.5, 0.1);
        assertThat(state.problem()).isEqualTo("Stoß");
    }

    static MemoryTable copy(CsvTable table) {
        MemoryTable copy = new MemoryTable(table.columns());
        copy.copyAll(table);
        return copy;
    }

    private CsvTable open(byte[] bytes) throws IOException {
        return CsvTable.open(Files.write(folder.resolve("t.csv"), bytes));
    }
}
