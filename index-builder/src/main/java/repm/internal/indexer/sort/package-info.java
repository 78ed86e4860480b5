/** Sorts all suffixes in independent partitions and writes their cells. */
@NullMarked
package repm.internal.indexer.sort;

import org.jspecify.annotations.NullMarked;
