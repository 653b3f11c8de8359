package org.lda.engine.feynman.reduction;

import java.util.List;
import java.util.stream.Stream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.modular.elimination.BlockSolver;
import org.lda.engine.modular.elimination.SparseRow;

/** The masters that the relations leave, with the preferred ones in the places of the highest that they depend on. */
final class MasterBasis {
    /** The relations, and then the definitions of the preferred masters. */
    final List<SparseRow> rows;

    final MasterRelations relations;

    private final List<Monomial> preferred;
    private final CutMasters masters;
    private final Meter meter;

    /** The relations must cover the sectors of the preferred masters. One that an earlier family's determine gives way to those. */
    MasterBasis(FamilySet families, Identities identities, CutMasters masters, MasterRelations relations, Meter meter) {
        this.preferred = families.preferred();
        this.masters = masters;
        this.relations = relations;
        this.meter = meter;
        for (int i = 0; i < preferred.size(); i++) {
            if (!relations.definitions.containsKey(i)) {
                int family = preferred.get(i).function();
                List<Monomial> dependent = relations
                        .define(
                                i,
                                identities.definition(
                                        preferredKey(i),
                                        LinearPolynomial.term(families.ring().number(1), preferred.get(i))),
                                key -> preferred(key).function() != family)
                        .stream()
                        .map(this::preferred)
                        .toList();
                if (dependent.stream().map(Monomial::function).distinct().count() == 1) {
                    throw new Reduction.DependentException(dependent);
                }
            }
        }
        rows = Stream.concat(relations.rows.stream(), relations.definitions.values().stream())
                .toList();
    }

    /** Below those of all masters. */
    long elementKey(int position) {
        return preferredKey(preferred.size() + position);
    }

    /** Negative if the key is a master's. */
    int element(long key) {
        return key < 0 ? (int) (elementKey(0) - key) : -1;
    }

    /** Negative, so that it belongs to no sector and is eliminated last. */
    private static long preferredKey(int position) {
        return BlockSolver.LABEL - 1 - position;
    }

    /** The masters of all sectors that the relations cover, the simplest first. */
    List<Monomial> all() {
        return Stream.concat(
                        relations.definitions.keySet().stream().map(preferred::get),
                        relations.reachedSectors().stream()
                                .flatMap(sector -> masters.of(sector, meter).masters().keySet().stream())
                                .filter(this::remains)
                                .map(this::master))
                .sorted(Family.ORDER)
                .toList();
    }

    /** Whether it is a master of its sector, or a preferred one. */
    boolean isKept(long key) {
        return key < 0 || masters.isMaster(key);
    }

    Monomial master(long key) {
        Unlucky.unless(key < 0 || remains(key));
        return element(key) >= 0
                ? Request.element(element(key))
                : key < 0 ? preferred(key) : masters.integral(key).orElseThrow(Unlucky::new);
    }

    private boolean remains(long key) {
        return !relations.space.eliminates(key);
    }

    private Monomial preferred(long key) {
        return preferred.get((int) (preferredKey(0) - key));
    }
}
