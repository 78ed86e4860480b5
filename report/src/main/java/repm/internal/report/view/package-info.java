/** The interactive page and the static figures. */
@NullMarked
package repm.internal.report.view;

import org.jspecify.annotations.NullMarked;
