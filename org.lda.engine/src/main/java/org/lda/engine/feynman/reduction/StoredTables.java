package org.lda.engine.feynman.reduction;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.Meter;
import org.lda.engine.checkpoint.Key;
import org.lda.engine.checkpoint.Output;
import org.lda.engine.checkpoint.Store;
import org.lda.engine.factoring.FactoredSum;

/** What a store has for one request: its table, its trace, and the tables of other requests that share targets with it. */
final class StoredTables {
    /** A table, and the hash codes of its expressions. */
    private record Listing(Key table, List<Integer> targets) {}

    private static final String TABLE = "table";
    private static final int MOST_LISTED = 16;

    private final Store store;
    private final Request request;
    private final Key trace;
    private final Key table;
    /** The key of a list of the last tables that differ from this one only in their expressions. */
    private final Key index;

    /** A trace serves every point. */
    StoredTables(Store store, Key families, Request request, boolean isExact) {
        this.store = store;
        this.request = request;
        trace = families.then(
                "trace", out -> out.each(request.basis(), out::linear).each(request.expressions(), out::linear));
        Consumer<Output> setting = out -> out.flag(isExact)
                .each(
                        request.point().stream().toList(),
                        point -> out.each(point.values(), out::coefficient)
                                .each(
                                        point.expansion().stream().toList(),
                                        series -> out.integer(series.variable()).integer(series.order())));
        table = trace.then(TABLE, setting);
        index = families.then("index", out -> setting.accept(out.each(request.basis(), out::linear)));
    }

    Optional<Table> find(Meter meter) {
        if (store.size(table) > 0) {
            meter.advanced("reading the store", 0);
        }
        return store.find(table, TableFormat::read);
    }

    /** Does the computation, and keeps its table if that was costly. */
    ProbedTable keeping(Supplier<ProbedTable> computation, Meter meter) {
        long start = System.nanoTime();
        ProbedTable computed = computation.get();
        if (store.isOn()) {
            meter.advanced("storing", 0);
        }
        if (store.keepIfCostly(table, start, out -> TableFormat.write(out, computed.table()))) {
            List<Listing> all = Stream.concat(
                            Stream.of(new Listing(
                                    table,
                                    request.expressions().stream()
                                            .map(Object::hashCode)
                                            .toList())),
                            listings().stream())
                    .limit(MOST_LISTED)
                    .toList();
            store.keep(
                    index,
                    out -> out.each(all, listing -> {
                        listing.table.writeTo(out);
                        out.integers(listing.targets);
                    }));
        }
        return computed;
    }

    /** Fetches the trace only to check a stored table. The table does not come from it, so its use is not reported. */
    TracedTable traceToCheck(Supplier<TracedTable> computation) {
        return store.peek(trace, TracedTable::read).orElseGet(() -> trace(computation));
    }

    TracedTable trace(Supplier<TracedTable> computation) {
        return store.findOr(trace, TracedTable::read, computation, (out, traced) -> traced.writeTo(out));
    }

    /** What is probably the normal form of each expression, from earlier tables. The reconstruction checks it. */
    List<Optional<FactoredSum>> earlier() {
        Set<Integer> wanted =
                request.expressions().stream().map(Object::hashCode).collect(Collectors.toCollection(HashSet::new));
        Map<Integer, FactoredSum> found = new HashMap<>();
        for (Listing listing : listings()) {
            if (listing.targets.stream().anyMatch(wanted::contains)
                    && store.size(listing.table) < Runtime.getRuntime().maxMemory() / 3
                    && store.peek(listing.table, TableFormat::read).orElse(null) instanceof Table.Factored factored) {
                IntStream.range(0, factored.size())
                        .filter(i -> wanted.remove(listing.targets.get(i)))
                        .forEach(i -> found.put(
                                listing.targets.get(i), factored.sums().get(i)));
                store.noteRecalled("targets");
            }
        }
        return request.expressions().stream()
                .map(expression -> Optional.ofNullable(found.isEmpty() ? null : found.get(expression.hashCode())))
                .toList();
    }

    private List<Listing> listings() {
        return store.peek(index, in -> in.list(() -> new Listing(Key.read(TABLE, in), in.integerList())))
                .orElse(List.of());
    }
}
