package org.lda.tests.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.dsl.text.AtomicFile;
import org.lda.tests.support.Cli;

class AtomicFileTest {
    @TempDir
    Path folder;

    /** A reader that has the old file open goes on seeing all of it, which it would not if that were written over. */
    @Test
    void theOldFileIsReplacedWholeThroughALinkAndKeepsItsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("rules.m"), "old and long");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.m"), file);
        try (InputStream reader = Files.newInputStream(file)) {
            AtomicFile.write(link, "new");
            assertEquals("old and long", new String(reader.readAllBytes(), StandardCharsets.UTF_8));
        }
        assertEquals("new", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        assertEquals(Set.of("rules.m", "link.m"), Set.of(folder.toFile().list()));
    }

    @Test
    void neitherAFailedRunNorALinkReachesAnExistingFile() throws IOException {
        String text = "family T { loops k; parameters m; propagators k^2 - m; prefer T(0); } masters of T;";
        Path input = Files.writeString(folder.resolve("input.lda"), text);
        Path output = Files.writeString(folder.resolve("rules.m"), "old");
        assertEquals(1, Cli.call("compile", input, "--to", "form", "-o", output).status());
        assertEquals(
                2,
                Cli.call("compile", input, "--to", "singular", "-o", Files.createLink(folder.resolve("hard"), input))
                        .status());
        assertEquals(List.of("old", text), List.of(Files.readString(output), Files.readString(input)));
    }

    @Test
    void aDanglingLinkGetsItsFile() throws IOException {
        Files.createDirectory(folder.resolve("runs"));
        Files.createSymbolicLink(folder.resolve("runs/latest"), Path.of("rules.m"));
        Path link = Files.createSymbolicLink(folder.resolve("link.m"), Path.of("runs/latest"));
        AtomicFile.write(link, "new");
        assertEquals(Path.of("runs/latest"), Files.readSymbolicLink(link));
        assertEquals("new", Files.readString(folder.resolve("runs/rules.m")));
    }

    @Test
    void aCircleOfLinksIsRefused() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.m"), Path.of("link.m"));
        IOException failure = assertThrows(IOException.class, () -> AtomicFile.write(link, "new"));
        assertEquals("its links lead in a circle", AtomicFile.cause(failure));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "echo before > log; \"$@\" /dev/stdout >> log; echo after >> log",
                "{ echo before; \"$@\" /dev/fd/1; echo after; } > log",
                "echo before > log; ln -s /dev/fd/7 link; \"$@\" link 7>> log; rm link; echo after >> log"
            })
    void anOpenStreamIsWrittenAndItsFileKept(String script) throws Exception {
        Path input = Files.writeString(
                folder.resolve("input.lda"), "ring R { indices n; functions f; } system S in R { f(n+1) = f(n); }");
        ProcessBuilder shell = Cli.process("compile", input, "--to", "singular", "-o");
        shell.command().addAll(0, List.of("bash", "-c", script, "bash"));
        assertEquals(0, shell.directory(folder.toFile()).start().waitFor());
        assertEquals(
                "before\n" + Cli.call("compile", input, "--to", "singular").out() + "after\n",
                Files.readString(folder.resolve("log")));
    }
}
