package org.lda.tests.sequences;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lda.engine.sequences.Expression.base;
import static org.lda.engine.sequences.Expression.binomial;
import static org.lda.engine.sequences.Expression.factorial;
import static org.lda.engine.sequences.Expression.index;
import static org.lda.engine.sequences.Expression.number;
import static org.lda.engine.sequences.Expression.parameter;
import static org.lda.engine.sequences.Expression.pochhammer;
import static org.lda.engine.sequences.Expression.qBinomial;
import static org.lda.engine.sequences.Expression.qPochhammer;
import static org.lda.engine.sequences.Expression.sum;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.sequences.ClosedForm;
import org.lda.engine.sequences.Expression;
import org.lda.engine.sequences.FormulaException;
import org.lda.engine.sequences.Recurrence;
import org.lda.engine.sequences.Sequence;

/** The Java API for sequences, against textbook values, the language, and terms that are computed directly. */
class SequenceApiTest {
    private static final Expression N = index("n");
    private static final Expression K = index("k");
    private static final Expression J = index("j");
    private static final Expression A = parameter("a");
    private static final Expression X = parameter("x");
    private static final Expression Q = base("q");
    private static final Expression ONE = number(1);

    private static Expression upToN(Expression summand) {
        return sum(summand, K, number(0), N);
    }

    private static Sequence of(Expression formula) {
        return Sequence.of("s", N, formula);
    }

    private static BigFraction at(Expression expression, int n) {
        return Classics.explicit(expression.toString(), n);
    }

