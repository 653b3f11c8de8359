package org.lda.dsl.kira;

/** Integrals that a job asks for. */
interface Target {
    /**
     * Returns the command that reduces these integrals. Call it only when the whole job has been read: every command
     * must name all the families of the job, so that all results have the same masters.
     */
    String command();
}
