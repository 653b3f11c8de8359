package org.lda.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.lda.dsl.ide.analysis.Analysis;
import org.lda.dsl.ide.assist.Completions;
import org.lda.dsl.ide.fixes.Fixes;
import org.lda.dsl.ide.navigation.Hovers;
import org.lda.dsl.ide.navigation.Occurrences;
import org.lda.dsl.ide.results.ResultBook;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Range;
import org.lda.tests.support.DamagedTexts;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class HalfTypedTextTest {
    @Property(seed = "1", tries = 500)
    void everyServiceAnswersWithPlacesInsideTheText(@ForAll long seed) {
        String text = DamagedTexts.from(seed);
        Analysis analysis = Analysis.of(SourceFile.of(text));
        SourceFile file = analysis.file();
        List<Range> places = new ArrayList<>(analysis.leadingTerms().marks());
        places.addAll(analysis.folds());
        analysis.outline().forEach(node -> places.add(node.selection()));
        assertEquals(List.of(), new ResultBook().show(file));
        List<Integer> carets = new ArrayList<>(
                new Random(seed).ints(6, 0, text.length() + 1).boxed().toList());
        file.diagnostics().forEach(diagnostic -> carets.add(diagnostic.range().start()));
        for (int caret : carets) {
            Completions.at(file, caret).forEach(proposal -> places.add(proposal.replaced()));
            Occurrences.at(file, caret).ifPresent(name -> places.addAll(name.all(file)));
            Hovers.at(file, caret)
                    .ifPresent(hover -> assertTrue(!hover.isBlank() && !hover.contains("null"), hover + text));
            Fixes.at(file, new Range(caret, caret));
            Fixes.at(file, new Range(caret, Math.min(text.length(), caret + (int) Math.floorMod(seed, 20L))));
        }
        assertTrue(places.stream().allMatch(new Range(0, text.length())::covers), text);
    }

    @Property(seed = "2", tries = 500)
    void formattingChangesOnlySpaceAndOnlyOnce(@ForAll long seed) {
        String text = DamagedTexts.from(seed);
        String formatted = FormatterTest.format(text);
        assertEquals(text.replaceAll("\\s", ""), formatted.replaceAll("\\s", ""));
        assertEquals(codes(text), codes(formatted), formatted);
        assertEquals(formatted, FormatterTest.format(formatted));
    }

    private static List<String> codes(String text) {
        return SourceFile.of(text).diagnostics().stream()
                .map(diagnostic -> diagnostic.code())
                .toList();
    }
}
