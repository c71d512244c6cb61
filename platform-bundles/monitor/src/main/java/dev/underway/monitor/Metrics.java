package dev.underway.monitor;

import dev.underway.api.mods.ModInfo;
import dev.underway.api.mods.Mods;
import dev.underway.api.mods.Outcome;
import dev.underway.kernel.spi.Vitals;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.CounterWithCallback;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The metrics. All but the transactions are read as they are asked for. */
final class Metrics {
    static final String TYPE = PrometheusTextFormatWriter.CONTENT_TYPE;

    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Mods mods;
    private final Vitals vitals;
    private final Counter changes = Counter.builder()
            .name("underway_mod_changes_total")
            .help("Transactions that changed a mod, or would have")
            .labelNames("mod", "action", "result")
            .withoutExemplars()
            .register(registry);
    private final Histogram pauses = Histogram.builder()
            .name("underway_change_pause_seconds")
            .help("The game thread's time in each transaction that was done")
            .classicOnly()
            .classicUpperBounds(0.0001, 0.0005, 0.001, 0.004, 0.016, 0.1, 1)
            .withoutExemplars()
            .register(registry);

    Metrics(Mods mods, Vitals vitals) {
        this.mods = mods;
        this.vitals = vitals;
        counter(
                "underway_ticks_total",
                "Ticks played",
                tell -> tell.call((double) vitals.read().ticks()));
        counter(
                "underway_game_thread_seconds_total",
                "The processor time of the game thread",
                tell -> tell.call(vitals.read().threadNanos() / 1e9));
        counter(
                "underway_mod_tick_seconds_total",
                "The game thread's time in a mod's hooks, from samples",
                tell -> eachMod(vitals.read().nanos(), (mod, nanos) -> tell.call(nanos / 1e9, mod)),
                "mod");
        counter(
                "underway_mod_faults_total",
                "The faults of all versions of a mod",
                tell -> eachMod(vitals.read().faults(), (mod, count) -> tell.call(count, mod)),
                "mod");
        gauge(
                "underway_mod_retired_versions",
                "Retired versions that have not been collected yet",
                tell -> eachMod(retired(version -> true), (mod, count) -> tell.call(count, mod)),
                "mod");
        gauge(
                "underway_mod_leaks",
                "Retired versions that mod:leaks has found, and that are still in memory",
                tell -> eachMod(retired(Vitals.Retired::leaked), (mod, count) -> tell.call(count, mod)),
                "mod");
        gauge(
                "underway_mod_installed",
                "1 for each installed mod",
                tell -> installed()
                        .forEach(mod -> tell.call(
                                1, mod.id(), mod.version(), mod.state().name().toLowerCase(Locale.ROOT))),
                "mod",
                "version",
                "state");
    }

    /** A file that was refused is counted under no mod, so that names of files cannot make series without end. */
    void count(Outcome outcome) {
        for (String mod : outcome.mods()) {
            boolean known = outcome.done()
                    || mods.find(mod).filter(found -> !found.hash().isEmpty()).isPresent();
            changes.labelValues(known ? mod : "", outcome.action(), outcome.done() ? "done" : "refused")
                    .inc();
        }
        if (outcome.done()) {
            pauses.observe(outcome.pause().toNanos() / 1e9);
        }
    }

    byte[] text() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PrometheusTextFormatWriter.create().write(out, registry.scrape());
        return out.toByteArray();
    }

    /** With a zero for each other installed mod, since Prometheus sees no increase in a series that begins at 1. */
    private void eachMod(Map<String, ? extends Number> values, BiConsumer<String, Double> tell) {
        values.forEach((mod, value) -> tell.accept(mod, value.doubleValue()));
        installed().filter(mod -> !values.containsKey(mod.id())).forEach(mod -> tell.accept(mod.id(), 0.0));
    }

    private Stream<ModInfo> installed() {
        return mods.list().stream().filter(mod -> !mod.hash().isEmpty());
    }

    private Map<String, Long> retired(Predicate<Vitals.Retired> which) {
        return vitals.retired().stream()
                .filter(which)
                .collect(Collectors.groupingBy(Vitals.Retired::mod, Collectors.counting()));
    }

    private void counter(String name, String help, Consumer<CounterWithCallback.Callback> read, String... labels) {
        CounterWithCallback.builder()
                .name(name)
                .help(help)
                .labelNames(labels)
                .callback(read)
                .register(registry);
    }

    private void gauge(String name, String help, Consumer<GaugeWithCallback.Callback> read, String... labels) {
        GaugeWithCallback.builder()
                .name(name)
                .help(help)
                .labelNames(labels)
                .callback(read)
                .register(registry);
    }
}
