/** Compares two stretches of the text with errors allowed, a word of letters at a time. */
@NullMarked
package repm.internal.scan.align;

import org.jspecify.annotations.NullMarked;
