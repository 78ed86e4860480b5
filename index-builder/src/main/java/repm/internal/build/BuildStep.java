package repm.internal.build;

/** The points of a build at which its state on disk has just changed. Tests stop a build at each. */
enum BuildStep {
    TEXT_PACKED,
    JOURNAL_BEGUN,
    CELLS_SYNCED,
    CELLS_RECORDED,
    FILES_SYNCED,
    SEALED,
    PROMOTED
}
