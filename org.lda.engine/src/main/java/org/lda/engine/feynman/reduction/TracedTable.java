package org.lda.engine.feynman.reduction;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.algebra.finite.Witness;
import org.lda.engine.checkpoint.Input;
import org.lda.engine.checkpoint.Output;
import org.lda.engine.factoring.FactoredCoefficient;
import org.lda.engine.factoring.FactoredSum;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.modular.reconstruction.OldCheckpoints;
import org.lda.engine.modular.reconstruction.Reconstruction;
import org.lda.engine.modular.trace.Trace;

/**
 * Normal forms whose coefficients are the functions of a trace, and confirmed at a witness.
 *
 * @param masters for each expression, those of its functions
 * @param rows how many relations and expressions went in, which a checkpoint of format 1 depends on
 */
record TracedTable(List<List<Monomial>> masters, Trace trace, Witness witness, int rows) {
    void writeTo(Output out) {
        trace.writeTo(out.each(masters, own -> out.each(own, out::monomial)));
        out.word(witness.field().prime())
                .words(witness.point())
                .words(witness.values())
                .integer(rows);
    }

    static TracedTable read(Input in) {
        return new TracedTable(
                in.list(() -> in.list(in::monomial)),
                Trace.read(in),
                new Witness(new PrimeField(in.word()), in.words(), in.words()),
                in.integer());
    }

    /** The position of the expression to which each function belongs. */
    int[] expressions() {
        return IntStream.range(0, masters.size())
                .flatMap(position -> masters.get(position).stream().mapToInt(master -> position))
                .toArray();
    }

    /** Reconstructs the table. An expression's normal form may be given from an earlier table, which saves time. */
    ProbedTable reconstructed(
            FamilySet families,
            Request request,
            List<Optional<FactoredSum>> earlier,
            RandomPoints random,
            Reconstruction reconstruction) {
        TableProbe probe = TableProbe.of(this, request.point(), random, reconstruction);
        return new ProbedTable(
                Unlucky.retrying(() -> table(families, request, probe.specialised, earlier, random, reconstruction)),
                probe);
    }

    private Table table(
            FamilySet families,
            Request request,
            Optional<SpecialisedTrace> specialised,
            List<Optional<FactoredSum>> earlier,
            RandomPoints random,
            Reconstruction reconstruction) {
        List<List<FactoredCoefficient>> known = IntStream.range(0, masters.size())
                .boxed()
                .flatMap(position -> masters.get(position).stream()
                        .map(master -> earlier.get(position)
                                .map(sum -> sum.coefficientsOf(master))
                                .orElse(List.of())))
                .toList();
        if (specialised.isPresent()) {
            return new SpecialisedTable(this, specialised.get(), random, reconstruction).of(known);
        }
        Family family = families.members().get(0);
        return OldCheckpoints.among(reconstruction.checkpoints())
                .resumeTable(
                        family.denominators(),
                        family.kinematics().products(),
                        request.expressions(),
                        rows,
                        new OldCheckpoints.Functions(() -> trace, witness, reconstruction))
                .map(resumed -> Table.ofExpanded(masters, resumed))
                .orElseGet(() -> Table.ofFactored(
                        masters,
                        reconstruction.functions(
                                trace,
                                witness,
                                function -> known.get(function).stream().findFirst())));
    }
}
