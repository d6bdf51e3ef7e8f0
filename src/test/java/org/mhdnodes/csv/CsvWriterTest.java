package org.mhdnodes.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.table.Column;

class CsvWriterTest {
    private static final List<Column> NUMBERS = List.of(Column.number("value"));
    private static final List<Column> NOTES = List.of(Column.integer("row"), Column.text("note"));

    @TempDir
    Path folder;

    @Test
    void everyDoubleReadsBackToItsOwnBits() {
        double[] values = DoubleStream.concat(
                        DoubleStream.of(0.0, -0.0, 0.0, 1.125, 2e23, Double.MIN_VALUE, Double.MAX_VALUE, 1 / 0.0),
                        new Random(4).longs(5000).mapToDouble(Double::longBitsToDouble))
                .toArray();
        CsvWriter.write(
                file(),
                NUMBERS,
                out -> DoubleStream.of(values)
                        .forEach(value -> out.number(value).endRow()));
        assertThat(CsvTableTest.copy(CsvTable.open(file())).numbers("value")).isEqualTo(values);
    }

    @Test
    void aGermanLocaleChangesNothing() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            CsvWriter.write(file(), NUMBERS, out -> out.number(1234.25).endRow());
            assertThat(CsvTableTest.copy(CsvTable.open(file())).numbers("value"))
                    .containsExactly(1234.25);
        } finally {
            Locale.setDefault(before);
        }
        assertThat(file()).hasContent("value\n1234.25\n");
    }

    @Test
    void textIsNoFormulaInASpreadsheet() {
        writeNotes(List.of("=1+1", "+A1", "-2*3", "@SUM(A1)", " =1", "plain"));
        assertThat(file()).hasContent("row,note\n0,'=1+1\n1,'+A1\n2,'-2*3\n3,'@SUM(A1)\n4,\"' =1\"\n5,plain\n");
    }

    @Test
    void anyTextReadsBackAsItWasButForItsKindOfLineEnd() {
        Random random = new Random(5);
        String letters = "'=+-@ \t\r\n\",;|#aé1.\u00a0";
        List<String> notes = Stream.generate(() -> random.ints(random.nextInt(6), 0, letters.length())
                        .collect(
                                StringBuilder::new,
                                (text, at) -> text.append(letters.charAt(at)),
                                StringBuilder::append)
                        .toString())
                .limit(3000)
                .toList();
        writeNotes(notes);
        assertThat(CsvTableTest.copy(CsvTable.open(file())).texts("note"))
                .isEqualTo(notes.stream()
                        .map(note -> note.replaceAll("\r\n?", "\n"))
                        .toList());
    }

    @Test
    void aFailureMidwayLeavesTheOldFileAndNothingElse() throws IOException {
        Files.writeString(file(), "old");
        assertThatThrownBy(() -> CsvWriter.write(file(), NUMBERS, out -> {
                    IntStream.range(0, 100_000).forEach(row -> out.number(row).endRow());
                    throw new Refusal("Stopped.");
                }))
                .hasMessage("Stopped.");
        assertThatThrownBy(() -> AtomicFile.write(file(), out -> {
                    out.write(new byte[1 << 17]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage("Cannot write " + file() + ": No space left on device.");
        assertThat(file()).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("t.csv");
    }

    @Test
    void aReplacedFileKeepsItsLinksAndPermissions() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Files.setPosixFilePermissions(Files.writeString(file(), "old"), PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file());
        CsvWriter.write(link, NUMBERS, out -> {});
        assertThat(link).isSymbolicLink();
        assertThat(file()).hasContent("value\n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file())))
                .isEqualTo("rw-r-----");
    }

    @Test
    void foldersAreMadeAndWhatIsInTheWayIsNamed() {
        Path deep = folder.resolve("a/b/t.csv");
        CsvWriter.write(deep, NUMBERS, out -> {});
        assertThat(deep).hasContent("value\n");
        assertThatThrownBy(() -> AtomicFile.create(folder)).hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> AtomicFile.create(deep.resolve("t.csv")))
                .hasMessageContaining("is a file, not a folder");
    }

    private void writeNotes(List<String> notes) {
        CsvWriter.write(
                file(),
                NOTES,
                out -> IntStream.range(0, notes.size())
                        .forEach(row -> out.integer(row).text(notes.get(row)).endRow()));
    }

    private Path file() {
        return folder.resolve("t.csv");
    }
}
