package org.lda.tests.consistency;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Diagnostic;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.involutive.ExactBasis;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.quotient.Quotient;
import org.lda.tests.support.Lda;

class ConsistencyTest {
    private static final String RING =
            "ring R { indices x, y; operators X, Y; steps h, h; functions u, v; sources f; parameters h, a; } ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (X + 1/X + Y + 1/Y - 4) @ u(x, y) = h^2*f(x, y);    | diff(u, x, 2) + diff(u, y, y) = f;  | strong       | saturated
            (X + 1/X + Y + 1/Y - 4) @ u(x, y) = f(x, y);        | diff(u, x, 2) + diff(u, y, y) = f;  | inconsistent | foreign-equation
            (X - 1) @ u(x, y) = 2*h;                            | diff(u, x) = 2;                     | strong       | saturated
            (X - 1) @ u(x, y) = 2*h;                            | diff(u, x) = 3;                     | inconsistent | foreign-equation
            (X - 1) @ u(x, y) = a*h*u(x, y); set a = 2;         | diff(u, x) = a*u;                   | strong       | saturated
            (X - 1) @ u(x, y);                                  | diff(u, x); diff(u, y);             | inconsistent | missing-equation
            (X - 1) @ u(x, y) = h*u(x, y); (X - 1) @ u(x, y) = h*u(x+1, y); | diff(u, x) = u;         | weak         | foreign-consequence
            (X - 1) @ u(x, y) = x*h^2*u(x, y);                  | diff(u, x) = x*u;                   | strong       | independent-limits
            (X - 1) @ u(x, y) = x*h^2;                          | diff(u, x) = x;                     | strong       | independent-limits
            (X - 1) @ u(x, y) = x*h*u(x, y);                    | diff(u, x) = x*u;                   | inconsistent | foreign-equation
            x*(X - 1) @ u(x, y) = u(x, y); y*(Y - 1) @ u(x, y) = u(x, y); | x*diff(u, x) = u; y*diff(u, y) = u; | strong | same-leaders
            (X - 1) @ u(x, y) = y*h^2*u(x, y); (Y - 1) @ u(x, y) = x*h^2*u(x, y); | diff(u, x) = y*u; diff(u, y) = x*u; | weak | foreign-consequence
            x*((X-1)*(Y+1) + (Y-1)^2) @ u(x, y); (X^2 - 1) @ u(x, y); | diff(u, x);                   | weak         | foreign-consequence
            x*(X - 1/X) @ u(x, y); (Y - 1/Y)*(X + 1) @ u(x, y); (X - 1)*(Y + 1)^2 @ u(x, y); | diff(u, x); diff(u, y); | strong | exact-solutions
            """)
    void verdictsComeWithTheirReasons(String scheme, String pde, String verdict, String reason) {
        Map<String, Object> result =
                Lda.result(RING + "system S in R {" + scheme + "} pde S in R {" + pde + "} consistency of S with S;");
        assertEquals(List.of(verdict, reason), List.of(result.get("value"), result.get("reason")));
        assertEquals(verdict.equals("weak") || verdict.equals("inconsistent"), result.containsKey("witness"));
    }

    @ParameterizedTest
    @CsvSource({"hidden-limit, uyy", "stokes, pyyyy"})
    void theWitnessesAreTheKnownOnes(String name, String witness) throws IOException {
        Object found = Lda.result(Files.readString(Lda.CASES.resolve("toolbox/" + name + ".lda")))
                .get("witness");
        assertEquals(List.of(witness), LimitTest.plain(List.of(found)));
    }

    /** Janet's example: its solutions form a space of dimension 12. */
    @Test
    void theDifferentialBasisObeysTheProductRule() {
        LinearSystem janet =
                Lda.system("indices x, y, z; functions u;", "u(x, y, z+2) + y*u(x+2, y, z); u(x, y+2, z);");
        assertEquals(
                12,
                new Quotient(ExactBasis.differential(janet, Monitor.NONE), List.of())
                        .masters()
                        .size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            pde P in R { u(x+1, y); }                                             | has no shifts
            pde P in R { X @ u; }                                                 | has no shifts
            pde P in R { diff(u, a); }                                            | A coordinate belongs here
            pde P in R { diff(u); }                                               | expression and coordinates
            system S in R { diff(u(x, y), x); }                                   | diff belongs in a pde
            pde P in R { h*u; } system S in R {} consistency of S with P;         | holds a step
            system S in R { set h = 1/10; } limit of S;                           | cannot tend to zero
            ring Q { indices n; functions g; } system S in Q {} limit of S;       | add 'steps h;'
            ring Q { indices n; functions g; parameters h; steps h, h; }          | one step for each index
            ring Q { indices n; functions g; parameters h; steps n*h; }           | uniform
            system S in R { bound 2.5; }                                          | whole number
            system S in R {} eliminate h from S;                                  | Only functions
            system S in R { vanish a^j @ u(x, y) for all j; }                     | A shift operator belongs here
            """)
    void faultsAreNamed(String text, String words) {
        List<Diagnostic> errors = SourceFile.of(RING + text).diagnostics().stream()
                .filter(Diagnostic::isError)
                .toList();
        assertTrue(errors.size() == 1 && errors.get(0).message().contains(words), errors::toString);
    }
}
