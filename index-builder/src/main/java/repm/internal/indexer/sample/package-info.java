/** Sorts a sample of the suffixes, which bounds how deeply any two suffixes must be compared. */
@NullMarked
package repm.internal.indexer.sample;

import org.jspecify.annotations.NullMarked;
