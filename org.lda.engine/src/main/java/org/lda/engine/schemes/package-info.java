/**
 * The analysis of finite difference schemes, for Java programs. Start from {@code DifferenceScheme}: its equations are
 * {@code Expression}s, and it answers with a {@code LimitResult}, a {@code ConsistencyResult} or a {@code
 * StabilityResult}. This package is API. The packages below it do the work, for the language too, and are internal.
 */
package org.lda.engine.schemes;
