package org.lda.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.ide.analysis.Focus;
import org.lda.dsl.ide.assist.Completions;
import org.lda.dsl.ide.assist.Proposal;
import org.lda.dsl.ide.fixes.Fix;
import org.lda.dsl.ide.fixes.Fixes;
import org.lda.dsl.ide.formatting.Formatter;
import org.lda.dsl.ide.highlighting.Highlighter;
import org.lda.dsl.ide.navigation.Hovers;
import org.lda.dsl.ide.results.LatexLines;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Edit;
import org.lda.dsl.text.Range;
import org.lda.tests.support.Lda;
import org.lda.tests.support.LongCommand;
import org.lda.tests.support.Marked;

/** Editing among many integrals, whose powers are single tokens. */
class LongCommandTest {
    private static final int MIDDLE = LongCommand.TEXT.indexOf("B(3,1)", LongCommand.TEXT.length() / 2);

    private static String withMiddle(String integral) {
        return Edit.apply(LongCommand.TEXT, List.of(new Edit(new Range(MIDDLE, MIDDLE + 6), integral)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"z*B(3,1)", "B(3,1,1)", "B(3,s)", "B(3,1) /* , ( ; */, B(1)", "(s + 1)*B(3, 1)"})
    void thePreviewKeepsTheErrorsOfFarIntegrals(String integral) {
        SourceFile before = SourceFile.of(LongCommand.TEXT.replace(" by B", ", B(1,1,1) by B"));
        String edited = withMiddle(integral).replace(" by B", ", B(1,1,1) by B");
        assertEquals(
                Set.copyOf(SourceFile.of(edited).diagnostics()),
                Set.copyOf(Focus.preview(before, edited).orElseThrow()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"|B(3,1)", "s*|", "(1 + |", "B(3,|1)", "B(|", "B(3,1) |"})
    void assistReadsFewIntegralsAndOffersTheSame(String marked) {
        Marked whole = Marked.of(withMiddle(marked));
        SourceFile focus = Focus.on(whole.file().text(), whole.caret()).file();
        assertTrue(focus.text().split("B", -1).length < 12);
        assertEquals(Completions.at(whole.file(), whole.caret()), Completions.at(focus, whole.caret()));
    }

    @Test
    void insideThePowersNothingIsOfferedButAroundThemIs() {
        SourceFile file = Focus.on(LongCommand.TEXT, MIDDLE).file();
        assertEquals(List.of(), Completions.at(file, MIDDLE + 4));
        Marked after = Marked.of(LongCommand.FAMILY + "reduce B(3,1) |");
        assertTrue(Completions.at(after.file(), after.caret()).stream()
                .anyMatch(proposal -> proposal.text().startsWith("by")));
        assertTrue(
                Completions.at(file, MIDDLE).stream().anyMatch(proposal -> proposal.kind() == Proposal.Kind.FUNCTION));
    }

    @Test
    void anIntegralIsExplainedFormattedAndReduced() {
        SourceFile file = SourceFile.of(LongCommand.TEXT);
        assertTrue(Hovers.at(file, MIDDLE).orElseThrow().endsWith("Sector 3. Dots: 2. Rank: 0."));
        assertTrue(Edit.apply(file.text(), Formatter.edits(file)).contains("B(1, -4),\n    B(2, -4),"));
        Fix fix = Fixes.at(file, new Range(MIDDLE + 3, MIDDLE + 3)).get(0);
        String value = Lda.answer(LongCommand.FAMILY + "reduce B(3, 1) by B;", -1)
                .values()
                .get(0);
        assertEquals(withMiddle(value), Edit.apply(file.text(), fix.edits().apply(Lda::answer)));
    }

    @Test
    void aLineIsColouredAsInTheWholeText() {
        String text = "// /* no\nreduce 1 /* a\n2 /* b\n3 */ 4 /* c */\n5 /* open\n6";
        Highlighter highlighter = Highlighter.of(SourceFile.of(text));
        List<Highlighter.Span> all = highlighter.spans(text, new Range(0, text.length()));
        for (int start = 0; start < text.length(); start++) {
            int from = start;
            assertEquals(
                    all.stream().filter(span -> span.range().end() > from).toList(),
                    highlighter.spans(text, new Range(from, text.length())));
        }
    }

    @Test
    void aCoefficientTooLongToTypesetKeepsItsSignAndItsMaster() {
        String formula = "F(2) = \\frac{" + "s + ".repeat(500) + "1}{d}\\,F(1, 0)";
        assertEquals(
                List.of("F(2)", "=\\;\\textrm{[see the Text tab]}\\,F(1, 0)"),
                LatexLines.of(Printed.of("", List.of(new Printed.Entry("", formula, List.of()))))
                        .get(0)
                        .pieces());
    }
}
