/**
 * Runs {@code .lda} text from a Java program. Start from {@link org.lda.dsl.api.LdaRun}.
 *
 * <p>The public types of this package are API, and stay compatible. All other packages under {@code org.lda.dsl} are
 * internal, and may change in any release.
 */
package org.lda.dsl.api;
