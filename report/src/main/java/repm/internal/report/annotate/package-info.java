/** Compares repeats with known features. */
@NullMarked
package repm.internal.report.annotate;

import org.jspecify.annotations.NullMarked;
