/** Rows of results: their columns, their order, and reading them back. */
@NullMarked
package repm.internal.report.table;

import org.jspecify.annotations.NullMarked;
