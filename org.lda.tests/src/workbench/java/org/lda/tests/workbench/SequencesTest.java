package org.lda.tests.workbench;

import static org.lda.tests.workbench.Screen.await;
import static org.lda.tests.workbench.Screen.awaitEqual;

import java.util.List;
import org.junit.jupiter.api.Test;

class SequencesTest extends WorkbenchCase {
    @Test
    void aRunShowsFirstTermsAndWhatIsMissingBesideTheSystems() throws Exception {
        Editor editor = open("""
                ring R { indices n; functions f; }

                system Fibonacci in R {
                    f(n+2) = f(n+1) + f(n);
                    f(0) = 0; f(1) = 1;
                }

                system Open in R {
                    f(n+2) = 2*f(n);
                    f(0) = 1;
                }

                reduce f(50) by Fibonacci;
                reduce f(5) by Open;
                recurrence s(n) = f(2*n) in Fibonacci;
                closed form s(n) = sum(binomial(n, k)^2, k, 0, n) in R;
                """);
        editor.run();
        await(editor::hints, hints -> !hints.isEmpty());
        editor.awaitRunsOver();
        awaitEqual(
                List.of(
                        "system Fibonacci in R { ⇒ first terms: f(0), f(1), ... = 0, 1, 1, 2, 3, 5, 8, 13, ...",
                        "system Open in R { ⇒ needs f(1): f(0), f(1), ... = 1, f(1), 2, 2*f(1), 4, 4*f(1), 8, 8*f(1), ...",
                        "reduce f(50) by Fibonacci; ⇒ = 12586269025",
                        "reduce f(5) by Open; ⇒ = 4*f(1)",
                        "recurrence s(n) = f(2*n) in Fibonacci; ⇒ order 2, for n >= 0: s(n+2) - 3*s(n+1) + s(n) = 0 [first terms 0, 1, 3, 8, 21, 55, 144, 377]",
                        "closed form s(n) = sum(binomial(n, k)^2, k, 0, n) in R; ⇒ for n >= 0: s(n) = factorial(2*n)/factorial(n)^2"),
                editor::hints);
        editor.select("recurrence |s(n)");
    }
}
