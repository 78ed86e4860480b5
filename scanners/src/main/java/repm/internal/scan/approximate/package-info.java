/** REPuter's exhaustive search for pairs with at most K mismatches or edits. */
@NullMarked
package repm.internal.scan.approximate;

import org.jspecify.annotations.NullMarked;
