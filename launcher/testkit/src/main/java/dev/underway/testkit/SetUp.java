package dev.underway.testkit;

import dev.underway.embed.Underway;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a test class has asked for around its mod. */
final class SetUp {
    final List<Path> needed = new ArrayList<>();
    Consumer<Underway.Builder> platform = builder -> {};
    Consumer<Underway> update = underway -> {};

    @Nullable
    Path game;
}
