package org.lda.tests.printing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Ranking;
import org.lda.tests.support.Lda;
import org.lda.tests.support.RandomSystems;

class PrinterTest {
    @Property(seed = "1", tries = 200)
    void whatIsPrintedReadsBackUnchanged(@ForAll long seed, @ForAll boolean factored) {
        RandomSystems random = new RandomSystems(seed);
        DifferenceRing ring = random.system().ring();
        LinearPolynomial polynomial = random.expression()
                .times(random.coefficient().times(random.coefficient().inverse()))
                .plus(random.expression().times(random.coefficient()));
        Printer plain = Printer.plain(ring, Ranking.standard(ring));
        String text = (factored ? plain.factoring() : plain).linear(polynomial).text();
        String clauses = "indices " + String.join(",", ring.indices()) + "; functions "
                + String.join(",", ring.functions()) + "; parameters a;";
        assertEquals(List.of(polynomial), Lda.polynomials(clauses, text + ";"), text);
    }

    @Test
    void aFactorOfHighDegreeIsLeftWholeBesideTheLinearOnes() {
        LinearSystem system =
                Lda.system("indices n; functions f; parameters a, b;", "(a^100*b^100 + 1)*(n^2 - 1)*a^900*f(n);");
        assertEquals(
                "a^900*(n - 1)*(n + 1)*(a^100*b^100 + 1)*f(n)",
                Printer.plain(system.ring(), system.ranking())
                        .factoring()
                        .linear(system.equations().get(0))
                        .text());
    }

    @Test
    void signsUnitsAndBracketsAreAsOneWouldWriteThem() {
        LinearSystem system = Lda.system(
                "indices n; functions f; parameters a;",
                "f(n)/a^2 - f(n+4) + (2 - 2*n^2)*f(n+3) + f(n+2)/(2*a) + (n^2 + 2*n + 1)*f(n+1)/(a*n + a^2);");
        assertEquals(
                "-f(n+4) - 2*(n - 1)*(n + 1)*f(n+3) + 1/(2*a)*f(n+2) + (n + 1)^2/(a*(n + a))*f(n+1) + 1/a^2*f(n)",
                Printer.plain(system.ring(), system.ranking())
                        .factoring()
                        .linear(system.equations().get(0))
                        .text());
    }
}