    static List<Expression> formulas() {
        return List.of(
                upToN(binomial(N, K).times(X.pow(K))),
                upToN(binomial(A, K).times(binomial(X, N.minus(K)))),
                upToN(binomial(N, K).dividedBy(N.minus(K).plus(1))),
                upToN(number(-1).pow(K).dividedBy(factorial(K).times(factorial(N.minus(K.times(2)))))),
                upToN(sum(binomial(K, J), J, number(0), K).times(K)).minus(sum(J, J, ONE, N)),
                sum(binomial(N.minus(K), K), K, number(0), N.dividedBy(2)),
                pochhammer(A, N).dividedBy(N.minus(3)),
                upToN(binomial(N, K)).minus(number(2).pow(N)),
                upToN(qBinomial(N, K, Q)
                        .times(Q.pow(K.times(K.minus(1)).dividedBy(2)))
                        .times(X.pow(K))),
                Q.pow(N.pow(2).negate()).times(qPochhammer(A, Q.pow(2), N)),
                sum(qBinomial(N.minus(K), K, Q).times(Q.pow(K.pow(2))), K, number(0), N.dividedBy(2)));
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void agreesWithTheLanguageAndWithTheTerms(Expression formula) {
        ClosedForm closed = of(formula).closedForm();
        Recurrence recurrence = closed.recurrence();
        JsonObject language = Classics.result(Classics.SYSTEM + "recurrence s(n) = " + formula + " in S;");
        assertEquals(language.get("order").getAsInt(), recurrence.order());
        assertEquals(language.get("from").getAsInt(), recurrence.from());
        List<String> coefficients = Classics.strings(language, "coefficients");
        for (int shift = 0; shift <= recurrence.order(); shift++) {
            assertEquals(
                    Classics.explicit(coefficients.get(shift), 7),
                    at(recurrence.coefficients().get(shift), 7));
        }
        List<String> terms = Classics.strings(language, "terms");
        assertEquals(terms.size(), recurrence.firstTerms().size());
        for (int n = 0; n < terms.size(); n++) {
            assertEquals(
                    terms.get(n).equals("undefined") ? Optional.empty() : Optional.of(at(formula, n)),
                    recurrence.firstTerms().get(n).map(term -> at(term, 0)));
        }
        Direct printed =
                new Direct(recurrence.toString().replaceFirst(" = 0 for .*", ""), Map.of("s", n -> at(formula, n)));
        Classics.assertHoldsFrom(
                (int) recurrence.from(), n -> printed.at(Direct.with(Classics.POINT, "n", n)), recurrence.toString());

        JsonObject found = Classics.result(Classics.SYSTEM + "closed form s(n) = " + formula + " in S;");
        assertEquals(Classics.strings(found, "value").isEmpty(), closed.value().isEmpty());
        assertEquals(
                Classics.strings(found, "solutions").size(), closed.solutions().size());
        closed.value()
                .ifPresent(value -> Classics.assertHoldsFrom(
                        (int) closed.from(), n -> at(value, n).subtract(at(formula, n)), closed.toString()));
    }

    @Test
    void findsAperysRecurrenceAndNumbers() {
        Sequence apery = of(upToN(binomial(N, K).times(binomial(N.plus(K), K)).pow(2)));
        assertEquals(
                "no closed form found; (n + 2)^3*s(n+2) - (2*n + 3)*(17*n^2 + 51*n + 39)*s(n+1) + (n + 1)^3*s(n) = 0 for n >= 0",
                apery.closedForm().toString());
        assertEquals(
                Stream.of(1, 5, 73, 1445, 33001)
                        .map(term -> Optional.of(number(term)))
                        .toList(),
                apery.recurrence().firstTerms().subList(0, 5));
        assertEquals(Optional.of(number(13_657_436_403_073L)), apery.term(10));
    }

    @Test
    void aResultSaysWhatItAssumesAndCanBeUsedAgain() {
        Expression formula = upToN(binomial(N, K).times(X.pow(K)));
        ClosedForm closed = of(formula).closedForm();
        assertEquals("s(n) = (x + 1)^n for n >= 0 and generic x", closed.toString());
        assertEquals(
                "s(n) = 0 for n >= 0 and generic x",
                of(formula.minus(closed.value().orElseThrow())).recurrence().toString());
    }

    @Test
    void printsTheBracketsThatAFormulaNeeds() {
        assertEquals("n - (k - 1)", N.minus(K.minus(1)).toString());
        assertEquals(
                "n/(2*k)/(1/a)",
                N.dividedBy(K.times(2)).dividedBy(ONE.dividedBy(A)).toString());
        assertEquals(
                "(-2)^(n^2) - (a^n)^(-1)",
                number(-2).pow(N.pow(2)).minus(A.pow(N).pow(-1)).toString());
        assertEquals(
                "-1/n + a*(-1)*x",
                ONE.dividedBy(N).negate().plus(A.times(X.negate())).toString());
    }

    @Test
    void aRationalResultMovesToAnyRingByName() {
        DifferenceRing ring = new DifferenceRing(List.of("m"), List.of("f"), List.of("x", "a"));
        Coefficient a = ring.variable("a");
        assertEquals(
                Optional.of(a.times(a.plus(ring.number(1)))
                        .dividedBy(ring.variable("x").pow(2))),
                of(pochhammer(A, N).dividedBy(X.pow(N))).term(2).orElseThrow().toCoefficient(ring));
        assertEquals(Optional.empty(), factorial(A).plus(1).toCoefficient(ring));
        assertEquals(Optional.empty(), X.pow(A).toCoefficient(ring));
        assertRefused("does not declare n", () -> N.toCoefficient(ring));
        assertRefused("'a - a' is zero", () -> ONE.dividedBy(A.minus(A)).toCoefficient(ring));
    }

    private static void assertRefused(String words, Executable use) {
        String message = assertThrows(IllegalArgumentException.class, use).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void wrongUseNamesItsCause() {
        assertRefused("The formula is null", () -> of(null));
        assertRefused("The argument of binomial is null", () -> binomial(N, null));
        assertRefused("The monitor is null", () -> of(N).recurrence(null));
        assertRefused("'q^n' is not a name", () -> parameter("q^n"));
        assertRefused("must be an index, and a is not", () -> Sequence.of("s", A, N));
        assertRefused("must be an index, and k + 1 is not", () -> sum(K, K.plus(1), ONE, N));
        assertRefused("n is both an index and a parameter", () -> of(parameter("n")));
        assertRefused("The name a is a parameter already", () -> Sequence.of("a", N, A));
        assertRefused("only one base", () -> of(Q.plus(base("p"))));
        assertRefused("The index k is neither", () -> of(sum(K, K, ONE, K)));
        assertRefused("The variable k of 'sum(k, k, 0, n)' is already", () -> of(upToN(upToN(K))));
        assertRefused("no term at -1", () -> of(N).term(-1));
        assertRefused("Expression.base", () -> of(qPochhammer(A, X, N)).recurrence());
    }

    @Test
    void aFormulaIsRefusedAtItsPart() {
        FormulaException pole = assertThrows(
                FormulaException.class, () -> of(upToN(ONE.dividedBy(K))).recurrence());
        assertEquals("1/k", pole.part());
        assertTrue(pole.isUndefined());
        FormulaException beyond =
                assertThrows(FormulaException.class, () -> of(upToN(K.pow(K))).closedForm());
        assertEquals("k^k", beyond.part());
        assertFalse(beyond.isUndefined());
    }

    @Test
    void aLongOrDeepFormulaWorksOrMeetsALimit() {
        Expression wide =
                Stream.generate(() -> N).limit(1_000).reduce(Expression::plus).orElseThrow();
        assertEquals(Optional.of(number(3_000)), of(wide).term(3));
        List<Expression> nested =
                Stream.iterate(N, each -> each.pow(1)).limit(100).toList();
        assertEquals(1, of(nested.get(99)).recurrence().order());
        assertThrows(LimitExceededException.class, () -> nested.get(99).pow(1));
        assertThrows(LimitExceededException.class, () -> of(N).term(Long.MAX_VALUE));
    }

    @Test
    void aMonitorCancelsInTheMiddleOfTheWork() {
        AtomicInteger asked = new AtomicInteger();
        Monitor impatient = new Monitor() {
            @Override
            public boolean isCancelled() {
                return asked.incrementAndGet() > 5;
            }
        };
        assertThrows(
                CancellationException.class,
                () -> of(upToN(binomial(N, K).pow(3))).recurrence(impatient));
    }
}
