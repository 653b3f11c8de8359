/**
 * The mathematics of LDA, without Xtext or Eclipse. The foundations are {@code algebra}, {@code factoring},
 * {@code parallel} and {@code checkpoint}. The methods are {@code modular}, {@code involutive}, {@code quotient},
 * {@code bases}, {@code solving} and {@code real}. The subjects are {@code feynman}, {@code schemes} and
 * {@code sequences}. This package holds what all of them need, above all the {@code Meter} of work. Whatever is marked
 * {@code Internal} is no part of the API.
 */
package org.lda.engine;
