package dev.underway.mutators;

import dev.underway.api.Id;
import dev.underway.api.Log;
import dev.underway.api.Mod;
import dev.underway.api.content.Extension;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.content.Kind;
import dev.underway.api.content.Spec;
import dev.underway.api.host.Platform;
import dev.underway.kit.mutator.MutatorSpec;
import dev.underway.kit.mutator.StatMutator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The mutators in play: the extension point, and which of its content is attached. */
final class Catalogue {
    private final Platform platform;
    private final Log log;
    private final Set<Extension<?>> attached = new HashSet<>();
    private @Nullable ExtensionPoint<StatMutator<Record>> point;

    Catalogue(Platform platform, Log log) {
        this.platform = platform;
        this.log = log;
    }

    void open(Ledger ledger) {
        point = platform.extensionPoint(new Rules(ledger));
    }

    List<Extension<StatMutator<Record>>> ordered() {
        return point == null ? List.of() : point.all();
    }

    Optional<Design> find(Id id) {
        return point == null ? Optional.empty() : point.find(id).map(Design::new);
    }

    /** Has an application act, if it can. One made during a commit waits here until its mutator is attached. */
    void bind(Effect effect) {
        Optional<Design> found = find(effect.mutator()).filter(design -> attached.contains(design.extension()));
        if (found.isEmpty() || !effect.placeholder()) {
            return;
        }
        Design design = found.get();
        if (design.predates(effect.payload())) {
            log.warn("The data of " + effect.mutator() + " on entity "
                    + effect.entity().id() + " is newer than "
                    + design.extension().mod() + ". It is kept, and acts again when that mod is updated.");
        } else {
            design.bind(effect.payload()).ifPresent(binding -> effect.bind(binding, design.traits()));
        }
    }

    private final class Rules implements Kind<StatMutator<Record>> {
        private final Ledger ledger;

        Rules(Ledger ledger) {
            this.ledger = ledger;
        }

        /** Each mutator is only ever handed what its own codec made, so its own record type can be forgotten. */
        @Override
        @SuppressWarnings("unchecked")
        public Class<StatMutator<Record>> type() {
            return (Class<StatMutator<Record>>) (Class<?>) StatMutator.class;
        }

        @Override
        public String name() {
            return "mutator";
        }

        @Override
        public Object prepare(StatMutator<Record> content, Spec<?> spec, Mod mod) {
            return platform.codec(((MutatorSpec<?>) spec).data());
        }

        @Override
        public void detach(List<Extension<StatMutator<Record>>> leaving) {
            leaving.forEach(attached::remove);
            effectsOf(leaving).forEach(Effect::unbind);
            ledger.refreshAll();
        }

        @Override
        public void attach(List<Extension<StatMutator<Record>>> arrived) {
            attached.addAll(arrived);
            effectsOf(arrived).forEach(Catalogue.this::bind);
            ledger.refreshAll();
        }

        private List<Effect> effectsOf(List<Extension<StatMutator<Record>>> mutators) {
            Set<Id> ids = mutators.stream().map(Extension::id).collect(Collectors.toSet());
            return ledger.all().stream()
                    .filter(effect -> ids.contains(effect.mutator()))
                    .toList();
        }
    }
}
