package org.mhdnodes.core;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the things that were last asked for, and forgets the others. Any thread may use it. */
@Internal
public final class Recent<K, V> {
    private final int most;
    private final Map<K, V> kept = new LinkedHashMap<>(16, 0.75f, true);

    public Recent(int most) {
        this.most = most;
    }

    /** The thing that is kept under the key, or else a new one. */
    public synchronized V get(K key, Supplier<V> maker) {
        V value = kept.computeIfAbsent(key, absent -> maker.get());
        if (kept.size() > most) {
            kept.remove(kept.keySet().iterator().next());
        }
        return value;
    }
}
