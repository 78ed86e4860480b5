/** Lists and sorters of any size, which go to disk when they outgrow their budgets. */
@NullMarked
package repm.internal.spill;

import org.jspecify.annotations.NullMarked;
