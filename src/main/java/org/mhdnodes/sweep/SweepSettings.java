package org.mhdnodes.sweep;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Require;
import org.mhdnodes.ops.Slice;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.problems.Assignments;

/**
 * The settings of {@link Sweep}. Make them with {@link #builder}, which stays compatible as settings are added.
 *
 * @param defaults what a case takes where its row has no value, under the names of the columns. An empty setting of
 *     the solver is the default of the case's scheme.
 * @param slices the line along which each case is sliced, if slices are wanted
 * @param threads the most cases that run side by side; 0 for all cores
 * @param checkpoint the folder that keeps finished cases, so that a stopped sweep resumes; one sweep uses it at a time
 */
public record SweepSettings(
        Map<String, String> defaults,
        Optional<Slice.Settings> slices,
        boolean histories,
        boolean states,
        int threads,
        Optional<Path> checkpoint,
        @Internal Set<SweepOption> options) {
    @Internal
    public SweepSettings {
        options = Set.copyOf(options);
        defaults = Assignments.checked(defaults);
        Require.whole("threads", threads, 0, SolverSettings.MAX_THREADS);
    }

    public SweepSettings(
            Map<String, String> defaults,
            Optional<Slice.Settings> slices,
            boolean histories,
            boolean states,
            int threads,
            Optional<Path> checkpoint) {
        this(defaults, slices, histories, states, threads, checkpoint, Set.of());
    }

    public static Builder builder() {
        return new Builder().solver(SolverSettings.builder().build());
    }

    /** Collects settings. Of two values for one name, the later holds. The values are checked with each case. */
    public static final class Builder {
        /** These are in exported cases and in the names of stored ones even at their defaults. No other may join them. */
        private static final List<SolverSetting<?>> ALWAYS_NAMED = List.of(
                SolverSetting.SCHEME,
                SolverSetting.CORRECTION,
                SolverSetting.SAFEGUARDS,
                SolverSetting.CFL,
                SolverSetting.HISTORY_EVERY);

        private final Map<String, String> defaults = new LinkedHashMap<>();
        private Optional<Slice.Settings> slices = Optional.empty();
        private boolean histories;
        private boolean states;
        private final Set<SweepOption> options = EnumSet.noneOf(SweepOption.class);
        private int threads;
        private Optional<Path> checkpoint = Optional.empty();

        private Builder() {
            ALWAYS_NAMED.forEach(setting -> defaults.put(setting.key(), ""));
        }

        /** Sets problem, nx, ny or a parameter. A parameter goes to every case whose problem has it. */
        public Builder set(String name, String value) {
            return setAll(Map.of(Assignments.key(name), Case.oneLine(Assignments.key(name), value)));
        }

        public Builder set(String name, double value) {
            return set(name, Assignments.text(value));
        }

        /** Takes NAME=VALUE assignments that are parted by line ends or semicolons. */
        public Builder setAll(String assignments) {
            return setAll(Assignments.parse(assignments));
        }

        private Builder setAll(Map<String, String> values) {
            defaults.putAll(Case.withoutLabel(values));
            return this;
        }

        /**
         * Takes how the cases are solved. Threads and checkpoint are the sweep's own, and are not taken. A cfl that is
         * the default of its scheme follows each case's scheme.
         */
        public Builder solver(SolverSettings solver) {
            for (SolverSetting<?> setting : SolverSetting.all()) {
                String text = solver.text(setting);
                boolean usual = text.equals(setting.defaultText(solver.scheme()));
                if (setting.scope().isSwept() && (!usual || ALWAYS_NAMED.contains(setting))) {
                    set(setting.key(), usual && setting.dependsOnScheme() ? "" : text);
                }
            }
            return this;
        }

        public Builder slices(Slice.Settings line) {
            slices = Optional.of(line);
            return this;
        }

        public Builder histories(boolean wanted) {
            histories = wanted;
            return this;
        }

        public Builder states(boolean wanted) {
            states = wanted;
            return this;
        }

        /** Whether the slices, histories and states say in the column case_label what varied, as in "b1 = 0.2". */
        public Builder labels(boolean wanted) {
            return option(SweepOption.LABELS, wanted);
        }

        /** Whether each case is run again on coarser cells, to give each measure, peak and rate an error. */
        public Builder estimateErrors(boolean wanted) {
            return option(SweepOption.ESTIMATE_ERRORS, wanted);
        }

        /** Whether each measure is fitted as a damped wave, which gives it a frequency. */
        public Builder oscillation(boolean wanted) {
            return option(SweepOption.OSCILLATION, wanted);
        }

        private Builder option(SweepOption option, boolean wanted) {
            if (wanted) {
                options.add(option);
            } else {
                options.remove(option);
            }
            return this;
        }

        public Builder threads(int value) {
            threads = value;
            return this;
        }

        public Builder checkpoint(Path folder) {
            checkpoint = Optional.of(folder);
            return this;
        }

        public SweepSettings build() {
            return new SweepSettings(defaults, slices, histories, states, threads, checkpoint, options);
        }
    }
}
