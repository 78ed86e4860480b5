/** Data sets, generated genomes and side-by-side measurements. Never shipped. */
@NullMarked
package repm.bench;

import org.jspecify.annotations.NullMarked;
