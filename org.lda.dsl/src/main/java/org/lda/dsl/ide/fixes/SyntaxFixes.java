package org.lda.dsl.ide.fixes;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.lda.dsl.ide.analysis.Focus;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.source.Tokens;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Edit;
import org.lda.dsl.text.Range;

/** Small repairs of a syntax error. Each is tried on the statement, and offered if the parser then gets further. */
record SyntaxFixes(SourceFile file, Range error) {
    /** Maps signs from other programs' languages to LDA's. */
    private static final Map<String, String> FOREIGN =
            ImmutableMap.of("#", "//", "%", "//", ":=", "=", ":", ";", "\\", "");

    /** An equation with a second = may lack a semicolon at the end of one of this many lines before it. */
    private static final int LINES_SEARCHED = 4;

    List<Fix> all() {
        List<Map.Entry<String, Edit>> candidates = new ArrayList<>();
        int before = endOfCodeBefore(error.start());
        boolean isOnNewLine = file.lines().lineOf(before) < file.lines().lineOf(error.start());
        for (String sign : isOnNewLine ? List.of(";", ",", "*") : List.of("*", ",", ";")) {
            boolean fillsGap = sign.equals("*")
                    && !isOnNewLine
                    && file.text().substring(before, error.start()).isBlank();
            candidates.add(Map.entry(
                    "Insert '" + sign + "'", new Edit(new Range(before, fillsGap ? error.start() : before), sign)));
        }
        for (int lines = 0, end = error.start();
                lines < LINES_SEARCHED && file.text().startsWith("=", error.start());
                lines++) {
            end = endOfCodeBefore(file.lines().lineStart(end));
            candidates.add(
                    Map.entry("Insert ';' at the end of line " + file.lines().lineOf(end), Edit.insertion(end, ";")));
        }
        new TreeMap<>(FOREIGN)
                .forEach((foreign, own) -> IntStream.of(error.start(), error.start() - 1)
                        .filter(start -> file.text().startsWith(foreign, start))
                        .forEach(start -> candidates.add(Map.entry(
                                own.isEmpty()
                                        ? "Remove '" + foreign + "'"
                                        : "Change '" + foreign + "' to '" + own + "'",
                                new Edit(new Range(start, start + foreign.length()), own)))));
        int close = file.text().indexOf("*)", error.start());
        if (file.text().startsWith("(*", error.start() - 1) && close > 0) {
            candidates.add(Map.entry(
                    "Change to a /* */ comment",
                    new Edit(
                            new Range(error.start() - 1, close + 2),
                            "/" + file.text().substring(error.start(), close + 1) + "/")));
        }
        // Only the repairs that take the parser furthest are offered.
        Map<Integer, List<Fix>> byReach = candidates.stream()
                .distinct()
                .collect(Collectors.groupingBy(
                        candidate -> reach(candidate.getValue()),
                        Collectors.mapping(
                                candidate -> Fix.immediate(candidate.getKey(), candidate.getValue()),
                                Collectors.toList())));
        int best = Collections.max(byReach.keySet());
        return best > error.end() ? byReach.getOrDefault(best, List.of()) : List.of();
    }

    /** Finds the next syntax error after the edit is applied, as an offset in the text before the edit. */
    private int reach(Edit edit) {
        int growth = edit.replacement().length() - edit.range().length();
        int from = file.lines().lineStart(edit.range().start());
        return Focus.on(
                        Edit.apply(file.text(), List.of(edit)),
                        Math.max(0, edit.range().start() - 1))
                .file()
                .diagnostics()
                .stream()
                .filter(diagnostic -> diagnostic.code().equals(Codes.SYNTAX)
                        && diagnostic.range().start() >= from)
                .mapToInt(diagnostic -> diagnostic.range().start() - growth)
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    private int endOfCodeBefore(int offset) {
        int end = offset;
        for (Optional<ILeafNode> token = Tokens.at(file, end - 1);
                token.filter(ILeafNode::isHidden).isPresent();
                token = Tokens.at(file, end - 1)) {
            end = token.orElseThrow().getTotalOffset();
        }
        return end;
    }
}
