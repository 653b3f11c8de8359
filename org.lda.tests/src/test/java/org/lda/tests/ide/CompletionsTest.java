package org.lda.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.dsl.ide.analysis.Focus;
import org.lda.dsl.ide.assist.Completions;
import org.lda.dsl.ide.assist.Proposal;
import org.lda.dsl.text.Edit;
import org.lda.tests.support.Lda;
import org.lda.tests.support.Marked;

class CompletionsTest {
    private static final String START = """
            ring Q { indices x; functions u; }
            ring P { indices k, n; functions f; parameters mass; shifts both; }
            ranking K = lex;
            system A in Q { u(x); }
            system B in P { f(k, n); }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        system C in P { f(k, n) = | }        # f(k, n); k; n; mass
        system C in P { | }                  # f(k, n); k; n; mass; set … = …; vanish … for all …; prefer …; bound …
        system C extends A { 2*| }           # u(x); x
        system C in P { ma| }                # mass
        system C in P { f(k, |) }            # k; n
        system C in P { f(k, n) + m| }       # mass
        system C in P { set | }              # mass
        system C in P { vanish | }           # f(k, n)
        system C in P { vanish f(k, n) | }   # for
        system C in P { vanish f(k, n+|) for all j; } # k; n; j
        system C in |                        # Q; P
        system C extends |                   # A; B
        system C in P ranked by |            # K
        reduce | by A;                       # u(x); x
        reduce |                             # f(k, n); k; n; mass
        reduce f(k, n) |                     # by
        masters of |                         # A; B
        ring Z { indices n; f| }             # functions
        ring Z { functions v, w; stages | }  # v; w
        ring Z { indices t, y; sources a(|) } # t; y
        ring Z { indices t, y; functions v; sources a(y); } system C in Z { 2*a| } # a(y)
        stab|                                # stability of …
        ring Z { indices | }                 # ''
        ranking L = position over term, |    # degrevlex; lex
        ja|                                  # janet basis of …; janet table of …
        // ma|                               # ''
        """)
    void proposes(String text, String labels) {
        Marked marked = Marked.of(START + text);
        List<String> actual =
                Completions.at(Focus.on(marked.file().text(), marked.caret()).file(), marked.caret()).stream()
                        .map(Proposal::label)
                        .toList();
        assertEquals(labels, String.join("; ", actual));
    }

    @ParameterizedTest
    @ValueSource(strings = {"|", "system C in P {\n    |\n}"})
    void everyTemplateIsValidAsItIsInserted(String place) {
        Marked marked = Marked.of(START + place);
        List<Proposal> templates = Completions.at(marked.file(), marked.caret()).stream()
                .filter(proposal -> proposal.kind() == Proposal.Kind.TEMPLATE)
                .toList();
        assertEquals(place.length() == 1 ? 28 : 4, templates.size());
        templates.forEach(template ->
                Lda.valid(Edit.apply(marked.file().text(), List.of(new Edit(template.replaced(), template.text())))));
    }
}
