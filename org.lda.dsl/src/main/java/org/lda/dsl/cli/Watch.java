package org.lda.dsl.cli;

import com.google.common.cache.CacheBuilder;
import java.io.PrintWriter;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Query;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.run.Deadline;
import org.lda.dsl.run.Input;
import org.lda.dsl.run.Outcome;
import org.lda.dsl.run.RunListener;
import org.lda.dsl.run.RunService;
import org.lda.dsl.run.RunSettings;
import org.lda.dsl.source.SoundPart;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Lines;

/**
 * {@code lda run --watch}: runs a file again after each save. Results and failures are filed under their queries, so
 * only the commands whose meaning has changed are computed.
 */
final class Watch {
    private static final long POLL_MILLISECONDS = 50;

    private final RunPrinter.Options printing;
    private final EngineOptions options;
    private final RunSettings settings;
    private final PrintWriter err;
    private final WatchedFiles files;

    /** The values are soft, so that the result of an older text, which an undo may ask for, never costs needed memory. */
    private final Map<Query, Outcome> outcomes =
            CacheBuilder.newBuilder().softValues().<Query, Outcome>build().asMap();

    private final Map<Query, Diagnostic> failures = new HashMap<>();
    /** The results that the user has last seen. Holding them here also keeps them among the soft values. */
    private final Map<Query, Outcome> printed = new LinkedHashMap<>();

    private ProgressLine progress;
    private RunService service;

    Watch(RunPrinter.Options printing, EngineOptions options, RunSettings settings) {
        this.printing = printing;
        this.options = options;
        this.settings = settings;
        err = printing.err();
        files = new WatchedFiles(printing.path(), err);
        progress = new ProgressLine(err);
        service = new RunService(settings, progress);
    }

    /** Returns only if the thread is interrupted or the output is spoilt; Ctrl-C ends the whole process. */
    int run(BooleanSupplier isOutputLost) {
        try {
            Input input = read();
            while (true) {
                Round round = new Round(input);
                round.run();
                if (isOutputLost.getAsBoolean() || !round.printer.goesOn()) {
                    return ExitStatus.DEFECT;
                }
                input = round.awaitNextInput();
                err.println();
                err.println("lda: " + printing.path() + " has changed, at "
                        + LocalTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("HH:mm:ss")) + ".");
            }
        } catch (InterruptedException | CancellationException interrupted) {
            Thread.currentThread().interrupt();
            return ExitStatus.INTERRUPTED;
        }
    }

    private Input read() {
        return files.read(options.deadlineFromNow(progress::cancel, () -> false));
    }

    /** The run of one version of the text. All its methods but {@link #report} are called on the watch's own thread. */
    private final class Round implements RunListener {
        private final Input input;
        private final Deadline deadline;
        private final RunPrinter printer;
        private final Set<Query> delivered = new LinkedHashSet<>();
        /** The newest version that was saved during this round. */
        private Input latest;

        private @Nullable Query query;
        private String heading = "";
        private boolean isComputing;
        private int computed;
        private int reused;
        private int failed;

        Round(Input input) {
            // Work that was given up may still be inside a gcd, so its service and its monitor cannot be used again.
            if (progress.isCancelled()) {
                progress = new ProgressLine(err);
                service = new RunService(settings, progress);
            }
            this.input = input;
            latest = input;
            deadline = options.deadlineFromNow(progress::cancel, this::isUnwanted);
            printer = new RunPrinter(printing, input, progress, deadline);
        }

        void run() throws InterruptedException {
            printer.print(service, this);
            if (isOutdated()) {
                printer.report(Diagnostic.notice(RunService.NOT_RUN, "This run was ended by a change of the file."));
            } else {
                printed.keySet().retainAll(delivered);
            }
            printer.close();
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            if (!isOutdated() && printer.goesOn()) {
                long errors = failed
                        + input.diagnostics().stream()
                                .filter(Diagnostic::isError)
                                .count();
                err.println("lda: " + computed + " computed, " + reused + " reused"
                        + (errors == 0 ? "" : ", " + Display.count((int) errors, "error")) + ". Watching "
                        + printing.path() + "; Ctrl-C ends.");
            }
        }

        Input awaitNextInput() throws InterruptedException {
            while (!isOutdated()) {
                Thread.sleep(POLL_MILLISECONDS);
                if (files.haveChanged()) {
                    latest = read();
                    // A failure need not recur, so saving the same text asks for another try.
                    if (failed > 0 && !isOutdated()) {
                        failures.clear();
                        break;
                    }
                }
            }
            return latest;
        }

        private boolean isOutdated() {
            return !isSame(input, latest);
        }

        private static boolean isSame(Input first, Input second) {
            return first.part().sources().equals(second.part().sources())
                    && first.diagnostics().equals(second.diagnostics());
        }

        /** Called while the round waits for work, which is given up if a new text no longer asks for it. */
        private boolean isUnwanted() {
            if (!files.haveChanged()) {
                return false;
            }
            Input previous = latest;
            latest = read();
            if (!isOutdated() || isSame(previous, latest)) {
                return false;
            }
            if (!isComputing || !isWantedBy(latest.part())) {
                return true;
            }
            progress.aside(() -> {
                latest.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .forEach(error -> err.println(Input.format(printing.path(), error)));
                err.println("lda: The new text will be run after the command under way, which it still has: "
                        + Lines.abridged(heading, 60));
            });
            return false;
        }

        /** A command that is only held back still counts, so that a typing error does not cost hours of work. */
        private boolean isWantedBy(SoundPart part) {
            for (Command command : part.commands()) {
                if (part.obstacle(command).isPresent()
                        ? Syntax.text(command).equals(heading)
                        : part.file().program().query(command).orElseThrow().equals(query)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public void report(Diagnostic diagnostic) {
            if (diagnostic.isError() && diagnostic.code().equals(Codes.CLUSTER)) {
                failed++;
            }
            printer.report(diagnostic);
        }

        @Override
        public void started(Statement statement, Query next) {
            query = next;
            heading = Syntax.text(statement);
            isComputing = false;
            printer.started(statement, next);
        }

        @Override
        public Optional<Outcome> known(Query next) {
            Diagnostic failure = failures.get(next);
            if (failure != null) {
                throw new Unanswerable(failure.code(), failure.message());
            }
            Optional<Outcome> known = Optional.ofNullable(outcomes.get(next));
            isComputing = known.isEmpty();
            return known;
        }

        @Override
        public void answered(Statement statement, Outcome outcome) {
            computed += isComputing ? 1 : 0;
            reused += isComputing ? 0 : 1;
            isComputing = false;
            Query answered = Objects.requireNonNull(query);
            outcomes.put(answered, outcome);
            if (isOutdated()) {
                return;
            }
            if (printed.containsKey(answered) && !delivered.contains(answered)) {
                printer.unchanged(statement, outcome);
            } else {
                printer.answered(statement, outcome);
            }
            printed.put(answered, outcome);
            delivered.add(answered);
        }

        @Override
        public void failed(Statement statement, Diagnostic error) {
            failed++;
            if (isComputing && !deadline.hasPassed() && !error.code().equals(Codes.CLUSTER)) {
                failures.put(Objects.requireNonNull(query), error);
            }
            printer.failed(statement, error);
        }

        @Override
        public boolean goesOn() {
            return printer.goesOn() && !isOutdated();
        }

        @Override
        public boolean finish() {
            return printer.finish();
        }
    }
}
