/** What the commands and the library share: finding or building an index, and dividing the memory. */
@NullMarked
package repm.internal.job;

import org.jspecify.annotations.NullMarked;
