package org.lda.tests.feynman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.ide.assist.Completions;
import org.lda.dsl.ide.assist.Proposal;
import org.lda.dsl.ide.fixes.Fix;
import org.lda.dsl.ide.fixes.Fixes;
import org.lda.dsl.ide.navigation.Hovers;
import org.lda.dsl.ide.navigation.Occurrences;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Edit;
import org.lda.tests.support.Lda;
import org.lda.tests.support.Marked;

class FamilyLanguageTest {
    private static final String HEAD = "family F { loops k; externals p; parameters s, m; ";
    private static final String BUBBLE = HEAD + "kinematics p^2 = s; propagators k^2 - m; numerators k*p; }\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            kinematics p^2 = s; propagators k^2, k*p; cut 3;           | family               | from 1 to 2
            kinematics p^2 = s; propagators k^2; numerators k*p; cut 2; | family              | D2 is a numerator
            kinematics p^2 = s; propagators k^2, k*p; cut 1, 1;        | duplicate            | already cut
            kinematics p^2 = s; propagators k^2, k*p; sectors 1; cut 2; | family              | every integral would be zero
            kinematics p^2 = s; propagators k^2, k*p, k^2 - m; cut 1, 3; | dependent          | 1, 3 are linearly dependent
            kinematics p^2 = s; propagators k^2, (k+p)^2, 2*k*p + s; cut 1, 2; | dependent    | D3 is zero on the cut
            kinematics p^2 = s; propagators k^2, p^2 - m;              | dependent            | D2 = p^2 - m holds no loop momentum
            kinematics p^2 = s; propagators k^2 - m;                   | too-few-denominators | Add 'numerators k*p;'
            kinematics p^2 = s; propagators k^2 - d, k*p;              | misplaced            | d is the dimension
            propagators k^2 - m, k*p;                                  | missing-kinematics   | do not fix p^2
            kinematics p^2 = s, 2*p*p = m; propagators k^2, k*p;       | kinematics           | says 2*s - m = 0
            kinematics p^2 = s, k*p = m; propagators k^2, k*p;         | kinematics           | loop momentum k
            kinematics p = s; propagators k^2, k*p;                    | kinematics           | equal to a number
            kinematics p^2 = s; propagators (k + m)^2, k*p;            | kinematics           | k stands here without a second
            kinematics p^2 = s; propagators k^2, k*p*p*p/p^2;          | kinematics           | At most two momenta
            kinematics p^2 = s; propagators k^2 + (k*p)^2 - k^2*p^2, k*p; | kinematics        | At most two momenta
            kinematics p^2 = s;                                        | family               | needs its propagators
            kinematics p^2 = s; propagators k^2, k*p; indices a;       | family               | one index for each
            kinematics p^2 = s; propagators k^2, k*p; symmetries on; symmetries off; | duplicate | already says
            """)
    void faultsOfADeclarationAreNamed(String clauses, String code, String words) {
        assertOnlyError(HEAD + clauses + "} masters of F;", code, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            reduce F(1) by F;               | argument-count | takes 2 powers
            reduce F(1, 1) by F;            | numerator      | D2 = k*p is a numerator
            reduce F(1/2, 0) by F;          | argument       | must be an integer
            reduce F(a1, 0) by F;           | misplaced      | system Generic extends F
            reduce p^2*F(1, 0) by F;        | misplaced      | an external momentum
            reduce F(1, 0)^2 by F;          | nonlinear      | linear combinations
            system F extends F {}           | duplicate      | already declared
            masters of F, F;                | duplicate      | named twice
            reduce all with dots 1, dots 2 by F;   | duplicate | already has this bound
            reduce all with rank 1000 by F;        | argument  | from 0 to 999
            reduce F(1, 0) by F at s = 1, s = 2;   | duplicate | already has a value
            reduce F(1, 0) by F at s = 1, m = 2*s; | ambiguous | value of its own
            reduce F(1, 0) by F to order 1 in eps; | unknown-name | as in 'at d = 4 - 2*eps
            reduce F(1, 0) by F at s = 1 to order 1 in s; | misplaced | No coefficient depends on s
            reduce F(1, 0) by F to order 101 in s; | argument  | An order is an integer
            derivative of F(1, 0) in d by F;       | misplaced | other than the dimension: s, m
            system G extends F {} reduce F(a1, a2) by G at s = 1; | misplaced | with 'set'
            """)
    void faultsOfACommandAreNamed(String command, String code, String words) {
        assertOnlyError(BUBBLE + command, code, words);
    }

    private static void assertOnlyError(String text, String code, String words) {
        List<Diagnostic> errors = SourceFile.of(text).diagnostics().stream()
                .filter(Diagnostic::isError)
                .toList();
        assertEquals(List.of(code), errors.stream().map(Diagnostic::code).toList(), errors::toString);
        assertTrue(errors.get(0).message().contains(words), errors::toString);
    }

    private static String fixed(String text, String label) {
        Marked marked = Marked.of(text);
        Fix fix = Fixes.at(marked.file(), marked.selection()).stream()
                .filter(each -> each.label().startsWith(label))
                .findFirst()
                .orElseThrow();
        return Lda.valid(Edit.apply(marked.file().text(), fix.edits().apply(Lda::answer)))
                .text();
    }

    @Test
    void aQuickFixAddsNumeratorsAndTheirPowers() {
        assertEquals("""
                family F {
                    loops k, l;
                    propagators k^2 - 1, l^2 - 1;
                    numerators k*l;
                }
                reduce F(2, 1, 0) by F;
                """, fixed("""
                family |F {
                    loops k, l;
                    propagators k^2 - 1, l^2 - 1;
                }
                reduce F(2, 1) by F;
                """, "Add the numerators"));
    }

    @Test
    void aQuickFixAddsKinematics() {
        assertEquals("""
                family F {
                    loops k;
                    externals p;
                    parameters psq;
                    kinematics p^2 = psq;
                    propagators k^2, (k + p)^2;
                }
                """, fixed("""
                family |F {
                    loops k;
                    externals p;
                    propagators k^2, (k + p)^2;
                }
                """, "Add the kinematics"));
    }

    @Test
    void anIntegralIsReplacedByItsNormalForm() {
        assertEquals(
                BUBBLE + "reduce (d - 2)/(2*m)*F(1, 0) by F;", fixed(BUBBLE + "reduce F(|2, 0) by F;", "Replace by"));
    }

    @Test
    void assistOffersMomentaInAFamilyAndIntegralsOutside() {
        Marked inside = Marked.of(HEAD + "propagators |");
        assertEquals(
                List.of("k", "p", "d", "s", "m"),
                Completions.at(inside.file(), inside.caret()).stream()
                        .map(Proposal::text)
                        .toList());
        Marked outside = Marked.of(BUBBLE + "reduce |");
        assertEquals(
                List.of("F(1, 0)", "d", "s", "m", "all", "from"),
                Completions.at(outside.file(), outside.caret()).stream()
                        .map(Proposal::text)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sectors 1;    | F(1, 0)
            sectors 2, 1; | F(0, 1)
            sectors 9;    | F(1, 1)
            """)
    void assistOffersAnIntegralOfTheHighestSector(String clause, String integral) {
        Marked marked =
                Marked.of(HEAD + "kinematics p^2 = s; propagators k^2 - m, (k + p)^2 - m; " + clause + "} reduce |");
        assertEquals(
                integral, Completions.at(marked.file(), marked.caret()).get(0).text());
    }

    @Test
    void theHoverOfAnIntegralSpellsItOut() {
        Marked marked = Marked.of(BUBBLE + "reduce |F(3, -1) by F;");
        assertEquals("""
                family F: the integral over k of 1/(D1^a1 ...), with
                  D1 = k^2 - m, power 3
                  D2 = k*p (a numerator), power -1
                Sector 1. Dots: 2. Rank: 1.""", Hovers.at(marked.file(), marked.caret()).orElseThrow());
    }

    @Test
    void renamingAFamilyReachesItsIntegrals() {
        Marked marked = Marked.of(BUBBLE + "reduce F(3, -1) by |F;");
        assertEquals(
                3,
                Occurrences.at(marked.file(), marked.caret())
                        .orElseThrow()
                        .all(marked.file())
                        .size());
    }

    @Test
    void aSystemThatExtendsAFamilyAppliesItsSettings() {
        String family = HEAD + "indices a, b; kinematics p^2 = s; propagators k^2 - m, (k + p)^2; }";
        assertEquals(
                2,
                ((List<?>) Lda.result(family + "system G extends F {} masters of G;")
                                .get("value"))
                        .size());
        assertEquals(
                List.of("F(a, b)"),
                Lda.result(family + "system G extends F { set m = 0; } masters of G;")
                        .get("value"));
    }
}
