package dev.underway.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final Row MET = Row.times("pause", "Pause", 0.1, 2, 5).atMost(0.1);

    @Test
    void oneMissedTargetFailsTheRun() {
        Report report =
                new Report(List.of(MET, Row.counts("idleBytes", "Bytes", 16).atMost(0)));
        assertThat(new Report(List.of(MET)).missed()).isFalse();
        assertThat(report.missed()).isTrue();
        assertThat(report.json()).isEqualTo("{\"pause\":0.05,\"idleBytes\":16}");
        assertThat(report.table()).contains("| 16 | at most 0: **missed** |");
    }

    @Test
    void onlyTheResultsOfAPageAreReplaced() {
        assertThat(new Report(List.of(MET)).within("above\n<!-- results -->\nstale\n<!-- /results -->\nbelow\n"))
                .startsWith("above\n<!-- results -->\n| Key")
                .endsWith(".\n<!-- /results -->\nbelow\n")
                .doesNotContain("stale");
    }

    @Test
    void aGroupReplacesOnlyItsOwnRowsAndOnlyOnTheSameMachine() {
        String page = new Report(List.of(MET, Row.counts("idleBytes", "Bytes", 16)))
                .within("<!-- results -->\n<!-- /results -->");
        Report group = new Report(List.of(Row.counts("added", "New", 3), Row.counts("idleBytes", "Bytes", 0)));

        assertThat(group.among(page))
                .containsSubsequence("| Key", "`pause`", "`idleBytes` | Bytes | 0", "`added`", "Measured on")
                .doesNotContain("| 16 |");
        assertThatThrownBy(() -> group.among(page.replace("cores of", "abacuses of")))
                .hasMessageContaining("another machine");
    }

    @Test
    void quantilesAreByRank() {
        List<Long> nanos = LongStream.rangeClosed(1, 100)
                .mapToObj(n -> (101 - n) * 1_000_000)
                .toList();
        assertThat(Series.millis(nanos, 0.5)).isEqualTo(50);
        assertThat(Series.millis(nanos, 0.99)).isEqualTo(99);
    }

    @Test
    void aSideThatKeepsTheOldVersionIsCaught(@TempDir Path work) throws Exception {
        SmallMod mod = SmallMod.build(work, false);
        try (Side pf4j = new Pf4jSide(work.resolve("plugins"))) {
            Side.Swap first = pf4j.swap(mod.next().jar());
            Side idle = new Side() {
                @Override
                public Swap swap(Path jar) {
                    return first;
                }

                @Override
                public int running() {
                    return 1;
                }

                @Override
                public void close() {}
            };
            assertThatThrownBy(new Series(idle, mod)::swap).hasMessageContaining("did not load");
        }
    }

    @Test
    void theChartHasABarForEachHeadlineAndTellsALossFromAWin() {
        Report report = new Report(List.of(
                Row.times("boot", "Boot", 8, 2).atMost(2),
                Row.counts("idleBytes", "Bytes", 0).atMost(0),
                MET));

        assertThat(report.headlines().json()).isEqualTo("{\"pause\":0.05,\"boot\":4}");
        assertThat(Chart.of(report.table()))
                .containsSubsequence(
                        ">pause<", "width='240'", "0.05 of 0.1<", ">boot<", "width='400'", "4 of 2, missed<")
                .doesNotContain("idleBytes");
    }
}
