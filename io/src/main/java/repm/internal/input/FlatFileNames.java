package repm.internal.input;

import java.util.Set;

/** Follows the header lines of a GenBank or EMBL entry to its best name: the accession, with its version if given. */
public final class FlatFileNames {
    private String name = "";
    private String description = "";
    private int rank;

    /** Takes note of a line, whatever it is. */
    public void accept(String line) {
        if (line.isEmpty() || line.charAt(0) == ' ') {
            return;
        }
        String[] words = line.trim().split("[\\s;]+", 5);
        if (words.length < 2) {
            return;
        }
        switch (words[0]) {
            case "LOCUS", "ID" -> {
                boolean versioned = words.length > 3 && words[2].equals("SV");
                name = versioned ? words[1] + "." + words[3] : words[1];
                rank = versioned ? 3 : 1;
                description = "";
            }
            case "ACCESSION", "AC" -> offer(words[1], 2);
            case "VERSION", "SV" -> offer(words[1], 3);
            case "DEFINITION", "DE" ->
                description = description.isEmpty()
                        ? " " + line.substring(words[0].length()).trim()
                        : description;
            default -> {}
        }
    }

    /** Plasmid editors write placeholders where an accession would stand. */
    private void offer(String candidate, int candidateRank) {
        if (candidateRank > rank && !Set.of("", ".", "unknown", "<unknown").contains(candidate)) {
            name = candidate;
            rank = candidateRank;
        }
    }

    public String name() {
        return name;
    }

    String header() {
        return name + description;
    }
}
