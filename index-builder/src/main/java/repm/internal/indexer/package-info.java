/** Builds an index: plans it, drives the suffix sorter, journals its progress and verifies the result. */
@NullMarked
package repm.internal.indexer;

import org.jspecify.annotations.NullMarked;
