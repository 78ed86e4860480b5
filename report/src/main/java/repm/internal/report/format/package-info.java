/** Writes rows in each output format. */
@NullMarked
package repm.internal.report.format;

import org.jspecify.annotations.NullMarked;
