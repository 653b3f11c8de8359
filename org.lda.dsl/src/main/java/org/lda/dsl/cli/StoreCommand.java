package org.lda.dsl.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.lda.dsl.answers.Display;
import org.lda.dsl.run.StoreDefaults;
import org.lda.engine.checkpoint.Inventory;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "store", description = "Shows or clears the stored results.")
final class StoreCommand implements Callable<Integer> {
    enum Action {
        SHOW,
        CLEAR
    }

    private final PrintWriter out;
    private final PrintWriter err;

    @Parameters(paramLabel = "show|clear", arity = "0..1", description = "What to do; show by default.")
    private Action action = Action.SHOW;

    @Option(
            names = {"--store", "--checkpoint"},
            paramLabel = "FOLDER",
            description = "~/.lda/checkpoints by default.")
    private Path folder = StoreDefaults.folder();

    @Option(names = "--all", description = "Also clears the checkpoints of unfinished runs.")
    private boolean withCheckpoints;

    StoreCommand(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() {
        Inventory inventory = new Inventory(folder);
        if (action == Action.CLEAR) {
            inventory.removeResults();
            if (withCheckpoints) {
                inventory.removeCheckpoints();
            }
        }
        List<Inventory.Shelf> shelves = inventory.shelves();
        out.println("The store in " + folder
                + (shelves.isEmpty()
                        ? " is empty."
                        : " holds "
                                + size(shelves.stream()
                                        .mapToLong(Inventory.Shelf::bytes)
                                        .sum()) + ":"));
        shelves.forEach(shelf -> out.println(
                "    " + shelf.kind() + ": " + Display.count(shelf.files(), "file") + ", " + size(shelf.bytes())));
        if (action == Action.CLEAR
                && shelves.stream()
                        .anyMatch(shelf -> withCheckpoints || !shelf.kind().equals(Inventory.CHECKPOINT))) {
            err.println("lda: error: Some files could not be removed. Is the folder read-only, or in use?");
            return ExitStatus.USAGE;
        }
        return ExitStatus.DONE;
    }

    private static String size(long bytes) {
        return bytes < 1 << 20
                ? (bytes + 1023) / 1024 + " kB"
                : String.format(Locale.ROOT, "%.1f MB", bytes / 1048576.0);
    }
}
