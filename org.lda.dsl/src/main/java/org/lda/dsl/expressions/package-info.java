/**
 * Gives the expressions of a file their exact values in a ring, within limits on size and work. Start from {@code
 * Evaluator}. A piece of text without a meaning throws a {@code Refusal}, and {@code Problems} collects those.
 */
package org.lda.dsl.expressions;
