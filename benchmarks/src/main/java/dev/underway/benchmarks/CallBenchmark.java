package dev.underway.benchmarks;

import dev.underway.benchmarks.calls.Calls;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link Calls}, and compares the medians. */
final class CallBenchmark {
    private CallBenchmark() {}

    static List<Row> run(Path work) throws RunnerException {
        Map<String, Double> nanos = run(work, "listeners|event|patches|calling", 15, 100).stream()
                .collect(Collectors.toMap(
                        result -> result.getPrimaryResult().getLabel(),
                        result -> result.getPrimaryResult().getStatistics().getPercentile(50)));
        Function<String, Double> of = name -> Objects.requireNonNull(nanos.get(name));
        List<Double> turns = run(work, "restoredOrUntouched", 200, 10).stream()
                .flatMap(result -> result.getBenchmarkResults().stream())
                .flatMap(fork -> fork.getIterationResults().stream())
                .map(iteration -> iteration.getPrimaryResult().getScore())
                .toList();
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
                                medianOfEveryOther(turns, 0),
                                medianOfEveryOther(turns, 1))
                        .atMost(1.1));
    }

    private static Collection<RunResult> run(Path work, String names, int iterations, int millis)
            throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(Pattern.quote(Calls.class.getName()) + "\\.(" + names + ")$")
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(2)
                        .warmupIterations(4)
                        .warmupTime(TimeValue.milliseconds(500))
                        .measurementIterations(iterations)
                        .measurementTime(TimeValue.milliseconds(millis))
                        .jvmArgsAppend("-javaagent:launcher/agent/target/underway-agent.jar", "-Dwork=" + work)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run();
    }

    private static double medianOfEveryOther(List<Double> values, int first) {
        return IntStream.range(0, values.size() / 2)
                .mapToDouble(pair -> values.get(2 * pair + first))
                .sorted()
                .toArray()[values.size() / 4];
    }
}
