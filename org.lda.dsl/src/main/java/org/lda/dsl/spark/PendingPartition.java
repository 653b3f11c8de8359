package org.lda.dsl.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/**
 * A partition whose results have not all arrived. If its tasks or their results overfill a message, the rest go in
 * another.
 */
final class PendingPartition {
    private final IntFunction<? extends Serializable> taskFactory;
    private final int end;

    /** A task can be made only once, so it is kept until its result has come. */
    private final List<Serializable> unanswered = new ArrayList<>();

    private int first;

    PendingPartition(Partitioner.Partition partition, IntFunction<? extends Serializable> taskFactory) {
        this.taskFactory = taskFactory;
        first = partition.from();
        end = partition.to();
    }

    boolean isAnswered() {
        return first == end;
    }

    byte[] nextMessage() {
        return Messages.fill(end - first, position -> {
            if (position == unanswered.size()) {
                unanswered.add(taskFactory.apply(first + position));
            }
            return unanswered.get(position);
        });
    }

    /** Takes the results of the first tasks of the last message. */
    void deliver(List<Object> results, ObjIntConsumer<Object> receiver) {
        unanswered.subList(0, results.size()).clear();
        results.forEach(result -> receiver.accept(result, first++));
    }
}
