/** What a job may use and must give back: memory, threads, and native code. */
@NullMarked
package repm.internal.resources;

import org.jspecify.annotations.NullMarked;
