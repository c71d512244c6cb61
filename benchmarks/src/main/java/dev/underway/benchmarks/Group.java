package dev.underway.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** The benchmarks that can be run by themselves. */
enum Group {
    SWAP,
    CROWDED,
    ENTITIES,
    BOOT,
    MEMORY,
    IDLE,
    LOOP,
    CALL,
    DEFS,
    EDIT,
    SAVE,
    KIT,
    NET,
    FLEET;

    /** The groups that give the {@link Report#HEADLINES}. */
    static final List<Group> HEADLINES = List.of(SWAP, CROWDED, EDIT, CALL, BOOT, MEMORY);

    private static final Path BUNDLES = Path.of("benchmarks/target/bundles");

    List<Row> run(Path work, int seconds) throws Exception {
        return switch (this) {
            case SWAP -> SwapBenchmark.run(work, BUNDLES);
            case CROWDED -> CrowdedBenchmark.run(work, BUNDLES);
            case ENTITIES -> EntityBenchmark.run(work);
            case BOOT -> BootBenchmark.run(work);
            case MEMORY -> MemoryBenchmark.run(work);
            case IDLE -> List.of(IdleBenchmark.run(work));
            case LOOP -> LoopBenchmark.run(work);
            case CALL -> CallBenchmark.run(work);
            case DEFS -> DefBenchmark.run(work);
            case EDIT -> EditBenchmark.run(work);
            case SAVE -> SaveBenchmark.run(work);
            case FLEET -> FleetBenchmark.run(work);
            case KIT -> KitBenchmark.run(work);
            case NET -> NetBenchmark.run(work, seconds);
        };
    }
}
