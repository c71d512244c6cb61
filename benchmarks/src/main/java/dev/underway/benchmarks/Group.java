package dev.underway.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** The benchmarks that can be run by themselves. */
enum Group {
    SWAP,
    IDLE,
    LOOP,
    CALL,
    DEFS,
    EDIT,
    SAVE,
    KIT,
    NET,
    FLEET;

    List<Row> run(Path work, int seconds) throws Exception {
        return switch (this) {
            case SWAP -> SwapBenchmark.run(work, Path.of("benchmarks/target/bundles"));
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
