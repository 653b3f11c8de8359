/**
 * What all commands have in common. A command is lowered to a {@code Query}, which computes an {@code Answer}; the
 * text, the JSON, the editor and the exports render that. Start from {@code Query}. The package also holds the answers
 * that several kinds of command share.
 */
package org.lda.dsl.answers;
