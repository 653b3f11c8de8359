package org.lda.tests.installation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.tests.cli.CasesTest;
import org.lda.tests.cli.ManualTest;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Lda;
import org.lda.tests.support.Shell;

/** The built archives, away from the checkout. */
class ArchiveTest {
    private static final Path ARCHIVES = Lda.ROOT.resolve("releng/dist/target");

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        Shell.run(
                folder,
                "unzip -q '" + ARCHIVES.resolve("lda-cli.zip")
                        + "' -d 'my tools' && ln -s 'my tools/lda/bin/lda' link");
        home = folder.resolve("my tools/lda");
    }

    @Test
    void theOneLoopExampleRunsThroughALinkWithoutADisplay() throws Exception {
        Files.copy(home.resolve("examples/one-loop.lda"), folder.resolve("my file.lda"));
        String output = Shell.run(
                folder,
                "cp 'my file.lda' $'\\xc3\\xa9.lda' && LC_ALL=C ./link run $'\\xc3\\xa9.lda' --format json --memory 300m; s=$?; rm $'\\xc3\\xa9.lda'; exit $s");
        CasesTest.assertResults(Lda.CASES.resolve("core/one-loop.lda"), new Cli(0, output, ""));
        assertEquals(2, Shell.in(folder, "./link ide").status());
    }

    @Test
    void theNoticesTravelWithTheLibraries() throws IOException {
        assertTrue(Files.readString(home.resolve("licenses/commons-math3/NOTICE.txt"))
                .contains("Apache Commons Math"));
        assertTrue(Files.readString(home.resolve("licenses/embedded.txt")).contains("trove4j"));
    }

    @ParameterizedTest
    @CsvSource({
        "linux-x86_64, gtk.linux.x86_64",
        "windows-x86_64, win32.win32.x86_64",
        "macos-aarch64, cocoa.macosx.aarch64",
        "macos-x86_64, cocoa.macosx.x86_64"
    })
    void eachWorkbenchHasThePlugInAndItsOwnToolkitAlone(String platform, String toolkit) throws Exception {
        String bundles =
                Shell.run(folder, "unzip -p '" + ARCHIVES.resolve("lda-" + platform + ".zip") + "' '*/bundles.info'");
        assertEquals(
                List.of("org.eclipse.swt." + toolkit, "org.lda.dsl.ui"),
                bundles.lines()
                        .map(line -> line.replaceFirst(",.*", ""))
                        .filter(id -> id.matches("org\\.(eclipse\\.swt|lda)\\..*"))
                        .toList());
    }

    /** Those that build, test or open a window are run by the build itself. */
    @Test
    void theCommandsOfTheManualSucceed() throws Exception {
        Files.createSymbolicLink(home.resolve("lda"), home.resolve("bin/lda"));
        List<String> commands = ManualTest.blocks("sh").stream()
                .flatMap(String::lines)
                .filter(line -> line.matches("\\./lda (?!ide|lsp).*"))
                .distinct()
                .toList();
        assertTrue(commands.size() > 5);
        for (String command : commands) {
            assertFalse(Shell.run(home, command).contains("warning"), command);
        }
    }
}
