package org.lda.dsl.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.lda.dsl.cluster.ClusterException;
import org.lda.dsl.cluster.SparkInstallation;
import picocli.CommandLine;

@CommandLine.Command(
        name = "spark-home",
        description = "Prints the folder of the Spark that --cluster uses, and fetches it if it is missing.")
final class SparkHomeCommand implements Callable<Integer> {
    private final PrintWriter out;
    private final PrintWriter err;

    SparkHomeCommand(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() {
        try {
            out.println(SparkInstallation.home(notice -> err.println("lda: " + notice))
                    .toAbsolutePath());
            return ExitStatus.DONE;
        } catch (ClusterException missing) {
            err.println("lda: error: " + missing.getMessage());
            return ExitStatus.USAGE;
        }
    }
}
