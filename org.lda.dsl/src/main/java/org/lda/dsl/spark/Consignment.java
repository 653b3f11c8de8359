package org.lda.dsl.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/** The tasks of one portion on their way. If they or their results overfill a parcel, the rest go in another. */
final class Consignment {
    private final IntFunction<? extends Serializable> maker;
    private final int end;

    /** A task can be made only once, so it is kept until its result has come. */
    private final List<Serializable> unanswered = new ArrayList<>();

    private int first;

    Consignment(Portions.Portion portion, IntFunction<? extends Serializable> maker) {
        this.maker = maker;
        first = portion.from();
        end = portion.to();
    }

    boolean isAnswered() {
        return first == end;
    }

    byte[] nextParcel() {
        return Parcels.fill(end - first, position -> {
            if (position == unanswered.size()) {
                unanswered.add(maker.apply(first + position));
            }
            return unanswered.get(position);
        });
    }

    /** Takes the results of the first tasks of the last parcel. */
    void deliver(List<Object> results, ObjIntConsumer<Object> receiver) {
        unanswered.subList(0, results.size()).clear();
        results.forEach(result -> receiver.accept(result, first++));
    }
}
