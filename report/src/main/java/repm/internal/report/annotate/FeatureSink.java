package repm.internal.report.annotate;

/** Receives what a feature file says, in any order. */
interface FeatureSink {
    void add(Feature feature);

    /** Learns of a record's length, which is 0 if it is not stated, and whether the record is marked as a circle. */
    void describeRecord(String seq, long length, boolean circular);
}
