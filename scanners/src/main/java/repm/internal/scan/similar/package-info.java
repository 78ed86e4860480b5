/** Diverged repeats: three ways to find candidates, and the alignment stage that they share. */
@NullMarked
package repm.internal.scan.similar;

import org.jspecify.annotations.NullMarked;
