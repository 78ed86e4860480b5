package repm.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import repm.bench.Lab.Cost;

@Command(
        name = "similar",
        description = "Compare the methods of repm similar with BLASTN on k12, and time the default on chrX.")
final class BlastCommand extends Experiment {
    @Override
    void run(Lab lab) throws IOException {
        lab.use("k12", "chrX");
        Cost blast = lab.run(
                "blastn -task blastn -dust no -evalue 1e-3 -query k12.fa -subject k12.fa -outfmt '6 qstart qend sstart send length pident' > hits");
        BitSet hits = new BitSet();
        for (String line : Files.readAllLines(lab.file("hits"))) {
            double[] hit = Stream.of(line.split("\t", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (hit[4] >= 50 && hit[5] >= 90 && (hit[0] != hit[2] || hit[1] != hit[3])) {
                hits.set((int) hit[0], (int) hit[1] + 1);
                hits.set((int) Math.min(hit[2], hit[3]), (int) Math.max(hit[2], hit[3]) + 1);
            }
        }
        header("k12, from FASTA", "Takes", "Faster than BLASTN by", "Bases of BLASTN's hits covered");
        row("blastn", blast, "", String.format("%,d", hits.cardinality()));
        for (String method : List.of("index", "spectrum", "oracle")) {
            List<Cost> runs = new ArrayList<>();
            while (runs.size() < 3) {
                runs.add(lab.repm("similar k12.fa --method " + method + " > rows", 512));
            }
            Cost cost = Cost.median(runs);
            BitSet covered = new BitSet();
            for (Pair pair : Pair.ofRepm(lab.file("rows"))) {
                covered.set((int) pair.start1(), (int) pair.end1() + 1);
                covered.set((int) pair.start2(), (int) pair.end2() + 1);
            }
            covered.and(hits);
            row(
                    method,
                    cost,
                    times(blast.seconds() / cost.seconds()),
                    String.format("%.2f%%", 100.0 * covered.cardinality() / hits.cardinality()));
        }
        header("chrX at 512M", "Takes", "Over indexing");
        Cost forward = lab.repm("index chrX.fa -o forward", 512);
        Cost index = lab.repm("index chrX.fa --both-strands", 512);
        Cost similar = lab.repm("similar > rows", 512);
        row("index, forward", forward, "");
        row("index, both strands", index, "");
        row(
                "similar, both strands",
                similar,
                times(similar.seconds() / index.seconds()) + "; " + times(similar.seconds() / forward.seconds())
                        + " the forward index");
    }
}
