package dev.underway.benchmarks;

import dev.underway.benchmarks.calls.Calls;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link Calls}, and compares the medians. */
final class CallBenchmark {
    private CallBenchmark() {}

    static List<Row> run(Path work) throws RunnerException {
        Map<String, Double> nanos = new Runner(new OptionsBuilder()
                        .include(Pattern.quote(Calls.class.getName()))
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(2)
                        .warmupIterations(4)
                        .warmupTime(TimeValue.milliseconds(500))
                        .measurementIterations(15)
                        .measurementTime(TimeValue.milliseconds(100))
                        .jvmArgsAppend("-javaagent:launcher/agent/target/underway-agent.jar", "-Dwork=" + work)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run().stream()
                        .collect(Collectors.toMap(
                                result -> result.getPrimaryResult().getLabel(),
                                result -> result.getPrimaryResult()
                                        .getStatistics()
                                        .getPercentile(50)));
        Function<String, Double> of = name -> Objects.requireNonNull(nanos.get(name));
        return List.of(
                Row.nanos(
                                "event",
                                "An event to ten listeners, against a loop over ten",
                                of.apply("event"),
                                of.apply("listeners"))
                        .atMost(0.5),
                Row.nanos(
                                "patch",
                                "Ten patches, against a loop over ten listeners",
                                of.apply("patches"),
                                of.apply("listeners"))
                        .atMost(0.25),
                Row.nanos(
                        "patchCalling",
                        "The same with patches that call a method, and so have a time budget",
                        of.apply("calling"),
                        of.apply("listeners")),
                Row.nanos(
                                "unpatched",
                                "A method after unpatching, against one never patched",
                                of.apply("restored"),
                                of.apply("untouched"))
                        .atMost(1.1));
    }
}
