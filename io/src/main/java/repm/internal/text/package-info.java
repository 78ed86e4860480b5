/** The packed text of the genomes, with its records, wildcards and extra orientations. */
@NullMarked
package repm.internal.text;

import org.jspecify.annotations.NullMarked;
