package org.mhdnodes.vtk;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Internal;

/**
 * Where a file holds a value, or a tuple of them, for each cell.
 *
 * @param columns a name for each component; an empty one for a component that is left out
 * @param order null for numbers in text
 */
@Internal
public record DataArray(
        Path file,
        List<String> columns,
        NumberType type,
        long offset,
        @Nullable ByteOrder order) {
    /** As ParaView names them in a table. */
    static List<String> componentsOf(String name, int count) {
        return count == 1
                ? List.of(name)
                : IntStream.range(0, count).mapToObj(k -> name + ":" + k).toList();
    }
}
