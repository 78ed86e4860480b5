package repm.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repm.internal.io.Sizes;

@Command(name = "tables", description = "Put a table of ten million pairs through each command at 256M.")
final class TablesCommand extends Experiment {
    @Option(names = "--rows", description = "Default: 10 million.")
    long rows = 10_000_000;

    @Option(names = "--keep-page", paramLabel = "FILE", description = "Keep the page, to try it in a browser.")
    @Nullable
    Path page;

    @Override
    void run(Lab lab) throws IOException {
        lab.use("chrX");
        lab.run("repm index chrX.fa && repm tandem --arrays --min-length 20 --format gff3 -o arrays.gff3");
        lab.run("repm pairs --min 48 --orientation F --sort none | head -n " + (rows + 1) + " > table.tsv");
        Lab.check(Long.parseLong(lab.output("wc -l < table.tsv")) == rows + 1, "chrX has too few pairs");
        header(String.format("%,d rows at 256M", rows), "Takes", "Output");
        for (String command : List.of(
                "select --min 60 --format bedpe",
                "select --sort length",
                "select --best 1000",
                "stats",
                "coverage --window 10000",
                "annotate --features arrays.gff3",
                "mask",
                "view -o result.png",
                "view -o result.html")) {
            String file = command.contains(" -o ") ? command.replaceAll(".* ", "") : "result";
            Lab.Cost cost = lab.repm(command + " table.tsv > result", 256);
            row(command, cost, Sizes.format(Files.size(lab.file(file))));
        }
        if (page != null) {
            Files.copy(lab.file("result.html"), page, StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
