package dev.underway.soak;

import dev.underway.api.mods.ModState;
import dev.underway.soak.api.Provocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Chooses the changes. Of each five, one is broken. */
final class Dice {
    static final List<String> SLOTS = List.of("first", "second", "third");
    private static final int RELEASES_PER_SCHEMA = 200;
    private static final List<Flaw> COMMON_FLAWS = List.of(
            Flaw.CUT_SHORT,
            Flaw.NO_JAR,
            Flaw.BAD_MOD_JSON,
            Flaw.LACKS_A_MOD,
            Flaw.LACKS_A_CLASS,
            Flaw.DOES_NOT_COMPILE,
            Flaw.PATCH_ASTRAY,
            Flaw.ACTIVATION_THROWS,
            Flaw.START_THROWS,
            Flaw.MIGRATION_THROWS);

    private final Random random;
    private final Factory factory;
    private int serial;
    private int chosen;
    private int brokenOne;

    Dice(long seed, Factory factory) {
        random = new Random(seed);
        this.factory = factory;
    }

    Step next(Model model) {
        if (chosen % 5 == 0) {
            brokenOne = random.nextInt(5);
        }
        boolean broken = chosen++ % 5 == brokenOne;
        Step step = null;
        while (step == null) {
            Cast mod = pick(List.of(Cast.values()));
            // Compiling takes seconds in a new process, so the mod in source form is changed less often.
            if (mod != Cast.SCRIPT || random.nextInt(6) == 0) {
                step = broken ? broken(model, mod) : sound(model, mod);
            }
        }
        return step;
    }

    /** Null if what was drawn cannot be done now. */
    private @Nullable Step sound(Model model, Cast mod) {
        List<Release> releases = model.releases(mod);
        int draw = random.nextInt(100);
        if (draw < 40) {
            return model.canRun(mod) ? install(model, List.of(mod), Flaw.NONE) : null;
        }
        if (draw < 45) {
            Cast needed = mod.needs().orElse(Cast.TOLL);
            return needed != mod && model.canRun(needed) ? install(model, List.of(needed, mod), Flaw.NONE) : null;
        }
        if (draw < 55) {
            // Across a migration a rollback sets the newer state aside, which the books do not follow.
            boolean possible = releases.size() > 1
                    && model.canRun(mod)
                    && releases.get(0).schema() == releases.get(1).schema();
            return possible ? Step.to(model.rolledBack(mod), "roll back", "rollback", mod) : null;
        }
        if (draw < 60) {
            return releases.isEmpty() ? null : Step.to(model.removed(mod), "remove", "remove", mod);
        }
        if (draw < 65) {
            return releases.isEmpty() || model.is(mod, ModState.DISABLED)
                    ? null
                    : Step.to(model.wishing(mod, ModState.DISABLED), "disable", "disable", mod);
        }
        if (draw < 80) {
            return releases.isEmpty() || model.running(mod) || !model.canRun(mod)
                    ? null
                    : Step.to(model.wishing(mod, ModState.ACTIVE), "enable", "enable", mod);
        }
        if (draw < 91) {
            int level = random.nextInt(1_000_000);
            String how = draw < 86 ? "set" : "edit";
            return model.running(mod) ? Step.to(model.level(mod, level), how + " an option", how, mod, level) : null;
        }
        String how = draw < 98 ? "save" : "load";
        return Step.to(model, how, how, pick(SLOTS));
    }

    Step install(Model model, List<Cast> mods, Flaw flaw) {
        Model result = model;
        List<String> order = new ArrayList<>(List.of("install"));
        for (Cast mod : mods) {
            Release release = release(mod, 0);
            result = result.installed(release);
            order.add(factory.make(release, flaw).toString());
        }
        String kind = mods.size() > 1
                ? "install several"
                : model.releases(mods.get(0)).isEmpty() ? "install" : "swap";
        return new Step(kind, order, true, List.of(result));
    }

    private @Nullable Step broken(Model model, Cast mod) {
        if (!model.canRun(mod)) {
            return random.nextInt(4) > 0
                    ? null
                    : Step.refused(
                            model,
                            "broken: its dependency is away",
                            "install",
                            factory.make(release(mod, 0), Flaw.NONE));
        }
        int draw = random.nextInt(1_000);
        if (draw < 620) {
            return flawed(model, mod, draw == 0 ? Flaw.ACTIVATION_HANGS : pick(COMMON_FLAWS));
        }
        if (!model.running(mod)) {
            return null;
        }
        if (draw < 680) {
            Cast other = mod == Cast.PUMP ? Cast.TOLL : Cast.PUMP;
            return Step.refused(
                    model,
                    "broken: one of two",
                    "install",
                    factory.make(release(mod, 0), Flaw.NONE),
                    factory.make(release(other, 0), Flaw.START_THROWS));
        }
        if (draw < 850) {
            Release release = release(mod, 0);
            Provocation.Fault fault = fault();

            return new Step(
                    "broken: " + words(fault) + " in probation",
                    Step.words("fault-in-probation", mod, release.version(), fault, factory.make(release, Flaw.NONE)),
                    true,
                    List.of(model.installed(release), model));
        }
        if (draw < 890) {
            Provocation.Fault fault = fault();
            return Step.to(
                    model.wishing(mod, ModState.SUSPENDED),
                    "broken: " + words(fault) + " later",
                    "fault-later",
                    mod,
                    model.releases(mod).get(0).version(),
                    fault);
        }
        if (draw < 930) {
            return Step.refused(model, "broken: option out of range", "set", mod, -5);
        }
        return draw < 970
                ? Step.to(model, "broken: typo in the options file", "edit", mod, "loud")
                : Step.to(model, "broken: options file of zeros", "zero", mod);
    }

    private @Nullable Step flawed(Model model, Cast mod, Flaw flaw) {
        boolean fits = switch (flaw) {
            case DOES_NOT_COMPILE -> mod == Cast.SCRIPT;
            case LACKS_A_CLASS -> mod != Cast.SCRIPT;
            case PATCH_ASTRAY -> mod == Cast.TOLL;
            case MIGRATION_THROWS -> model.running(mod);
            default -> true;
        };
        return fits
                ? Step.refused(
                        model,
                        "broken: " + words(flaw),
                        "install",
                        factory.make(release(mod, flaw == Flaw.MIGRATION_THROWS ? 1 : 0), flaw))
                : null;
    }

    /** A hang costs two seconds, so it is rare. */
    private Provocation.Fault fault() {
        return random.nextInt(40) == 0
                ? Provocation.Fault.HANG
                : pick(List.of(Provocation.Fault.THROW, Provocation.Fault.OVERFLOW, Provocation.Fault.EXIT));
    }

    private Release release(Cast mod, int schemasAhead) {
        serial++;
        return new Release(mod, serial, 1 + serial / RELEASES_PER_SCHEMA + schemasAhead);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
