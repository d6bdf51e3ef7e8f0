package org.mhdnodes.nodes;

import java.util.List;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Words;

/** Holds while a drop-down list of the dialog has one of some values. */
public abstract class When implements EffectPredicateProvider {
    private final Class<? extends ParameterReference<String>> setting;
    private final List<String> values;

    protected When(Class<? extends ParameterReference<String>> setting, String... values) {
        this.setting = setting;
        this.values = List.of(values);
    }

    @Override
    public final EffectPredicate init(PredicateInitializer dialog) {
        return values.stream()
                .map(dialog.getString(setting)::isEqualTo)
                .reduce(EffectPredicate::or)
                .orElseThrow();
    }

    /** The class by which the dialog follows the drop-down list. */
    @Internal
    public final Class<?> setting() {
        return setting;
    }

    /** Whether it holds for an entry, however a flow variable spells that. */
    @Internal
    public final boolean holdsFor(String entry) {
        return values.contains(Words.key(entry));
    }
}
