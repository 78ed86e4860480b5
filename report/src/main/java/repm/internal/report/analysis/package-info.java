/** Turns a table into an answer: selection, statistics, coverage and masking. */
@NullMarked
package repm.internal.report.analysis;

import org.jspecify.annotations.NullMarked;
