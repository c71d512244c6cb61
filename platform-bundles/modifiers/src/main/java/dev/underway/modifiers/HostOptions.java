package dev.underway.modifiers;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.content.Extension;
import dev.underway.api.option.Option;
import dev.underway.internal.ContentOptions;
import dev.underway.kit.modifier.Modifier;
import dev.underway.kit.modifier.ModifierSpec;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** The host's chance and amount for each modifier that is dealt, and the switch for all dealing. */
final class HostOptions {
    private static final String DEALING = "dealing";
    private static final Pattern PLAIN_NAME = Pattern.compile("[a-z][a-z0-9_-]{0,49}");

    private final ContentOptions service;
    private final ContentOptions.Prepared general;
    private int dealtModifiers;

    /** The options of one modifier, whose keys begin with this name. */
    private record Odds(String name, ContentOptions.Prepared options) {
        int get(String key) {
            return (Integer) Objects.requireNonNull(options.values().get(name + key));
        }
    }

    HostOptions(ContentOptions service, Mod mod) {
        this.service = service;
        general = service.prepare(
                mod,
                "host",
                List.of(Option.of(DEALING, true)
                        .label("Deal modifiers")
                        .about("Off, no round starts with any.")
                        .shared(true)));
    }

    /** Off the game thread. */
    Object prepare(ModifierSpec spec, Mod owner) {
        ModifierSpec.Deal deal = spec.dealt().orElse(null);
        if (deal == null) {
            return spec;
        }
        String name = nameOf(Id.within(owner.id(), spec.id()));
        return new Odds(
                name,
                service.prepare(
                        owner,
                        "modifier-" + name,
                        List.of(
                                Option.of(name + ".chance", deal.chance())
                                        .label(spec.name() + ": chance")
                                        .about("For each eligible player, in 100.")
                                        .shared(true),
                                Option.of(name + ".amount", deal.amount())
                                        .range(0, ModifierSpec.MAX_AMOUNT)
                                        .label(spec.name() + ": amount")
                                        .about("The most players that get it in a round.")
                                        .shared(true))));
    }

    /** The switch is there while there is something to deal. */
    void show(List<Extension<Modifier>> modifiers, boolean shown) {
        for (Extension<Modifier> modifier : modifiers) {
            if (modifier.prepared(Object.class) instanceof Odds odds) {
                odds.options().show(shown);
                dealtModifiers += shown ? 1 : -1;
            }
        }
        general.show(dealtModifiers > 0);
    }

    /** Empty for a modifier that is not dealt, and while dealing is off. */
    Optional<ModifierSpec.Deal> deal(Extension<Modifier> modifier) {
        return modifier.prepared(Object.class) instanceof Odds odds
                        && Objects.equals(general.values().get(DEALING), true)
                ? Optional.of(new ModifierSpec.Deal(odds.get(".chance"), odds.get(".amount")))
                : Optional.empty();
    }

    /** An id may have more in it than a key or a file's name may, and is then told from others by its hash. */
    private static String nameOf(Id id) {
        if (PLAIN_NAME.matcher(id.name()).matches()) {
            return id.name();
        }
        String plain = id.name().replaceAll("[./]", "-");
        return "m-" + plain.substring(0, Math.min(plain.length(), 40)) + "-"
                + Integer.toHexString(id.name().hashCode());
    }
}
