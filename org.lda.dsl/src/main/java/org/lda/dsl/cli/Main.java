package org.lda.dsl.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.lda.dsl.cluster.Submission;
import org.lda.dsl.run.Failures;
import org.lda.dsl.run.Version;
import org.lda.dsl.run.report.JsonReport;
import org.lda.dsl.source.Language;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Diagnostic;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code lda} command. */
@Command(
        name = "lda",
        description = "Gröbner bases of systems of difference equations.",
        synopsisSubcommandLabel = "COMMAND")
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean wantsHelp;

    @Option(names = "--version", versionHelp = true, description = "Shows the version.")
    boolean wantsVersion;

    private Main() {}

    public static void main(String[] arguments) {
        if (Submission.restarts(Main.class, arguments)) {
            return;
        }
        // The language takes longest to set up, so it starts at once, beside the reading of the arguments.
        Thread preload = new Thread(() -> Language.service(XtextResourceSet.class), "LDA start-up");
        preload.setDaemon(true);
        preload.start();
        System.exit(execute(utf8(FileDescriptor.out), utf8(FileDescriptor.err), arguments));
    }

    /** Returns the exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        int status = dispatch(out, err, arguments);
        // A full disk must not pass for a finished result.
        if (out.checkError()) {
            err.println("lda: error: The output could not be written.");
            return ExitStatus.DEFECT;
        }
        return status;
    }

    private static int dispatch(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine commandLine = new CommandLine(new Main())
                .addSubcommand(new RunCommand(out, err))
                .addSubcommand(new CheckCommand(out))
                .addSubcommand(new CompileCommand(out, err))
                .addSubcommand(new ImportCommand(out, err))
                .addSubcommand(new StoreCommand(out, err))
                .addSubcommand(new SparkHomeCommand(out, err))
                .addSubcommand(new LspCommand())
                .addSubcommand(new IdeCommand(err))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(out)
                .setErr(err);
        commandLine.getCommandSpec().versionProvider(() -> new String[] {"LDA " + Version.number()});
        try {
            return new CommandLine.RunLast().execute(commandLine.parseArgs(arguments));
        } catch (ParameterException misuse) {
            report(Codes.USAGE, String.valueOf(misuse.getMessage()), out, err, arguments);
            misuse.getCommandLine().usage(err);
            return ExitStatus.USAGE;
        } catch (OutOfMemoryError exhausted) {
            report(Codes.LIMIT, "Reading the input reached the memory limit.", out, err, arguments);
            return ExitStatus.LIMIT;
        } catch (CommandLine.ExecutionException wrapper) {
            Throwable defect = wrapper.getCause() == null ? wrapper : wrapper.getCause();
            report(Codes.INTERNAL, Failures.internal(defect), out, err, arguments);
            return ExitStatus.DEFECT;
        }
    }

    /** A program that asked for JSON gets an object even if the rest of its call makes no sense. */
    private static void report(String code, String message, PrintWriter out, PrintWriter err, String... arguments) {
        err.println("lda: error: " + message);
        if (String.join(" ", arguments).toLowerCase(Locale.ROOT).matches("(?s).*--format[ =]json( .*)?")) {
            JsonReport report = new JsonReport(out);
            report.add(Diagnostic.withoutPlace(code, message));
            report.finish();
        }
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        OutputStream untilClosed = new FileOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                try {
                    super.write(bytes, offset, length);
                } catch (IOException failure) {
                    // A reader such as `head` that has had enough is no failure.
                    if (!"Broken pipe".equals(failure.getMessage())) {
                        throw failure;
                    }
                }
            }
        };
        return new PrintWriter(untilClosed, true, StandardCharsets.UTF_8);
    }
}
