package org.lda.dsl.ide.worker;

import com.google.common.base.Suppliers;
import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.answers.Query;
import org.lda.dsl.formula.Notation;
import org.lda.dsl.ide.results.Listing;
import org.lda.dsl.ide.results.Pages;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.run.Outcome;

/** The worker's tables that are too large to send. One thread adds them while another reads their pages. */
final class LargeTables {
    private record Table(Outcome outcome, Result result, String key, Printed text, Supplier<Printed> latex) {}

    static final String GONE =
            "The engine no longer holds this table, since it was stopped or needed the memory. Run the command again.";

    private static final int PAGE_ENTRIES = 1_000;
    private static final int PAGE_CHARACTERS = 500_000;

    /**
     * The values are soft, because a table that can be computed again must not be the reason why a later run has no
     * memory.
     */
    private final Map<Query, Table> held =
            CacheBuilder.newBuilder().softValues().<Query, Table>build().asMap();

    Optional<Outcome> outcome(Query query) {
        return Optional.ofNullable(held.get(query)).map(Table::outcome);
    }

    /** The whole result, or only its listing if it has normal forms for more than one page. The table is then kept here. */
    Result result(Outcome outcome) {
        Table known = held.get(outcome.query());
        if (known != null) {
            return known.result();
        }
        Printed text = Result.text(outcome);
        int size = text.entries().size();
        List<String> subjects =
                size > 1 ? Notation.TEXT.write(outcome.answer().subjects(Result.printer(outcome))) : List.of();
        if (subjects.size() != size || page(text, 0, size).size() == size) {
            return Result.whole(outcome, text);
        }
        String key = UUID.randomUUID().toString();
        Result result = Result.listed(outcome, text, new Listing(key, List.copyOf(subjects)));
        held.put(
                outcome.query(), new Table(outcome, result, key, text, Suppliers.memoize(() -> Result.latex(outcome))));
        return result;
    }

    Optional<List<Printed.Entry>> read(Pages.Request request) {
        return held.values().stream()
                .filter(table -> table.key().equals(request.key()))
                .findFirst()
                .map(table ->
                        page(request.isLatex() ? table.latex().get() : table.text(), request.from(), request.most()));
    }

    private static List<Printed.Entry> page(Printed display, int from, int most) {
        List<Printed.Entry> page = new ArrayList<>();
        long characters = 0;
        while (page.size() < Math.min(most, PAGE_ENTRIES) && characters < PAGE_CHARACTERS) {
            Printed.Entry entry = display.entries().get(from + page.size());
            page.add(entry);
            characters += entry.formula().length();
        }
        return page;
    }
}
