/** The jobs that read a table, a file for each. */
@NullMarked
package repm.internal.job.table;

import org.jspecify.annotations.NullMarked;
