/** Repeats reported as a word with all its copies: maximal, supermaximal, and unique in each of many genomes. */
@NullMarked
package repm.internal.scan.family;

import org.jspecify.annotations.NullMarked;
