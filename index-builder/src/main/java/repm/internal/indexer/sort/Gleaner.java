package repm.internal.indexer.sort;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import repm.internal.text.PackedText;
import repm.internal.text.SlicedText;
import repm.internal.text.TextSweep;

/** Sweeps slices of the text for the suffixes of a range of buckets, and encodes them. */
record Gleaner(SlicedText text, Supplier<Picker> pickers, Buckets buckets, SuffixCodec codec) {

    /** Takes records, and for each its bucket, counted from the first of the range. */
    interface Harvest {
        void accept(long[] records, int[] buckets, int count);
    }

    void sweep(int slice, int firstBucket, int endBucket, Harvest harvest) {
        TextSweep sweep = text.sweep(slice);
        Picker picker = pickers.get();
        SuffixCodec.Encoder encoder = codec.encoder(sweep);
        int[] offsets = new int[Picker.MOST + Picker.SLACK];
        int[] found = new int[Picker.MOST];
        long[] words = new long[Picker.MOST];
        long[] records = new long[Picker.MOST * codec.width()];
        long low = (long) firstBucket << buckets.shift();
        long high = ((long) endBucket << buckets.shift()) - 1;
        while (sweep.next()) {
            for (long from = sweep.from(); from < sweep.to(); from += Picker.MOST) {
                int count =
                        picker.pick(sweep, from, (int) Math.min(Picker.MOST, sweep.to() - from), low, high, offsets);
                count = keepWanted(sweep, from, offsets, count, firstBucket, endBucket - firstBucket, words, found);
                encoder.encode(from, offsets, words, count, records);
                harvest.accept(records, found, count);
            }
        }
    }

    /** Keeps the offsets whose buckets are in the range, without a branch that would go either way. */
    private int keepWanted(
            TextSweep sweep, long from, int[] offsets, int count, int first, int range, long[] words, int[] found) {
        long[] chunk = sweep.words();
        int bits = text.layout().coding().bits();
        int shift = buckets.shift();
        long leftBit = sweep.bit(from - 1);
        long firstShort = buckets.firstShort(sweep) - from;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int offset = offsets[i];
            long word = PackedText.wordAt(chunk, leftBit + (long) offset * bits);
            int bucket = (offset < firstShort ? (int) (word << bits >>> shift) : buckets.bucketOf(sweep, from + offset))
                    - first;
            offsets[kept] = offset;
            words[kept] = word;
            found[kept] = bucket;
            kept += ((bucket - range) & ~bucket) >>> 31;
        }
        return kept;
    }

    /** Returns a bucket that is too big for a round. It waits nowhere: its lots are sweeps. */
    Partition inPlace(int bucket) {
        List<Lot> lots = new ArrayList<>();
        for (int slice = 0; slice < text.slices(); slice++) {
            int own = slice;
            lots.add(new Lot() {
                @Override
                public long count() {
                    return buckets.suffixes(bucket, bucket + 1, own);
                }

                @Override
                public void read(Reader reader) {
                    sweep(own, bucket, bucket + 1, (records, found, count) -> reader.accept(records, 0, count));
                }
            });
        }
        return buckets.partition(bucket, bucket + 1, lots);
    }
}
