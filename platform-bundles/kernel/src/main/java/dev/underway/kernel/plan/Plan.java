package dev.underway.kernel.plan;

import dev.underway.kernel.store.Artifact;
import java.util.List;
import java.util.Set;

/**
 * What a transaction will do.
 *
 * @param wanted the standing that it reaches if all goes well
 * @param leaving the live mods that go, or go and come again
 * @param arriving what is staged, each after what it needs
 * @param required those whose failure refuses the whole change; any other is only left out
 */
public record Plan(
        Standing wanted, Set<String> leaving, List<Artifact> arriving, Set<String> required, boolean stopFirst) {}
