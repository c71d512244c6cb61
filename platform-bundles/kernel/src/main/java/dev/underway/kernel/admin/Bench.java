package dev.underway.kernel.admin;

import dev.underway.api.host.Workbench;
import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Reach;
import dev.underway.kernel.archive.Intake;
import dev.underway.kernel.plan.Selection;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.Release;
import dev.underway.kernel.swap.Ledger;
import dev.underway.kernel.swap.Worker;
import dev.underway.kernel.swap.Workshop;
import dev.underway.kernel.version.ModVersion;
import dev.underway.shared.file.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The {@link Workbench}. */
final class Bench implements Workbench {
    private final Workshop shop;
    private final Ledger ledger;
    private final Worker worker;

    Bench(Workshop shop, Ledger ledger, Worker worker) {
        this.shop = shop;
        this.ledger = ledger;
        this.worker = worker;
    }

    @Override
    public List<Checked> check(List<Path> paths) {
        return worker.forUser(() -> new DryRun(shop, ledger.standing()).check(paths));
    }

    @Override
    public List<Described> describe(Path path) {
        return worker.forUser(() -> Intake.read(shop.store(), path).whole().mods().stream()
                .map(mod -> {
                    Map<String, Predicate<String>> depends = new TreeMap<>();
                    mod.declaration().depends().forEach((other, range) -> depends.put(other, range::allows));
                    return new Described(
                            mod.id(), mod.release().version(), mod.release().hash(), depends);
                })
                .toList());
    }

    @Override
    public Path pack(Path mod, List<Path> others, Path target) {
        return worker.forUser(() -> {
            Map<Release, Boolean> releases = new HashMap<>();
            others.forEach(path -> Intake.read(shop.store(), path)
                    .whole()
                    .mods()
                    .forEach(other -> releases.put(other.release(), true)));
            List<Artifact> found = Intake.read(shop.store(), mod).whole().mods();
            if (found.size() > 1) {
                throw new Refusal("", Problem.failed(mod + " holds " + found.size() + " mods.", "Pack one at a time."));
            }
            Release release = found.get(0).release();
            Artifact bundle = shop.builds()
                    .within(ledger.standing().installed().with(releases).with(release, true))
                    .apply(release);
            Path jar = Files.isDirectory(target)
                    ? target.resolve(release.id() + "-" + release.version() + ".jar")
                    : target;
            try (InputStream in = bundle.open()) {
                AtomicFiles.write(jar, in::transferTo);
                return jar;
            } catch (Refusal refusal) {
                Problem why = refusal.problem();
                String fix = why.state() == ModState.BLOCKED ? "Name the mods that it needs along with it." : why.fix();
                throw new Refusal("", Problem.failed(release + " was not packed.\n" + why.cause(), fix));
            } catch (IOException failure) {
                throw new Refusal(
                        "",
                        Problem.failed(
                                jar + " could not be written (" + failure + ").",
                                "Choose a place that you may write to."));
            }
        });
    }

    @Override
    public Map<String, Set<String>> needs() {
        Installed installed = ledger.standing().installed();
        Map<String, Set<String>> needs = new TreeMap<>();
        installed.mods().keySet().stream()
                .filter(installed::enabled)
                .forEach(mod -> needs.put(mod, Selection.running(installed, List.of(mod), shop.store()::get)));
        return needs;
    }

    /** Only source that does not run waits for the worker, which may be in the middle of a long change. */
    List<Reach> reach(String mod) {
        Installed set = ledger.standing().installed();
        ModVersion live = shop.versions().live().get(mod);
        return set.current(mod)
                .map(release -> {
                    Artifact known = live == null ? shop.store().get(release) : live.artifact();
                    return known.built()
                            ? known
                            : worker.forUser(() -> shop.builds().within(set).apply(release));
                })
                .map(shop.checks()::reach)
                .orElse(List.of());
    }
}
