package org.mhdnodes.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What the JDK's lists lack. */
@Internal
public final class Lists {
    private Lists() {}

    /** The elements of the parts, one part after the other. */
    @SafeVarargs
    public static <T> List<T> joined(Collection<? extends T>... parts) {
        List<T> all = new ArrayList<>();
        for (Collection<? extends T> part : parts) {
            all.addAll(part);
        }
        return List.copyOf(all);
    }

    /** The positions of the elements that meet a test. */
    public static <T> List<Integer> positions(List<T> list, Predicate<? super T> test) {
        return IntStream.range(0, list.size())
                .filter(at -> test.test(list.get(at)))
                .boxed()
                .toList();
    }
}
