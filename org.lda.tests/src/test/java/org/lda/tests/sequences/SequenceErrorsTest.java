package org.lda.tests.sequences;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.tests.support.Cli;

class SequenceErrorsTest {
    private static void assertError(String file, String code, String words) {
        Cli run = Classics.run(file, "--format", "json");
        List<JsonObject> errors = run.json().getAsJsonArray("diagnostics").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(each -> each.get("severity").getAsString().equals("error"))
                .toList();
        assertEquals(
                List.of(code),
                errors.stream().map(error -> error.get("code").getAsString()).toList(),
                run.out());
        assertTrue(errors.get(0).get("message").getAsString().contains(words), run.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sum(binomial(n, k^2), k, 0, n)        | unsupported    | 'binomial(n, k^2)' has an argument that is not linear
            sum(k^k, k, 1, n)                     | unsupported    | 'k^k' has an index in both
            2^(n^2)                               | unsupported    | '2^(n^2)' needs an exponent
            sum(1/(n^2 + k^2 + 1), k, 0, n)       | unsupported    | '1/(n^2 + k^2 + 1)' divides by a polynomial
            sum(1/f(k), k, 1, n)                  | unsupported    | '1/f(k)' divides by a sequence
            sum(f(n - k), k, 0, 2*n)              | unsupported    | 'f(n - k)' takes f at indices that fall below
            sum(k, k, 0, n^2)                     | unsupported    | has a bound that is not linear
            sum(k, k, 0, a)                       | unsupported    | holds a parameter
            sum(qbinomial(n, k, 2), k, 0, n)      | unsupported    | 'qbinomial(n, k, 2)' needs
            sum(1/k, k, 0, n)                     | division       | '1/k' divides by zero
            sum(1/(n - 2*k), k, 0, n)             | division       | '1/(n - 2*k)' divides by zero
            sum(binomial(n, k)/(n - k + 1), k, 0, n + 1) | division | divides by zero
            sum(factorial(n - k), k, 0, 2*n)      | division       | 'factorial(n - k)' is the factorial of a negative
            f(n^2)                                | argument       | not n^2
            f(n/2)                                | argument       | not n/2
            binomial(n)                           | argument-count | as in binomial(n, k)
            sum(n, 3, 0, n)                       | argument       | the name of its variable
            sum(k, k, 0, k)                       | unknown-name   | 'k'
            f(n)^45                               | limit          | the order 40
            1/(n - 5000)                          | limit          | beyond the limit of 2000
            """)
    void aFormulaIsRefusedAtItsPart(String formula, String code, String words) {
        assertError(Classics.SYSTEM + "recurrence s(n) = " + formula + " in S;", code, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            f(n+1) = 2*f(n); f(0) = 1; f(2) = 5;   | reduce f(9) by S;               | contradiction | 'f(n+1) = 2*f(n)' contradicts the initial values and the other equations at n = 1
            f(n+1) = 2*f(n); f(0) = 1; f(50) = 5;  | reduce f(1) by S;               | contradiction | at n = 49
            f(0) = 1; f(0) = 2;                    | reduce f(0) by S;               | contradiction | 'f(0) = 2'
            (n - 3)*f(n+1) = f(n); f(0) = 1;       | reduce f(10) by S;              | contradiction | at n = 3
            (n - 30)*f(n+1) = f(n); f(0) = 1;      | recurrence s(n) = f(n) in S;    | contradiction | at n = 30
            f(n+1) = n*f(n); f(1) = 1;             | reduce f(0) by S;               | contradiction | cannot be continued back
            f(n+1)^2 = f(n); f(0) = 4;             | reduce f(1) by S;               | unsupported   | is not linear in f(1)
            f(n+1) = f(n)^2; f(0) = 2;             | recurrence s(n) = f(n) in S;    | unsupported   | 'f(n+1) = f(n)^2' is not linear
            f(n+1) = f(n);                         | recurrence s(n) = g(n) in S;    | unsupported   | needs a recurrence for g
            f(n+1) = f(n);                         | recurrence f(n) = f(2*n) in S;  | duplicate     | 'f'
            f(n+1) = f(n);                         | recurrence s(q) = f(n) in S;    | misplaced     | 'q' is a parameter
            f(n+1) = f(n);                         | recurrence s(n) = f(n) in T;    | unknown-name  | system or ring 'T'
            f(n+1) = f(n);                         | expand factorial(n) in S;       | misplaced     | factorial belongs to sequences
            f(n+1) = f(n); f(0) = n;               | reduce f(1) by S;               | argument      | cannot depend on it
            f(n+1) = f(n); f(1/2) = 1;             | reduce f(1) by S;               | argument      | not 1/2
            f(n+1) = q^n*f(n);                     | basis of S;                     | unsupported   | needs coefficients that are rational functions
            f(n+1) = 2^n*f(n);                     | reduce f(n+2) by S;             | unsupported   | can give only values at integers
            f(n+1) = sum(f(k), k, 0, n);           | reduce f(2) by S;               | unsupported   | cannot hold a sum
            f(n+1) = f(n); vanish g(n+j) for all j; | reduce f(2) by S;              | unsupported   | do not apply to sequences
            """)
    void aSystemIsRefusedWithItsCause(String equations, String command, String code, String words) {
        assertError(
                "ring R { indices n; functions f, g; parameters q; } system S in R { " + equations + " } " + command,
                code,
                words);
    }

    @Test
    void aCommandOnGenericIndicesSaysThatItLeavesOutInitialValues() {
        Cli run = Classics.run(
                "ring R { indices n; functions f; } system S in R { f(n+1) = f(n); f(0) = 0; } masters of S;");
        assertEquals(0, run.status());
        assertTrue(run.err().contains("leaves out initial values"), run.err());
    }

    @Test
    void theNewWordsStayNames() {
        assertEquals(
                List.of("closed*factorial*sum(recurrence, form)"), Classics.strings(Classics.result("""
                ring R { indices recurrence, form; functions sum, binomial; parameters closed, factorial; }
                system S in R { sum(recurrence+1, form) = closed*factorial*sum(recurrence, form); binomial(recurrence, form); }
                reduce sum(recurrence+1, form) + binomial(recurrence, form+1) by S;"""), "value"));
    }
}
