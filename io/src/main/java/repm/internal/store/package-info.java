/** Files: reading and writing them safely, with checksums, and the bytes of text and numbers in them. */
@NullMarked
package repm.internal.store;

import org.jspecify.annotations.NullMarked;
