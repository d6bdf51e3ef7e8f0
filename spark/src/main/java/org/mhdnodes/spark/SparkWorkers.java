package org.mhdnodes.spark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.sweep.Job;
import org.mhdnodes.sweep.Workers;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.jdk.javaapi.FutureConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * Runs each case as one Spark task. The driver stores each result as it arrives, so the executors need no shared file
 * system, and Spark itself runs again the tasks of a worker that is lost.
 */
final class SparkWorkers implements Workers {
    /** The tasks of one Spark job. This bounds the driver's memory; the cluster drains once for each batch. */
    private static final int BATCH = 20_000;

    private static final long MILLIS_BETWEEN_REPORTS = 100;

    private final SparkConf conf;

    SparkWorkers(SparkConf conf) {
        this.conf = conf;
    }

    @Override
    public void run(Iterator<Job> jobs, Ledger ledger) {
        try (JavaSparkContext spark = start()) {
            while (jobs.hasNext()) {
                List<Job> batch = new ArrayList<>();
                while (batch.size() < BATCH && jobs.hasNext()) {
                    batch.add(jobs.next());
                }
                await(submit(spark, batch, ledger), ledger);
            }
        }
    }

    private JavaSparkContext start() {
        try {
            return new JavaSparkContext(conf);
        } catch (Exception fault) { // Scala throws checked exceptions without declaring them.
            throw refusal(fault);
        }
    }

    private CompletableFuture<Boolean> submit(JavaSparkContext spark, List<Job> batch, Ledger ledger) {
        List<Object> tasks = new ArrayList<>();
        for (int task = 0; task < batch.size(); task++) {
            tasks.add(task);
        }
        Seq<Object> partitions = CollectionConverters.asScala(tasks).toList();
        try {
            return FutureConverters.asJava(spark.sc()
                            .submitJob(
                                    spark.parallelize(batch, batch.size()).rdd(),
                                    new Task(),
                                    partitions,
                                    (task, bytes) -> {
                                        ledger.save(batch.get((Integer) task), out -> out.write(bytes));
                                        return BoxedUnit.UNIT;
                                    },
                                    () -> true))
                    .toCompletableFuture();
        } catch (IllegalStateException stopped) {
            throw refusal(stopped);
        }
    }

    private void await(CompletableFuture<Boolean> batch, Ledger ledger) {
        while (true) {
            try {
                batch.get(MILLIS_BETWEEN_REPORTS, TimeUnit.MILLISECONDS);
                return;
            } catch (TimeoutException running) {
                ledger.attend(0);
            } catch (ExecutionException fault) {
                ledger.attend(0); // Ctrl-C also stops Spark, and is then a cancel and not a fault.
                throw refusal(fault);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CancellationException("Cancelled.");
            }
        }
    }

    private Refusal refusal(Throwable fault) {
        Throwable cause = fault;
        while (!(cause instanceof Refusal) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof Refusal ours) {
            return ours;
        }
        String reason = Stream.ofNullable(cause.getMessage())
                .flatMap(String::lines)
                .findFirst()
                .orElse("it stopped");
        return new Refusal(
                "Spark could not run the sweep on " + conf.get("spark.master") + " (" + reason + "). Check the master's"
                        + " address, that it is running, and that it has the same version of Spark.",
                fault);
    }

    /** Runs the one job of a partition, on an executor. */
    private static final class Task extends AbstractFunction1<scala.collection.Iterator<Job>, byte[]>
            implements Serializable {
        private static final long serialVersionUID = 1L;

        @Override
        public byte[] apply(scala.collection.Iterator<Job> partition) {
            TaskContext context = TaskContext.get();
            ByteArrayOutputStream stored = new ByteArrayOutputStream();
            try {
                partition.next().run(stored, new Monitor() {
                    @Override
                    public boolean isCancelled() {
                        return context.isInterrupted();
                    }
                });
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
            return stored.toByteArray();
        }
    }
}
