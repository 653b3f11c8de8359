package org.lda.dsl.answers;

/** What a picture of an answer shows, as plain data, so that it can leave the worker. It holds no polynomial. */
public interface Figure {}
