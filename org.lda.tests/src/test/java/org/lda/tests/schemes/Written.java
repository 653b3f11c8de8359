package org.lda.tests.schemes;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.lda.Command;
import org.lda.dsl.model.Models;
import org.lda.dsl.source.SourceFile;
import org.lda.tests.support.Lda;

/** A scheme in which the letters u, v and w stand for the functions at the indices, and a command on it. */
record Written(String indices, String clauses, String equations, String command) {
    static Written onALine(String equations, String command) {
        return new Written("t, x", "operators T, X; steps tau, h; parameters tau, h, a, k, I;", equations, command);
    }

    static Written inTime(String equations) {
        return new Written("t", "operators T; steps tau; parameters tau, z, k, beta;", equations, "stability of S;");
    }

    String text() {
        return "ring R { indices " + indices + "; functions w, v, u; " + clauses + " } system S in R {"
                + equations.replaceAll("\\b([uvw])\\b(?!\\()", "$1(" + indices + ")") + "} " + command;
    }

    /** The values of some JSON keys, as text. */
    List<String> keys(String... keys) {
        Map<String, Object> result = Lda.result(text());
        return Stream.of(keys).map(key -> String.valueOf(result.get(key))).toList();
    }

    Answer answer() {
        SourceFile file = Lda.valid(text());
        return Lda.outcome(file.program()
                        .query(Models.statements(file.model(), Command.class).get(0))
                        .orElseThrow())
                .answer();
    }

    /** All in one text. */
    String warnings() {
        return answer().warnings().stream().map(Warning::message).collect(Collectors.joining(" "));
    }
}
