package org.lda.dsl.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lda.dsl.text.Range;

/**
 * One proposal of content assist.
 *
 * @param replaced the part of the word that has been typed so far
 * @param stops the places that Tab visits, relative to the start of the text
 */
public record Proposal(Kind kind, String label, String detail, Range replaced, String text, List<Range> stops) {
    /** Proposals are listed in the order of their kinds. */
    public enum Kind {
        FUNCTION,
        SYMBOL,
        DECLARATION,
        TEMPLATE,
        KEYWORD
    }

    private static final Pattern STOP = Pattern.compile("«(.*?)»");

    /** Makes a proposal from a pattern in which each place that Tab visits is enclosed in « and ». */
    static Proposal of(Kind kind, String label, String detail, Range replaced, String pattern) {
        StringBuilder text = new StringBuilder();
        List<Range> stops = new ArrayList<>();
        Matcher stop = STOP.matcher(pattern);
        while (stop.find()) {
            stop.appendReplacement(text, "$1");
            stops.add(new Range(text.length() - stop.group(1).length(), text.length()));
        }
        return new Proposal(kind, label, detail, replaced, stop.appendTail(text).toString(), List.copyOf(stops));
    }
}
