/**
 * The user's settings, such as the limits of a run. {@code Preferences} has the keys and defaults, and {@code
 * LdaPreferencePage} shows them.
 */
package org.lda.dsl.ui.preferences;
