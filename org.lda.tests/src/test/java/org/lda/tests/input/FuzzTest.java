package org.lda.tests.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.lda.dsl.ide.analysis.Analysis;
import org.lda.dsl.kira.KiraImport;
import org.lda.dsl.lda.Command;
import org.lda.dsl.model.Models;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Comments;
import org.lda.dsl.text.Decoding;
import org.lda.dsl.text.Diagnostic;
import org.lda.tests.feynman.KiraImportTest;
import org.lda.tests.support.Lda;

/** Seeded damage to whole files, byte by byte. Whatever comes of it must be an answer or a sentence. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class FuzzTest {
    private static final String RAW =
            "(?s).*(viable|mismatched|missing EOF|extraneous|RULE_|<EOF>|Exception|defect|java\\.).*";
    private static final List<String> PIECES = List.of(
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            ";",
            ",",
            ":",
            "^",
            "-",
            "*",
            "/",
            "@",
            "=",
            "0",
            "99999999999",
            "1e",
            "/*",
            "//",
            "\n",
            "\t",
            "\"",
            "&a ",
            "*a",
            "!!",
            "é",
            "²",
            "\uD835\uDC65",
            "\0",
            " d ",
            " diff");

    private static byte[] damaged(String text, Random random) {
        StringBuilder copy = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !copy.isEmpty(); edits--) {
            int start = random.nextInt(copy.length());
            int end = Math.min(copy.length(), start + random.nextInt(12));
            switch (random.nextInt(4)) {
                case 0 -> copy.delete(start, end);
                case 1 -> copy.insert(random.nextInt(copy.length()), copy.substring(start, end));
                default -> copy.replace(start, Math.min(end, start + 1), PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        byte[] bytes = copy.toString().getBytes(StandardCharsets.UTF_8);
        if (bytes.length > 0 && random.nextInt(8) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }

    private static void assertSentence(Diagnostic diagnostic) {
        assertFalse(diagnostic.message().matches(RAW) || diagnostic.line() < 1, diagnostic::toString);
    }

    @Property(seed = "1", tries = 1500)
    void theParserAndTheValidator(@ForAll long seed) throws IOException {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<Path> examples = Lda.examples();
        byte[] bytes = damaged(
                Comments.PATTERN
                        .matcher(Files.readString(examples.get(random.nextInt(examples.size()))))
                        .replaceAll(""),
                random);
        try {
            SourceFile file = Analysis.of(SourceFile.of(
                            Decoding.of(new ByteArrayInputStream(bytes)).text()))
                    .file();
            file.diagnostics().forEach(FuzzTest::assertSentence);
            assertTrue(file.hasErrors()
                    || Models.statements(file.model(), Command.class).stream()
                            .allMatch(command -> file.program().query(command).isPresent()));
        } catch (Decoding.UndecodableException refusal) {
            assertSentence(refusal.diagnostic());
        }
    }

    @Property(seed = "2", tries = 1000)
    void theImporter(@ForAll long seed, @ForAll boolean inKinematics) {
        String damaged = new String(
                damaged(
                        inKinematics ? KiraImportTest.KINEMATICS : KiraImportTest.FAMILIES,
                        new Random(seed * 0x9E3779B97F4A7C15L)),
                StandardCharsets.UTF_8);
        KiraImport imported = inKinematics
                ? KiraImport.of(damaged, KiraImportTest.FAMILIES)
                : KiraImport.of(KiraImportTest.KINEMATICS, damaged);
        imported.remarks().forEach(remark -> assertSentence(remark.diagnostic()));
        assertEquals(
                imported.text().isEmpty(),
                imported.remarks().stream()
                        .anyMatch(remark -> remark.diagnostic().isError()));
        imported.text().ifPresent(Lda::valid);
    }
}
