package dev.underway.crafting;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.content.Extension;
import dev.underway.api.content.Refused;
import dev.underway.api.content.Spec;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Cause;
import dev.underway.kit.Result;
import dev.underway.kit.unlock.Research;
import dev.underway.kit.unlock.Unlock;
import dev.underway.kit.unlock.UnlockInfo;
import dev.underway.kit.unlock.UnlockSpec;
import dev.underway.kit.unlock.Unlocked;
import dev.underway.kit.unlock.Unlocks;
import dev.underway.shared.stint.Bound;
import dev.underway.shared.stint.Cycles;
import dev.underway.shared.stint.Stints;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Unlocks} service. An owner's state is its points and what it has bought or been granted. */
@Component(immediate = true)
public final class UnlockSystem implements Unlocks {
    record Account(long points, List<Id> gained) {}

    private final Mod mod;
    private final Goods goods;
    private final EntityState<Account> accounts;
    private final Stints<Unlock> stints;

    @Activate
    public UnlockSystem(@Reference Platform platform, @Reference Mod mod, @Reference Goods goods) {
        this.mod = mod;
        this.goods = goods;
        accounts = mod.entityState(StateSpec.of("research", new Account(0, List.of())));
        stints = new Stints<>(platform, new Rules());
        stints.open(mod, Unlock.class, "unlock");
    }

    @Override
    public Research of(Entity entity) {
        Entity owner = ownerFor(entity);
        if (!accounts.has(owner)) {
            accounts.set(owner, accounts.get(owner));
            stints.match(owner, Cause.PLAY);
        }
        return new Owned(owner);
    }

    @Override
    public boolean has(Entity entity, Id unlock) {
        return unlocked(ownerFor(entity)).contains(unlock);
    }

    private Entity ownerFor(Entity entity) {
        for (Entity at = entity; at != null; at = at.parent().orElse(null)) {
            if (accounts.has(at)) {
                return at;
            }
        }
        return entity;
    }

    private List<Node> graph() {
        return stints.all().stream().map(UnlockSystem::node).toList();
    }

    private Optional<Node> find(Id id) {
        return stints.find(id).map(UnlockSystem::node);
    }

    private Set<Id> unlocked(Entity owner) {
        return Node.closure(accounts.get(owner).gained(), graph());
    }

    private static Node node(Extension<Unlock> unlock) {
        Node own = unlock.prepared(Node.class);
        return own.id().equals(unlock.id()) ? own : Node.of(unlock.id(), own.spec(), unlock.mod());
    }

    private static Result missing(Id unlock) {
        return Result.refused("No running mod provides an unlock " + unlock + ".");
    }

    private final class Owned implements Research {
        private final Entity owner;

        Owned(Entity owner) {
            this.owner = owner;
        }

        @Override
        public Entity owner() {
            return owner;
        }

        @Override
        public long points() {
            return accounts.get(owner).points();
        }

        @Override
        public void earn(long points) {
            if (points < 0) {
                throw new IllegalArgumentException(
                        "Points are earned 0 or more at a time, and this is " + points + ".");
            }
            accounts.update(owner, account -> new Account(Math.addExact(account.points(), points), account.gained()));
        }

        @Override
        public boolean has(Id unlock) {
            return unlocked(owner).contains(unlock);
        }

        @Override
        public boolean allows(Id content) {
            return goods.find(content)
                    .map(good -> good.unlock().map(this::has).orElse(true))
                    .orElse(false);
        }

        @Override
        public Result buy(Id unlock) {
            Node node = find(unlock).orElse(null);
            if (node == null) {
                return missing(unlock);
            }
            Result buyable = buyable(node, unlocked(owner));
            return buyable.done() ? gain(node, node.spec().cost()) : buyable;
        }

        @Override
        public Result grant(Id unlock) {
            return find(unlock).map(node -> gain(node, 0)).orElseGet(() -> missing(unlock));
        }

        @Override
        public List<UnlockInfo> menu(String name) {
            Set<Id> unlocked = unlocked(owner);
            List<Good> all = goods.all();
            return graph().stream()
                    .filter(node -> !node.spec().hiddenIn().contains(name))
                    .map(node -> new UnlockInfo(
                            node.id(),
                            node.spec(),
                            unlocked.contains(node.id()),
                            node.requires().stream()
                                    .filter(id -> !unlocked.contains(id))
                                    .toList(),
                            node.recommends(),
                            all.stream()
                                    .filter(good -> good.unlock().equals(Optional.of(node.id())))
                                    .map(Good::id)
                                    .toList(),
                            buyable(node, unlocked)))
                    .toList();
        }

        private Result buyable(Node node, Set<Id> unlocked) {
            String name = node.spec().name();
            List<String> lacking = node.dependsOn().stream()
                    .filter(id -> !unlocked.contains(id))
                    .map(id -> find(id).map(other -> other.spec().name()).orElseGet(id::toString))
                    .toList();
            if (unlocked.contains(node.id())) {
                return Result.refused(name + " is unlocked already.");
            } else if (!lacking.isEmpty()) {
                return Result.refused(name + " needs " + String.join(" and ", lacking) + " first.");
            }
            return points() >= node.spec().cost()
                    ? Result.DONE
                    : Result.refused(
                            name + " costs " + node.spec().cost() + ", and there are " + points() + " points.");
        }

        private Result gain(Node node, int price) {
            Set<Id> before = unlocked(owner);
            if (before.contains(node.id())) {
                return buyable(node, before);
            }
            accounts.update(
                    owner,
                    account -> new Account(
                            account.points() - price,
                            Stream.concat(account.gained().stream(), Stream.of(node.id()))
                                    .toList()));
            List<Node> gained = unlocked(owner).stream()
                    .filter(id -> !before.contains(id))
                    .flatMap(id -> find(id).stream())
                    .toList();
            stints.match(owner, Cause.PLAY);
            gained.forEach(each -> mod.publish(new Unlocked(owner, each.id(), each.spec())));
            return Result.DONE;
        }
    }

    private final class Rules implements Stints.Rules<Unlock> {
        @Override
        public List<Id> wantedBy(Entity holder) {
            return accounts.has(holder) ? List.copyOf(unlocked(holder)) : List.of();
        }

        @Override
        public void start(Unlock unlock, Bound<Unlock> stint) {
            unlock.added(stint);
        }

        @Override
        public void stop(Unlock unlock, Bound<Unlock> stint) {
            unlock.removed(stint);
        }

        @Override
        public Object prepare(Unlock unlock, Spec<?> spec, Mod owner) {
            return Node.of(Id.within(owner.id(), spec.id()), (UnlockSpec) spec, owner.id());
        }

        @Override
        public void arrived(List<Extension<Unlock>> content) {
            Cycles.refuse(
                    content,
                    id -> find(id).map(Node::dependsOn).orElse(List.of()),
                    cycle -> new Refused(
                            "These unlocks need each other: " + cycle + ".", "Take one of those prerequisites out."));
        }
    }
}
