package dev.underway.upgrades;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.content.Extension;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.content.Kind;
import dev.underway.api.content.Spec;
import dev.underway.api.host.Platform;
import dev.underway.kit.Cause;
import dev.underway.kit.arm.Arm;
import dev.underway.kit.upgrade.Upgrade;
import dev.underway.kit.upgrade.UpgradeSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The upgrades and arms in play: the two extension points, and which of their content is attached. */
final class Catalogue {
    private final List<ExtensionPoint<? extends Upgrade>> points = new ArrayList<>();
    private final Set<Extension<?>> attached = new HashSet<>();

    void open(Platform platform, Fleet fleet) {
        points.add(platform.extensionPoint(new Rules<>(Upgrade.class, "upgrade", fleet)));
        points.add(platform.extensionPoint(new Rules<>(Arm.class, "arm", fleet)));
    }

    List<Design> all() {
        return points.stream()
                .flatMap(point -> point.all().stream())
                .map(Design::of)
                .toList();
    }

    /** Looks among both kinds, so that a refusal can say that it is the wrong one. */
    Optional<Design> find(Id id, boolean armFirst) {
        Optional<Design> design = points.get(armFirst ? 1 : 0).find(id).map(Design::of);
        return design.or(() -> points.get(armFirst ? 0 : 1).find(id).map(Design::of));
    }

    /** During a commit, a point lists content that is not attached yet, or no longer. */
    boolean attached(Design design) {
        return attached.contains(design.extension());
    }

    private final class Rules<T extends Upgrade> implements Kind<T> {
        private final Class<T> type;
        private final String name;
        private final Fleet fleet;

        Rules(Class<T> type, String name, Fleet fleet) {
            this.type = type;
            this.name = name;
            this.fleet = fleet;
        }

        @Override
        public Class<T> type() {
            return type;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public boolean accepts(T content) {
            return type == Arm.class || !(content instanceof Arm);
        }

        @Override
        public Object prepare(T content, Spec<?> spec, Mod mod) throws IOException {
            return Prepared.of(content, (UpgradeSpec) spec);
        }

        @Override
        public void detach(List<Extension<T>> leaving) {
            leaving.forEach(attached::remove);
            fleet.stopDetached();
        }

        @Override
        public void attach(List<Extension<T>> arrived) {
            attached.addAll(arrived);
            fleet.start(Cause.SWAP);
        }
    }
}
