/** The commands. They wire the other modules together and hold no algorithm. */
@NullMarked
package repm.internal.cli;

import org.jspecify.annotations.NullMarked;
