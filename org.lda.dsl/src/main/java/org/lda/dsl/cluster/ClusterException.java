package org.lda.dsl.cluster;

/** The cluster cannot be used. The message says why, and what to do. */
public final class ClusterException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ClusterException(String message) {
        super(message);
    }
}
