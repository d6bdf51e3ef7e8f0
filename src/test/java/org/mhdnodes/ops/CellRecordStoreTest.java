package org.mhdnodes.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellRecordStoreTest {
    private static final int RECORDS = 3000;
    private static final int LENGTH = 13;

    @ParameterizedTest
    @ValueSource(longs = {0, 100_000, Long.MAX_VALUE})
    void recordsComeBackInAnyOrderFromTheHeapAndFromTheFile(long heapBytes) {
        try (CellRecordStore store = new CellRecordStore(heapBytes)) {
            for (int first = 0; first < RECORDS * LENGTH; first += 10 * LENGTH) {
                store.append(IntStream.range(first, first + 10 * LENGTH)
                        .asDoubleStream()
                        .toArray());
            }
            double[] record = new double[LENGTH];
            IntStream.concat(IntStream.range(0, RECORDS), new Random(1).ints(RECORDS, 0, RECORDS))
                    .forEach(number -> {
                        store.read((long) number * LENGTH, record);
                        assertThat(record)
                                .isEqualTo(IntStream.range(number * LENGTH, (number + 1) * LENGTH)
                                        .asDoubleStream()
                                        .toArray());
                    });
        }
    }
}
