package org.lda.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** A command as a user would type it. The output holds both streams. */
public record Shell(int status, String output) {
    public static Shell in(Path folder, String command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("bash", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().remove("DISPLAY");
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Shell(process.waitFor(), output);
    }

    /** The output of one that must succeed. */
    public static String run(Path folder, String command) throws IOException, InterruptedException {
        Shell done = in(folder, command);
        assertEquals(0, done.status, () -> command + "\n" + done.output);
        return done.output;
    }
}
