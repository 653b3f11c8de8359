package org.lda.dsl.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.Callable;
import org.lda.dsl.ide.worker.Worker;
import org.lda.dsl.lsp.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serves the Language Server Protocol on standard input and output.")
final class LspCommand implements Callable<Integer> {
    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = EngineOptions.Positive.class,
            description = "Of each run; 600 by default.")
    private int timeout = Worker.Limits.DEFAULT.seconds();

    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            converter = EngineOptions.Size.class,
            description = "Of the engine; 4g by default.")
    private String memory = Worker.Limits.DEFAULT.megabytes() + "m";

    @Option(
            names = "--cluster",
            paramLabel = "URL",
            converter = EngineOptions.Master.class,
            description = "A Spark cluster for long reductions.")
    private String cluster = "";

    @Option(names = "--no-store", description = "Neither reads nor writes stored results.")
    private boolean withoutStore;

    // Some clients add it to every server's arguments.
    @Option(names = "--stdio", hidden = true)
    boolean isOnStandardStreams;

    // Some clients add this one too. It is not needed, since the request 'initialize' names the same process.
    @Option(names = "--clientProcessId", hidden = true)
    long clientProcess;

    @Override
    public Integer call() {
        Worker.Limits limits = new Worker.Limits(
                timeout, EngineOptions.Size.megabytes(memory), Worker.Limits.DEFAULT.threads(), cluster, !withoutStore);
        // The protocol asks for the status 1 if the client did not announce the end.
        return Server.serve(System.in, new FileOutputStream(FileDescriptor.out), limits)
                ? ExitStatus.DONE
                : ExitStatus.INPUT_ERRORS;
    }
}
