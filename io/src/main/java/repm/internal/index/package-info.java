/** The index on disk: its folder, its SLB file and its catalog. */
@NullMarked
package repm.internal.index;

import org.jspecify.annotations.NullMarked;
