/** What the scanners share: the pass over the SLB file, its intervals, and the sinks that take results. */
@NullMarked
package repm.internal.scan;

import org.jspecify.annotations.NullMarked;
