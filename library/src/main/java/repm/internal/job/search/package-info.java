/** Runs a search: from its inputs to an index, and from a scanner to a table or a callback. */
@NullMarked
package repm.internal.job.search;

import org.jspecify.annotations.NullMarked;
