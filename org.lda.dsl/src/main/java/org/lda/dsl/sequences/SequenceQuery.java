package org.lda.dsl.sequences;

import org.lda.dsl.answers.Query;

/** A query on sequences. Once it is answered, the first terms of its system cost little more. */
public interface SequenceQuery extends Query {
    @Override
    default boolean findsMasters() {
        return true;
    }
}
