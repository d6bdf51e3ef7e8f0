package org.mhdnodes.ops;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;
import org.mhdnodes.scheme.KernelChoice;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.state.Boundaries;

/**
 * The settings of {@link Solve}. Make them with {@link #builder}, which stays compatible as settings are added.
 *
 * @param endTime if absent, that of the state's problem
 * @param correction whether the reconstructed field is made free of divergence
 * @param theta the limiter's parameter; if absent, that of the state's problem, or {@link #DEFAULT_THETA}
 * @param gamma replaces the state's own
 * @param boundaries replaces the state's own
 * @param snapshotEvery the state is also written at the start and at each multiple of this time
 * @param historyEvery the steps between rows of the history, which also has the start and each snapshot
 * @param threads 0 for all cores
 * @param safeguards whether density and pressure are kept positive; without them the scheme is as printed
 * @param deriveDb1Dx whether db1_dx is derived from the field even if the table has it
 * @param keepLastGood whether a run that cannot go on ends with its last good state and a warning, not a refusal
 * @param checkpoint the file that the run saves itself to and resumes from
 * @param checkpointSeconds the wall-clock time between checkpoints
 */
public record SolverSettings(
        OptionalDouble endTime,
        Scheme scheme,
        boolean correction,
        OptionalDouble theta,
        double cfl,
        OptionalDouble gamma,
        Optional<Boundaries> boundaries,
        OptionalDouble snapshotEvery,
        int historyEvery,
        int threads,
        KernelChoice kernel,
        boolean safeguards,
        boolean deriveDb1Dx,
        boolean keepLastGood,
        Optional<Path> checkpoint,
        double checkpointSeconds) {
    public static final double DEFAULT_THETA = 1.3;
    public static final double DEFAULT_CFL = 0.25;
    public static final double MAX_CFL = 1;
    public static final int DEFAULT_HISTORY_EVERY = 10;
    public static final int MAX_THREADS = 1024;
    public static final double DEFAULT_CHECKPOINT_SECONDS = 60;

    public SolverSettings {
        endTime.ifPresent(value -> Require.atLeast("end_time", value, 0));
        theta.ifPresent(value -> Require.between("theta", value, 1, 2));
        Require.check(cfl > 0 && cfl <= MAX_CFL, "cfl", cfl, "above 0 and at most " + Words.number(MAX_CFL));
        gamma.ifPresent(value -> Require.above("gamma", value, 1));
        snapshotEvery.ifPresent(value -> Require.above("snapshot_every", value, 0));
        Require.whole("history_every", historyEvery, 1, Integer.MAX_VALUE);
        Require.whole("threads", threads, 0, MAX_THREADS);
        Require.atLeast("checkpoint_seconds", checkpointSeconds, 0);
    }

    int usableThreads() {
        return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    }

    /** Starts from the paper's settings, with the safeguards on. */
    public static Builder builder() {
        return new Builder();
    }

    /** Collects settings; {@link #build} checks them. */
    public static final class Builder {
        private OptionalDouble endTime = OptionalDouble.empty();
        private Scheme scheme = Scheme.LCD_PCCU;
        private boolean correction = true;
        private OptionalDouble theta = OptionalDouble.empty();
        private double cfl = DEFAULT_CFL;
        private OptionalDouble gamma = OptionalDouble.empty();
        private Optional<Boundaries> boundaries = Optional.empty();
        private OptionalDouble snapshotEvery = OptionalDouble.empty();
        private int historyEvery = DEFAULT_HISTORY_EVERY;
        private int threads;
        private KernelChoice kernel = KernelChoice.AUTO;
        private boolean safeguards = true;
        private boolean deriveDb1Dx;
        private boolean keepLastGood;
        private Optional<Path> checkpoint = Optional.empty();
        private double checkpointSeconds = DEFAULT_CHECKPOINT_SECONDS;

        private Builder() {}

        public Builder endTime(double value) {
            endTime = OptionalDouble.of(value);
            return this;
        }

        public Builder scheme(Scheme value) {
            scheme = value;
            return this;
        }

        public Builder correction(boolean value) {
            correction = value;
            return this;
        }

        public Builder theta(double value) {
            theta = OptionalDouble.of(value);
            return this;
        }

        public Builder cfl(double value) {
            cfl = value;
            return this;
        }

        public Builder gamma(double value) {
            gamma = OptionalDouble.of(value);
            return this;
        }

        public Builder boundaries(Boundaries value) {
            boundaries = Optional.of(value);
            return this;
        }

        public Builder snapshotEvery(double value) {
            snapshotEvery = OptionalDouble.of(value);
            return this;
        }

        public Builder historyEvery(int value) {
            historyEvery = value;
            return this;
        }

        public Builder threads(int value) {
            threads = value;
            return this;
        }

        public Builder kernel(KernelChoice value) {
            kernel = value;
            return this;
        }

        public Builder safeguards(boolean value) {
            safeguards = value;
            return this;
        }

        public Builder deriveDb1Dx(boolean value) {
            deriveDb1Dx = value;
            return this;
        }

        public Builder keepLastGood(boolean value) {
            keepLastGood = value;
            return this;
        }

        public Builder checkpoint(Path value) {
            checkpoint = Optional.of(value);
            return this;
        }

        public Builder checkpointSeconds(double value) {
            checkpointSeconds = value;
            return this;
        }

        public SolverSettings build() {
            return new SolverSettings(
                    endTime,
                    scheme,
                    correction,
                    theta,
                    cfl,
                    gamma,
                    boundaries,
                    snapshotEvery,
                    historyEvery,
                    threads,
                    kernel,
                    safeguards,
                    deriveDb1Dx,
                    keepLastGood,
                    checkpoint,
                    checkpointSeconds);
        }
    }
}
