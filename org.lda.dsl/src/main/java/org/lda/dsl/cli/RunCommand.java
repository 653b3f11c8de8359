package org.lda.dsl.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.lda.dsl.commands.Query;
import org.lda.dsl.lda.Command;
import org.lda.dsl.run.BasisCache;
import org.lda.dsl.run.Failures;
import org.lda.dsl.run.Runner;
import org.lda.dsl.scoping.Models;
import org.lda.dsl.source.Diagnostic;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.source.Syntax;
import org.lda.dsl.validation.Codes;
import org.lda.engine.checkpoint.Checkpoints;
import org.lda.engine.involutive.Criterion;
import org.lda.engine.solving.Solver;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@CommandLine.Command(name = "run", description = "Runs the commands of a file.")
final class RunCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON
    }

    private final PrintWriter out;
    private final PrintWriter err;

    @Parameters(paramLabel = "FILE", description = "The .lda file.")
    private Path path = Path.of("");

    @Option(names = "--format", paramLabel = "text|json", description = "The form of the output; text by default.")
    private Format format = Format.TEXT;

    @Option(
            names = "--repeat",
            paramLabel = "N",
            converter = Positive.class,
            description = "Computes each command N times from scratch, and reports the median time.")
    private int repeat;

    @Option(
            names = "--criteria",
            paramLabel = "LIST",
            converter = CriteriaList.class,
            description = "The involutive criteria to use, such as 2,3 or none; all four by default.")
    private Selection selection = new Selection(EnumSet.allOf(Criterion.class));

    @Option(names = "--statistics", description = "Reports the reductions and criteria hits of each completion.")
    private boolean withStatistics;

    @Option(
            names = "--method",
            paramLabel = "auto|exact|modular",
            description = "How to compute; by default exactly while that is cheap.")
    private Solver.Method method = Solver.Method.AUTO;

    @Option(
            names = "--verify",
            description = "Checks each probabilistic result by the exact method, however long that takes.")
    private boolean verifies;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Positive.class,
            description = "One for each core by default.")
    private int threads = Solver.standard().threads();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = Positive.class,
            description = "Stops the run after this time, with the results so far.")
    private int timeout = Integer.MAX_VALUE;

    @Option(
            names = "--checkpoint",
            paramLabel = "FOLDER",
            description = "Where a long run keeps its finished probes; ~/.lda/checkpoints by default.")
    private Path checkpoint = Runner.CHECKPOINTS;

    @Option(
            names = "--checkpoint-every",
            paramLabel = "SECONDS",
            converter = Natural.class,
            description = "How often it saves them; every 10 seconds by default.")
    private int checkpointSeconds = Runner.CHECKPOINT_SECONDS;

    @Option(names = "--no-checkpoint", description = "Neither reads nor writes a checkpoint.")
    private boolean withoutCheckpoint;

    // The launcher has already passed it to Java.
    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            converter = Size.class,
            description = "The most memory to use, such as 800m or 4g.")
    String memory = "";

    RunCommand(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() {
        Report report = format == Format.JSON
                ? new JsonReport(out, withStatistics)
                : new TextReport(path, out, err, withStatistics);
        Input input = Input.read(path);
        input.diagnostics().forEach(report::add);
        int status = input.runnable()
                .map(file -> run(file, report))
                .orElseGet(() -> ExitStatus.ofInput(input.diagnostics()));
        report.finish();
        return status;
    }

    private int run(SourceFile file, Report report) {
        // The launcher can tell whether standard error is a terminal, and Java 17 cannot.
        ProgressLine progress = new ProgressLine(err, Boolean.getBoolean("lda.terminal"));
        Checkpoints checkpoints = withoutCheckpoint || repeat > 0
                ? Checkpoints.NONE
                : Checkpoints.in(
                        checkpoint,
                        Duration.ofSeconds(checkpointSeconds),
                        notice -> report.add(Diagnostic.notice(Codes.CHECKPOINT, notice)));
        Runner runner = new Runner(
                new BasisCache(), new Solver(method, selection.criteria(), threads, checkpoints), verifies, progress);
        Deadline deadline = new Deadline(timeout);
        for (Command command : Models.statements(file.model(), Command.class)) {
            int line = file.lines().lineOf(Syntax.range(command).start());
            Optional<Diagnostic> failure = Failures.of(file, Syntax.range(command), () -> {
                Query query = file.program().query(command).orElseThrow();
                progress.during(
                                "line " + line + ", " + query.name(),
                                () -> deadline.await(() -> report.prepare(
                                        Syntax.text(command),
                                        line,
                                        repeat > 0 ? runner.repeat(query, repeat) : runner.run(query))))
                        .run();
            });
            if (failure.isPresent()) {
                progress.cancel();
                report.add(failure.get());
                return ExitStatus.ofFailure(failure.get());
            }
        }
        checkpoints.discard();
        return ExitStatus.DONE;
    }

    record Selection(Set<Criterion> criteria) {}

    static final class CriteriaList implements CommandLine.ITypeConverter<Selection> {
        @Override
        public Selection convert(String text) {
            if (!text.matches("none|[1-4](,[1-4])*")) {
                throw new TypeConversionException(
                        "expected numbers from 1 to 4 with commas, or 'none', but was '" + text + "'");
            }
            Set<Criterion> criteria = EnumSet.allOf(Criterion.class);
            criteria.removeIf(criterion -> !text.contains(criterion.name().substring(1)));
            return new Selection(criteria);
        }
    }

    static final class Size implements CommandLine.ITypeConverter<String> {
        @Override
        public String convert(String text) {
            if (!text.matches("(?i)[1-9][0-9]{0,2}g|([6-9][0-9]|[1-9][0-9]{2,5})m")) {
                throw new TypeConversionException(
                        "expected a size from 60m to 999g, such as 800m or 4g, but was '" + text + "'");
            }
            return text;
        }
    }

    static final class Natural implements CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return text.equals("0") ? 0 : new Positive().convert(text);
        }
    }

    static final class Positive implements CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("0*[1-9][0-9]{0,8}")) {
                throw new TypeConversionException("expected a positive whole number, but was '" + text + "'");
            }
            return Integer.valueOf(text);
        }
    }
}
