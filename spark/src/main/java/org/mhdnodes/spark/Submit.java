package org.mhdnodes.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.mhdnodes.cli.Main;

/** The entry for spark-submit. It takes the arguments of {@code mhd sweep}, and runs on the master that Spark names. */
public final class Submit {
    private Submit() {}

    public static void main(String[] args) {
        List<String> words = new ArrayList<>(List.of(args));
        if (words.isEmpty() || !words.get(0).equals("sweep")) {
            words.add(0, "sweep");
        }
        if (words.stream().noneMatch(word -> word.equals("--spark") || word.startsWith("--spark="))) {
            words.add(1, "--spark=" + new SparkConf().get("spark.master"));
        }
        Main.main(words.toArray(String[]::new));
    }
}
