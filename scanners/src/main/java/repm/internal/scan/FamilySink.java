package repm.internal.scan;

/** Takes repeat families, from several threads at once. */
public interface FamilySink {
    void accept(Family family);
}
