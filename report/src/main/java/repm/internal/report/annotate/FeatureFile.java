package repm.internal.report.annotate;

import org.jspecify.annotations.Nullable;
import repm.internal.input.Source;

/**
 * A file of features.
 *
 * @param genome the genome that they are of, a character a byte; null if the names of their records are to tell
 */
public record FeatureFile(Source source, @Nullable String genome) {}
