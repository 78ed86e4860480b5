package repm.internal.input;

import java.io.IOException;
import repm.Progress;
import repm.internal.store.Failures;

/**
 * Identifies the bytes of a file.
 *
 * @param checksums CRC-32C in the high half and CRC-32 in the low
 */
public record Fingerprint(long size, long checksums) {
    public static Fingerprint of(Source source) {
        try (RawStream in = new RawStream(source.open(), Progress.SILENT)) {
            return in.drain();
        } catch (IOException e) {
            throw Failures.of("read", source, e);
        }
    }
}
