package repm.internal.index;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.lmdbjava.Dbi;
import org.lmdbjava.Env;
import org.lmdbjava.EnvFlags;
import org.lmdbjava.LmdbException;
import org.lmdbjava.Meta;
import org.lmdbjava.Txn;
import repm.RepmException;
import repm.internal.io.Failures;

/**
 * The LMDB database of an index, and the journal of its build. It takes no LMDB lock: the folder's lock keeps builders
 * apart, and a finished catalog never changes.
 *
 * <pre>
 * format     the format version, in decimal
 * manifest   see {@link Manifest}
 * durable    how many blocks of the SLB file are synced, in decimal
 * blocks/N   entries 256 N to 256 N + 255 of the {@link BlockTable}, big-endian
 * </pre>
 */
public final class Catalog implements AutoCloseable {
    /** The map does not grow by itself. It takes address space only, and the largest catalog needs a tenth of this. */
    private static final long MAP_BYTES = 128L << 20;

    private static final int ENTRIES_PER_VALUE = 256;

    private final Path path;
    private final Env<ByteBuffer> env;
    private final Dbi<ByteBuffer> table;
    private final ByteBuffer key = ByteBuffer.allocateDirect(64);

    private Catalog(Path path, EnvFlags... flags) {
        this.path = path;
        NativeLibraries.prepare();
        try {
            env = Env.create().setMapSize(MAP_BYTES).setMaxDbs(1).open(path.toFile(), flags);
            table = env.openDbi((byte[]) null);
        } catch (LmdbException e) {
            throw failure("open", e);
        } catch (LinkageError e) {
            throw new RepmException(
                    "Cannot load LMDB on this system (" + e + "); set TMPDIR to a folder that allows programs.", e);
        }
    }

    public static Catalog toRead(Path path) {
        return new Catalog(path, EnvFlags.MDB_NOSUBDIR, EnvFlags.MDB_NOLOCK, EnvFlags.MDB_RDONLY_ENV);
    }

    public static Catalog toWrite(Path path) {
        return new Catalog(path, EnvFlags.MDB_NOSUBDIR, EnvFlags.MDB_NOLOCK);
    }

    static void loadLibrary() {
        NativeLibraries.prepare();
        Meta.version();
    }

    /** Returns whether this is the catalog of exactly that index. */
    public boolean describes(Manifest manifest) {
        try (Txn<ByteBuffer> txn = env.txnRead()) {
            return Arrays.equals(get(txn, "format"), decimal(Seal.FORMAT))
                    && Arrays.equals(get(txn, "manifest"), manifest.encode());
        }
    }

    public Manifest manifest() {
        try (Txn<ByteBuffer> txn = env.txnRead()) {
            return Manifest.decode(get(txn, "manifest"));
        } catch (IOException e) {
            throw Failures.damaged(path, "its manifest is cut short");
        }
    }

    /** Fills in the entries of the durable blocks, and returns how many they are. */
    public int readBlocks(BlockTable blocks) {
        try (Txn<ByteBuffer> txn = env.txnRead()) {
            int durable = Integer.parseInt(new String(get(txn, "durable"), US_ASCII));
            for (int first = 0; first < durable; first += ENTRIES_PER_VALUE) {
                ByteBuffer value = ByteBuffer.wrap(get(txn, "blocks/" + first / ENTRIES_PER_VALUE));
                for (int block = first; block < Math.min(durable, first + ENTRIES_PER_VALUE); block++) {
                    blocks.set(block, value.getLong());
                }
            }
            return durable;
        }
    }

    /** Starts the journal of a build. */
    public void begin(Manifest manifest) {
        commit(txn -> {
            put(txn, "format", decimal(Seal.FORMAT));
            put(txn, "manifest", manifest.encode());
            put(txn, "durable", decimal(0));
        });
    }

    /** Records that the blocks before {@code to} are synced, of which those before {@code from} are known already. */
    public void recordDurable(BlockTable blocks, int from, int to) {
        commit(txn -> {
            for (int first = from - from % ENTRIES_PER_VALUE; first < to; first += ENTRIES_PER_VALUE) {
                ByteBuffer value = ByteBuffer.allocate(8 * Math.min(ENTRIES_PER_VALUE, to - first));
                for (int block = first; value.hasRemaining(); block++) {
                    value.putLong(blocks.entry(block));
                }
                put(txn, "blocks/" + first / ENTRIES_PER_VALUE, value.array());
            }
            put(txn, "durable", decimal(to));
        });
    }

    private void commit(Consumer<Txn<ByteBuffer>> changes) {
        try (Txn<ByteBuffer> txn = env.txnWrite()) {
            changes.accept(txn);
            txn.commit();
        } catch (LmdbException e) {
            throw failure("write", e);
        }
    }

    private byte[] get(Txn<ByteBuffer> txn, String name) {
        ByteBuffer value =
                table.get(txn, key.clear().put(name.getBytes(US_ASCII)).flip());
        byte[] bytes = new byte[value == null ? 0 : value.remaining()];
        if (value != null) {
            value.get(bytes);
        }
        return bytes;
    }

    private void put(Txn<ByteBuffer> txn, String name, byte[] value) {
        table.reserve(txn, key.clear().put(name.getBytes(US_ASCII)).flip(), value.length)
                .put(value);
    }

    private static byte[] decimal(int value) {
        return Integer.toString(value).getBytes(US_ASCII);
    }

    private RepmException failure(String verb, LmdbException cause) {
        return Failures.of(verb, path, new IOException(cause.getMessage(), cause));
    }

    @Override
    public void close() {
        env.close();
    }
}
