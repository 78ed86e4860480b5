/** Reads files as people have them: compressed or not, in any of the sequence formats. */
@NullMarked
package repm.internal.input;

import org.jspecify.annotations.NullMarked;
