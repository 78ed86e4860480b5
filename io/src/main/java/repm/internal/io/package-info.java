/** Files, scratch space, threads and sorting, all within a memory budget. */
@NullMarked
package repm.internal.io;

import org.jspecify.annotations.NullMarked;
