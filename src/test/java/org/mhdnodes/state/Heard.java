package org.mhdnodes.state;

import java.util.ArrayList;
import java.util.List;
import org.mhdnodes.core.Monitor;

/** A monitor that keeps what it is told. */
public record Heard(List<String> warnings, List<String> notes) implements Monitor {
    public Heard() {
        this(new ArrayList<>(), new ArrayList<>());
    }

    @Override
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    @Override
    public void inform(String sentence) {
        notes.add(sentence);
    }
}
