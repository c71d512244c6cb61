package dev.underway.kernel.admin;

import dev.underway.kernel.content.Offering;
import dev.underway.kernel.log.Journal;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.swap.Commit;
import dev.underway.kernel.swap.Dispatcher;
import dev.underway.kernel.swap.Workshop;
import dev.underway.kernel.version.ModVersion;
import dev.underway.kernel.version.ModVersion.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.osgi.framework.AllServiceListener;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;

/** Content that comes or goes while its mod stays: a service that is registered late or withdrawn, or a new point. */
final class LateContent implements AllServiceListener {
    private final Workshop shop;
    private final Dispatcher dispatcher;

    LateContent(Workshop shop, Dispatcher dispatcher) {
        this.shop = shop;
        this.dispatcher = dispatcher;
    }

    @Override
    public void serviceChanged(ServiceEvent event) {
        ServiceReference<?> reference = event.getServiceReference();
        ModVersion version = shop.versions().of(reference.getBundle());
        if (version == null || version.stage() == Stage.RETIRED) {
            return;
        }
        if (event.getType() == ServiceEvent.REGISTERED && version.collected()) {
            dispatcher.later(() -> add(version));
        } else if (event.getType() == ServiceEvent.UNREGISTERING) {
            Offering offering = version.services().remove(reference);
            if (offering != null && !version.services().containsValue(offering)) {
                withdraw(offering);
            }
        }
    }

    /** Shows the live mods' content to points that were declared after those mods started, and lets the derivations catch up. Game thread. */
    void fillNewPoints() {
        List<ModVersion> candidates =
                new ArrayList<>(new TreeMap<>(shop.versions().live()).values());
        while (true) {
            try {
                attach(candidates.stream()
                        .flatMap(version -> version.offerings().stream())
                        .toList());
                return;
            } catch (Refusal refusal) {
                ModVersion culprit =
                        Objects.requireNonNull(shop.versions().live().get(refusal.culprit()));
                if (!candidates.remove(culprit)) {
                    return;
                }
                suspend(culprit, refusal);
            }
        }
    }

    private void add(ModVersion version) {
        if (!version.owner().live()) {
            return;
        }

        try {
            shop.modThread().run(version, "activation", () -> {
                shop.components().hold(version);
                shop.core().points().describe(version.offerings());
            });
            shop.core().gate().call(() -> version.owner().live() && attach(version.offerings()));
        } catch (Refusal refusal) {
            suspend(version, refusal);
        }
    }

    /** DS deactivates a component right after its service goes, so the caller waits until the game has let go. */
    private void withdraw(Offering offering) {
        offering.withdraw();
        if (offering.hasContent()) {
            Gap.await(shop, offering::release, () -> {
                Commit.ofServices(shop, dispatcher.supervisor(), List.of(offering), List.of())
                        .run();
                offering.release();
            });
        }
    }

    private boolean attach(List<Offering> offerings) {
        Commit.ofServices(shop, dispatcher.supervisor(), List.of(), offerings).run();
        return true;
    }

    private void suspend(ModVersion version, Refusal refusal) {
        shop.core()
                .journal()
                .write(Journal.Level.DEBUG, version.id(), refusal.problem().text(), refusal.detail());
        dispatcher.supervisor().suspend(version.owner(), refusal.problem().cause());
    }
}
