package repm.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** One small genome, in the forms that sequence files take. */
final class SequenceFiles {
    static final String FIRST = CommandFixture.dna(1, 70) + "NNNN" + CommandFixture.dna(1, 90);
    static final String SECOND = CommandFixture.dna(2, 33) + CommandFixture.dna(1, 50);
    static final String CLEAN = ">AB1.1 first\n" + lines(FIRST, 60) + ">AB2.1\n" + lines(SECOND, 60);

    private SequenceFiles() {}

    /** Returns forms that hold the same two records, by a name for each. */
    static Map<String, byte[]> forms() {
        Map<String, byte[]> forms = new LinkedHashMap<>();
        byte[] clean = CLEAN.getBytes(UTF_8);
        byte[] front = Arrays.copyOf(clean, 100);
        byte[] back = Arrays.copyOfRange(clean, 100, clean.length);
        for (String kind : List.of("gz", "bzip2", "xz", "zstd")) {
            forms.put(kind, compress(kind, clean));
            forms.put(kind + " in two members", join(compress(kind, front), compress(kind, back)));
        }
        forms.put("bgzip, then gzip", join(bgzipBlock(front), bgzipBlock(new byte[0]), compress("gz", back)));
        forms.put("gzip, padded with zeros", join(compress("gz", clean), new byte[700]));
        forms.put(
                "zstd after a skippable frame",
                join(new byte[] {0x50, 0x2A, 0x4D, 0x18, 4, 0, 0, 0, 1, 2, 3, 4}, compress("zstd", clean)));
        forms.put("gzip twice", compress("gz", compress("gz", clean)));
        forms.put("bgzip", join(bgzipBlock(front), bgzipBlock(back), bgzipBlock(new byte[0])));
        forms.put("2bit", twoBit(ByteOrder.LITTLE_ENDIAN));
        forms.put("2bit, big-endian", twoBit(ByteOrder.BIG_ENDIAN));
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            forms.put(charset.name(), CLEAN.getBytes(charset));
            forms.put(charset + " with a mark", ("\ufeff" + CLEAN).getBytes(charset));
        }
        texts().forEach((name, text) -> forms.put(name, text.getBytes(UTF_8)));
        return forms;
    }

    private static Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put("CRLF", CLEAN.replace("\n", "\r\n"));
        texts.put("CR", CLEAN.replace('\n', '\r'));
        texts.put("no final newline", CLEAN.strip());
        texts.put("blank lines", "\n" + CLEAN.replace("\n", "\n\n \n"));
        texts.put("comments", "; by hand\n" + CLEAN.replace("first\n", "first\n;ACGT note\n"));
        texts.put("numbers and spaces", ">AB1.1\n" + numbered(FIRST) + ">AB2.1\n" + numbered(SECOND));
        texts.put("ragged and whole lines", ">AB1.1\n" + lines(FIRST, 7) + "> AB2.1\n" + SECOND + "\n");
        texts.put(
                "lower-case RNA",
                ">AB1.1\n" + FIRST.toLowerCase(Locale.ROOT).replace('t', 'u') + "\n>AB2.1\n"
                        + SECOND.replace('T', 'U'));
        texts.put("long non-ASCII header", CLEAN.replace("first", "\u5927\u8178\u83cc ".repeat(50_000)));
        texts.put("other wildcards", CLEAN.replace("NNNN", "R-y."));
        texts.put("title", "My two contigs\n" + CLEAN);
        texts.put("files with marks, joined", "\ufeff" + CLEAN.replace(">AB2", "\ufeff>AB2"));
        texts.put("no-break spaces", CLEAN.replace("NNNN", "NN\u00a0NN"));
        texts.put("DOS end of file", CLEAN + "\u001a");
        texts.put("GenBank", genBank("AB1", FIRST) + genBank("AB2", SECOND));
        texts.put("EMBL", embl("AB1", FIRST) + embl("AB2", SECOND));
        String banner =
                "GBBCT1.SEQ          Genetic Sequence Data Bank\n                 June 15 2024\n\n       2 loci,      247 bases\n\n\n";
        texts.put("NCBI release files, joined", banner + genBank("AB1", FIRST) + banner + genBank("AB2", SECOND));
        texts.put("GenBank, joined with marks", "\ufeff" + genBank("AB1", FIRST) + "\ufeff" + genBank("AB2", SECOND));
        texts.put("GenBank with indented ends", (genBank("AB1", FIRST) + genBank("AB2", SECOND)).replace("//", "  //"));
        texts.put("Prokka's GenBank", prokka("AB1.1", FIRST) + prokka("AB2.1", SECOND));
        texts.put(
                "GFF3 with its sequences",
                "##gff-version 3\n" + "AB1.1\t.\tgene\t20\t30\t.\t+\t.\tID=1\n".repeat(9) + "##FASTA\n" + CLEAN);
        texts.put("ENA submission", enaSubmission("AB1.1", FIRST) + enaSubmission("AB2.1", SECOND));
        return texts;
    }

    private static String lines(String letters, int width) {
        return letters.replaceAll("(.{1," + width + "})", "$1\n");
    }

    private static String numbered(String letters) {
        return lines(letters, 60)
                .replaceAll("(\\w{10})", "$1 ")
                .replaceAll("(?m)^(?=\\w)", "       61 ")
                .toLowerCase(Locale.ROOT);
    }

    static String genBank(String accession, String letters) {
        return """
                LOCUS       locus %3$d bp    DNA     linear
                DEFINITION  A test.
                ACCESSION   %1$s
                VERSION     %1$s.1
                FEATURES             Location/Qualifiers
                     source          1..%3$d
                     gene            complement(join(<3..10,
                                     20..>30))
                                     /gene="abc"
                ORIGIN
                %2$s//
                """.formatted(accession, numbered(letters), letters.length());
    }

    /** The name runs into the length, and there is no accession. */
    static String prokka(String name, String letters) {
        return genBank("", letters).replace("locus ", name).replace("VERSION     .1", "VERSION");
    }

    static String enaSubmission(String name, String letters) {
        return "ID   XXX; XXX; linear; genomic DNA; XXX; XXX; " + letters.length() + " BP.\nXX\nAC   XXX; \nXX\nAC * _"
                + name + "\nXX\nFT   source          1.." + letters.length()
                + "\nFT   gene            20..30\nFT                   /gene=\"abc\"\nSQ   Sequence;\n"
                + numbered(letters) + "//\n";
    }

    private static String embl(String accession, String letters) {
        return "ID   " + accession + "; SV 1; linear; DNA; STD; PRO; " + letters.length() + " BP.\nXX\nSQ   Sequence;\n"
                + numbered(letters) + "//\n";
    }

    static byte[] compress(String kind, byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = kind.equals("zstd")
                ? new com.github.luben.zstd.ZstdOutputStream(packed)
                : new CompressorStreamFactory().createCompressorOutputStream(kind, packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    /** A gzip member whose extra field holds its own size. */
    static byte[] bgzipBlock(byte[] bytes) {
        byte[] gzip = compress("gz", bytes);
        ByteBuffer block = ByteBuffer.allocate(gzip.length + 8).order(ByteOrder.LITTLE_ENDIAN);
        block.put(gzip, 0, 10)
                .put(3, (byte) 4)
                .put(new byte[] {6, 0, 'B', 'C', 2, 0})
                .putShort((short) (gzip.length + 7));
        return block.put(gzip, 10, gzip.length - 10).array();
    }

    private static byte[] twoBit(ByteOrder order) {
        ByteBuffer file = ByteBuffer.allocate(1000)
                .order(order)
                .putInt(0x1A412743)
                .putInt(0)
                .putInt(2)
                .putInt(0);
        file.put("\u0005AB1.1....\u0005AB2.1....".getBytes(UTF_8));
        file.putInt(22, file.position())
                .putInt(FIRST.length())
                .putInt(1)
                .putInt(70)
                .putInt(4)
                .putInt(1)
                .putInt(5)
                .putInt(20);
        putBases(file.putInt(0), FIRST);
        putBases(
                file.putInt(32, file.position())
                        .putInt(SECOND.length())
                        .putInt(0)
                        .putInt(0)
                        .putInt(0),
                SECOND);
        return Arrays.copyOf(file.array(), file.position());
    }

    private static void putBases(ByteBuffer file, String bases) {
        String digits = (bases + "TTT")
                .replaceAll("[TN]", "0")
                .replace('C', '1')
                .replace('A', '2')
                .replace('G', '3');
        for (int at = 0; at < bases.length(); at += 4) {
            file.put((byte) Integer.parseInt(digits.substring(at, at + 4), 4));
        }
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }
}
