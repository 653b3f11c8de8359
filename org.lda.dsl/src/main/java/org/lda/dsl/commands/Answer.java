package org.lda.dsl.commands;

import java.util.Map;
import org.lda.dsl.notation.Printer;

/** What a query computed, ready to be written for a program or for a person. */
public interface Answer {
    /** The keys of the JSON result that belong to this command, with strings, booleans and lists of them. */
    Map<String, Object> fields(Printer printer);

    Display display(Printer printer);
}
