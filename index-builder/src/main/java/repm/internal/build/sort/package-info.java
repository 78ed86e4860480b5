/** Sorts all suffixes in independent partitions and writes their cells. */
@NullMarked
package repm.internal.build.sort;

import org.jspecify.annotations.NullMarked;
