/** The library's API, which starts at {@code Repm}. Everything in {@code repm.internal} may change in any release. */
@NullMarked
package repm;

import org.jspecify.annotations.NullMarked;
