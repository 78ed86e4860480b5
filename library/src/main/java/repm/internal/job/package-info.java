/** What all jobs share: their workspace, finding or building an index, and the checks of what was asked for. */
@NullMarked
package repm.internal.job;

import org.jspecify.annotations.NullMarked;
