package org.mhdnodes.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.Table;

class RangesTest {
    @Test
    void aGridHasEveryCombinationWithTheLastChangingFastest() {
        MemoryTable grid = copy(Ranges.grid("Scheme = pccu, lcd-pccu # both\nnx=10,20,40"));

        assertThat(grid.texts("scheme")).containsExactly("pccu", "pccu", "pccu", "lcd-pccu", "lcd-pccu", "lcd-pccu");
        assertThat(grid.texts("nx")).containsExactly("10", "20", "40", "10", "20", "40");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a | 0.1 to 0.5 step 0.1 | 0.1 0.2 0.3 0.4 0.5",
                "a | -0.3..0.3 count 3 | -0.3 0.0 0.3",
                "a | -1 to 0 count 4 | -1.0 -0.6666666666666666 -0.3333333333333333 0.0",
                "a | 2 TO 1 step 0.4 | 2.0 1.6 1.2",
                "a | 1e-20 to 1e-18 count 3 log | 1.0E-20 1.0E-19 1.0E-18",
                "a | 1 to 1000 log count 4 | 1.0 10.0 100.0 1000.0",
                "nx | 20 to 160 count 4 log | 20 40 80 160",
                "a | 0,1,2 | 0.0 1.0 2.0",
                "hold | 0,1 | 0.0 1.0",
                "a | -1,0,1 | -1.0 0.0 1.0",
                "a | 0,10 | 0.0 10.0",
                "nx | 1 to 2 step 0.5 | 1 2",
                "nx | 2 to 4 count 5 log | 2 3 4",
                "a | 0,10,100 | 0.0 10.0 100.0",
                "a | 0,0.5, 1 | 0.0 0.5 1.0",
                "a | 5/3, max(1,2) | 5/3 max(1,2)"
            })
    void valuesAreThoseThatOneWouldType(String name, String text, String expected) {
        assertThat(String.join(" ", copy(Ranges.grid(name + "=" + text)).texts(name)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a = 0,25 | decimal commas",
                "a = 1,5, 2,5 | decimal commas",
                "a = 0,25,0,5 | decimal commas",
                "a = 1,000 | decimal commas",
                "a = 0,1 to 0,5 step 0,1 | decimal points",
                "a = 1:2:5 | such as 1 to 2 step",
                "a = 1 to 2 | needs a step or a count",
                "a = 1 to 2 step 0 | whole number of values",
                "a = 1 to 2 count 2.5 | whole number of values",
                "a = 0 to 1 count 3 log | positive",
                "a = 1,,2 | one comma",
                "a = 1 to 2 count 2000; b = 1 to 2 count 2000 | more than 1000000",
                "'' | no cases"
            })
    void anUnclearRangeIsRefused(String text, String cause) {
        assertThatThrownBy(() -> Ranges.grid(text)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    @Test
    void aLatinHypercubeSamplesEachPartOfEachRangeOnce() {
        MemoryTable cube = copy(Ranges.latinHypercube("a = 0 to 20; b = 1 to 1e20 log; c = left, right", 20, 7));

        List<Integer> parts = IntStream.range(0, 20).boxed().toList();
        List<Integer> ofA =
                Arrays.stream(cube.numbers("a")).mapToObj(a -> (int) a).toList();
        List<Integer> ofB = Arrays.stream(cube.numbers("b"))
                .mapToObj(b -> (int) Math.log10(b))
                .toList();
        assertThat(ofA).containsExactlyInAnyOrderElementsOf(parts).isNotEqualTo(ofB);
        assertThat(ofB).containsExactlyInAnyOrderElementsOf(parts);
        assertThat(cube.texts("c")).filteredOn("left"::equals).hasSize(10);
    }

    @Test
    void aSeedGivesTheSameCasesInEveryPassAndRelease() {
        Table cube = Ranges.latinHypercube("theta = 1 to 2", 3, 1);

        assertThat(copy(cube).numbers("theta"))
                .isEqualTo(copy(cube).numbers("theta"))
                .containsExactly(1.47002693716407, 1.73590494710324, 1.11090568531984);
        assertThat(copy(Ranges.latinHypercube("theta = 1 to 2", 3, 2)).numbers("theta"))
                .doesNotContain(copy(cube).numbers("theta"));
    }

    @Property(tries = 500, seed = "6")
    void anyTextGivesCasesOrARefusal(@ForAll("texts") String text) {
        try {
            assertThat(copy(Ranges.latinHypercube("a = " + text, 3, 1)).size()).isEqualTo(3);
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).endsWith(".");
        }
    }

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> number = Arbitraries.of("0", "-1", "2", ".5", "1e308", "-1e308", "1e999", "1e-320", "x", "");
        Arbitrary<String> link = Arbitraries.of(" to ", "..", " step ", " count ", " log ", ",", "(", ")", ";b=");
        return number.flatMap(first -> link.map(second -> second + first))
                .list()
                .ofMaxSize(3)
                .flatMap(rest -> number.map(first -> first + String.join("", rest)));
    }

    private static MemoryTable copy(Table table) {
        MemoryTable copy = new MemoryTable(table.columns());
        copy.copyAll(table);
        return copy;
    }
}
