package repm;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import repm.internal.index.Index;
import repm.internal.job.Workspace;
import repm.internal.scan.Scan;
import repm.internal.text.Layout;

/** An open index. Several threads may search it at once, each search with memory of its own. */
public final class RepeatIndex implements AutoCloseable {
    private final Index index;
    private final Workspace workspace;

    RepeatIndex(Index index, Workspace workspace) {
        this.index = index;
        this.workspace = workspace;
    }

    /** Returns the names of the genomes, in order. */
    public List<String> genomes() {
        return index.layout().genomes().stream().map(Layout.Genome::name).toList();
    }

    /** Returns the kind of letters that the genomes were read as. */
    public Alphabet alphabet() {
        return index.layout().alphabet();
    }

    /** Returns the orientations that can be searched. */
    public Set<Orientation> orientations() {
        return index.layout().orientations();
    }

    /**
     * Passes the repeats of a query to a callback, on the calling thread and by the position of their first copies. An
     * exception from the callback ends the search.
     *
     * @return how many it passed
     */
    public long find(Query query, Consumer<? super Repeat> callback) {
        Scan scan = new Scan(index, workspace.beside(index.folder()), workspace.progress());
        return query.run(scan, callback);
    }

    @Override
    public void close() {
        index.close();
    }
}
