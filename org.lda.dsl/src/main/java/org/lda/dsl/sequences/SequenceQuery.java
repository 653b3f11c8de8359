package org.lda.dsl.sequences;

import org.lda.dsl.answers.Query;

/** A query on sequences. The first terms of its system cost little beside it. */
public interface SequenceQuery extends Query {
    @Override
    default boolean findsMasters() {
        return true;
    }
}
