/**
 * The {@code lda} command. Start from {@code Main}; each subcommand is a class whose name ends in {@code Command}.
 * {@code RunPrinter} shows one run, {@code Watch} repeats it after each save, and {@code ExitStatus} decides the
 * status.
 */
@Internal
package org.lda.dsl.cli;

import org.lda.engine.Internal;
