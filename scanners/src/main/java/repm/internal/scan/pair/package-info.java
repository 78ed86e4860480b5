/** Exact repeats reported as two copies: maximal pairs and maximal unique matches. */
@NullMarked
package repm.internal.scan.pair;

import org.jspecify.annotations.NullMarked;
