package org.lda.engine.solving;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.checkpoint.Input;
import org.lda.engine.checkpoint.Key;
import org.lda.engine.checkpoint.Output;
import org.lda.engine.checkpoint.Store;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Criterion;
import org.lda.engine.involutive.Leaders;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.involutive.Statistics;

/** A basis whose leading monomials and normal forms are kept. It is completed only if the store lacks something. */
final class StoredBasis implements Basis {
    private record Outline(Leaders leaders, Statistics statistics, boolean isExact) {}

    private final LinearSystem system;
    private final Store store;
    private final Key key;
    private final Function<Monitor, Basis> completion;
    private final Outline outline;
    private @Nullable Basis completed;

    /** The criteria are in the key for the sake of the statistics.  */
    StoredBasis(LinearSystem system, Solver solver, Function<Monitor, Basis> completion, Monitor monitor) {
        this.system = system;
        this.completion = completion;
        store = solver.checkpoints().store();
        key = Key.of(
                "basis",
                out -> write(out, system.ring(), system.ranking())
                        .name(solver.method())
                        .each(new TreeSet<>(solver.criteria()), out::name)
                        .each(system.equations(), out::linear));
        outline = store.findOr(
                key,
                this::read,
                () -> {
                    Basis basis = completed(monitor);
                    return new Outline(basis.leaders(), basis.statistics(), basis.isExact());
                },
                StoredBasis::write);
    }

    @Override
    public LinearSystem system() {
        return system;
    }

    @Override
    public Leaders leaders() {
        return outline.leaders;
    }

    @Override
    public Statistics statistics() {
        return outline.statistics;
    }

    @Override
    public boolean isExact() {
        return outline.isExact;
    }

    @Override
    public Computed normalForms(List<LinearPolynomial> expressions, Monitor monitor) {
        return store.findOr(
                key.then("reduction", out -> out.each(expressions, out::linear)),
                in -> new Computed(in.list(in::linear), in.flag()),
                () -> completed(monitor).normalForms(expressions, monitor),
                (out, forms) -> out.each(forms.polynomials(), out::linear).flag(forms.isExact()));
    }

    private synchronized Basis completed(Monitor monitor) {
        if (completed == null) {
            completed = completion.apply(monitor);
        }
        return completed;
    }

    /** The key holds the names of the functions, because those differ between subgrids, and for the constant 1. */
    static Output write(Output out, DifferenceRing ring, Ranking ranking) {
        return out.name(ring.direction())
                .integer(ring.variableCount())
                .each(ring.functions(), name -> out.bytes(name.getBytes(StandardCharsets.UTF_8)))
                .each(ranking.functionBlocks(), out::integers)
                .each(ranking.indexBlocks(), out::integers);
    }

    private static void write(Output out, Outline outline) {
        Statistics work = outline.statistics;
        out.each(outline.leaders.encoded(), out::monomial)
                .integer(work.elements())
                .integer(work.pending())
                .word(work.prolongations())
                .word(work.reductions())
                .word(work.zeroReductions())
                .word(work.steps())
                .each(
                        new TreeMap<>(work.criteriaHits()).entrySet(),
                        hits -> out.name(hits.getKey()).word(hits.getValue()))
                .flag(outline.isExact);
    }

    private Outline read(Input in) {
        return new Outline(
                new Leaders(system.ring().direction(), system.ranking().ofOperators(), in.list(in::monomial)),
                new Statistics(
                        in.integer(),
                        in.integer(),
                        in.word(),
                        in.word(),
                        in.word(),
                        in.word(),
                        in.list(() -> Map.entry(in.name(Criterion.class), in.word())).stream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey, Map.Entry::getValue, Long::sum, TreeMap::new))),
                in.flag());
    }
}
