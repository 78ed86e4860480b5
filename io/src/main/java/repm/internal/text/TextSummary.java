package repm.internal.text;

import java.util.List;
import java.util.Map;
import repm.internal.input.Fingerprint;
import repm.internal.store.CheckedFile;

/** All that must be known of a packed text to open it, and to tell whether it is still that of its sources. */
public record TextSummary(
        Layout layout, boolean ignoreMasked, List<Fingerprint> sources, Map<TextFile, CheckedFile.Identity> files) {}
