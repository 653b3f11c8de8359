package org.lda.dsl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.text.UserFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "ide", description = "Opens Eclipse with the LDA editor, on a file or on the examples.")
final class IdeCommand implements Callable<Integer> {
    private static final String SYSTEM = System.getProperty("os.name");

    private final PrintWriter err;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The .lda file to open.")
    private @Nullable Path file;

    @Option(
            names = "--workspace",
            paramLabel = "FOLDER",
            description = "Where Eclipse keeps its state; ~/.lda/workspace by default.")
    private Path workspace = UserFolder.resolve("workspace");

    IdeCommand(PrintWriter err) {
        this.err = err;
    }

    @Override
    public Integer call() throws InterruptedException {
        String eclipse = System.getProperty("lda.eclipse");
        if (eclipse == null || !Files.isDirectory(Path.of(eclipse))) {
            return refuse(
                    "This copy of LDA has no workbench. Take the archive for your platform, or install the update site into Eclipse.");
        }
        if (file != null && !Files.isRegularFile(file)) {
            return refuse("Cannot open " + file + ": there is no such file.");
        }
        if (file != null && !file.toString().endsWith(".lda")) {
            return refuse("The editor knows a file by its name, so " + file + " must end in .lda.");
        }
        if (SYSTEM.equals("Linux") && System.getenv("DISPLAY") == null && System.getenv("WAYLAND_DISPLAY") == null) {
            return refuse("The workbench needs a display, and DISPLAY is not set. 'lda run' needs none.");
        }
        try {
            if (isLocked(workspace)) {
                return refuse("Another Eclipse is using " + workspace
                        + ". Open the file there, or pass another --workspace.");
            }
            return launch(Path.of(eclipse));
        } catch (IOException failure) {
            return refuse("Cannot start the workbench in " + workspace + ": " + failure);
        }
    }

    private int launch(Path eclipse) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-Xms512m");
        if (SYSTEM.startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        // Formulas are typeset into images, for which AWT must not open the display beside SWT.
        command.add("-Djava.awt.headless=true");
        command.add(
                file == null
                        ? "-Dlda.examples=true"
                        : "-Dlda.open=" + file.toAbsolutePath().normalize());
        command.addAll(List.of(
                "-jar",
                eclipse.resolve("plugins/org.eclipse.equinox.launcher.jar").toString(),
                "-nosplash"));
        command.addAll(List.of("-data", workspace.toAbsolutePath().toString()));
        Path log = Files.createDirectories(workspace.resolve(".metadata")).resolve("console.log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        if (process.waitFor() == 0) {
            return ExitStatus.DONE;
        }
        err.println("lda: error: Eclipse ended with status " + process.exitValue()
                + (SYSTEM.equals("Linux") ? "; it needs GTK 3 and a working display" : "") + ". See " + log
                + " and .log beside it.");
        return ExitStatus.DEFECT;
    }

    private static boolean isLocked(Path workspace) throws IOException {
        Path lock = workspace.resolve(".metadata/.lock");
        if (!Files.exists(lock)) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        }
    }

    private int refuse(String message) {
        err.println("lda: error: " + message);
        return ExitStatus.USAGE;
    }
}
