package org.lda.dsl.text;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Objects;

/** The folder {@code ~/.lda}, which holds the store, Spark and the editor's workspace. */
public final class UserFolder {
    private UserFolder() {}

    public static Path resolve(String name) {
        return Path.of(home(), ".lda", name).toAbsolutePath();
    }

    /**
     * Java takes the home from the system's list of users, but a shell takes {@code ~} from {@code HOME}, which batch
     * systems and containers change. Windows has no such convention, and an explicit {@code -Duser.home} wins.
     */
    private static String home() {
        String ofJava = System.getProperty("user.home");
        String ofShell = Objects.requireNonNullElse(System.getenv("HOME"), "");
        return ofShell.isEmpty() || ofShell.equals(ofJava) || File.separatorChar == '\\' || isGivenToJava()
                ? ofJava
                : ofShell;
    }

    private static boolean isGivenToJava() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .anyMatch(option -> option.startsWith("-Duser.home="));
    }
}
