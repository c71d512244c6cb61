package dev.underway.kernel.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.kernel.declaration.Declaration;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.Link;
import dev.underway.kernel.store.Links;
import dev.underway.kernel.store.Release;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PlannerTest {
    private final Map<String, Artifact> artifacts = new HashMap<>();
    private Installed installed = Installed.NONE;

    private void mod(String id, String... needs) {
        Release release = new Release(id, "1.0.0", id);
        Set<Link> needed =
                Stream.of(needs).map(need -> new Link(Link.Type.MOD, need)).collect(Collectors.toSet());
        Links links = new Links(Map.of(new Link(Link.Type.MOD, id), "1.0.0"), needed, Set.of(), false);
        artifacts.put(
                id,
                new Artifact(
                        release,
                        Declaration.plain(id, "1.0.0", id, "", false),
                        id,
                        Path.of(id),
                        true,
                        0,
                        links,
                        Set.of(),
                        null));
        installed = installed.with(release, true);
    }

    private Plan plan(Standing wanted, Set<String> live, Set<String> start) {
        Function<String, Set<String>> usersOf = mod -> live.stream()
                .filter(user -> artifacts.get(user).links().needs().contains(new Link(Link.Type.MOD, mod)))
                .collect(Collectors.toSet());
        Map<String, Artifact> running = live.stream().collect(Collectors.toMap(mod -> mod, artifacts::get));
        return new Planner(wanted, running, release -> artifacts.get(release.id()), usersOf)
                .plan(start, !start.isEmpty());
    }

    @BeforeEach
    void chain() {
        mod("apex", "middle");
        mod("middle", "zero");
        mod("zero");
        mod("other");
    }

    @Test
    void aSwapRestartsWhatIsWiredToTheModInTheOrderOfNeed() {
        Plan plan = plan(new Standing(installed, Map.of()), artifacts.keySet(), Set.of("zero"));
        assertThat(plan.arriving()).extracting(Artifact::id).containsExactly("zero", "middle", "apex");
        assertThat(plan.required()).containsExactlyInAnyOrder("zero", "middle", "apex");
    }

    @Test
    void aRemovalIsNeverHeldUpByDependents() {
        Plan plan = plan(new Standing(installed.without("zero"), Map.of()), artifacts.keySet(), Set.of());
        assertThat(plan.leaving()).containsExactlyInAnyOrder("zero", "middle", "apex");
        assertThat(plan.required()).isEmpty();
    }

    @Test
    void blockedModsAreTriedAgainOnlyWhenSomethingThatTheyNeedArrives() {
        Problem blocked = Problem.blocked("", "");
        Standing wanted = new Standing(installed, Map.of("apex", blocked, "middle", blocked));
        assertThat(plan(wanted, Set.of("zero"), Set.of("other")).arriving())
                .extracting(Artifact::id)
                .containsExactly("other");
        assertThat(plan(wanted, Set.of("other"), Set.of("zero")).arriving())
                .extracting(Artifact::id)
                .containsExactly("zero", "middle", "apex");
    }
}
