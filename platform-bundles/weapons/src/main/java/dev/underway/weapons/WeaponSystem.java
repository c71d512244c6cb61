package dev.underway.weapons;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Order;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Result;
import dev.underway.kit.item.ItemInfo;
import dev.underway.kit.item.ItemStack;
import dev.underway.kit.item.Items;
import dev.underway.kit.item.Nature;
import dev.underway.kit.prefab.Prefabs;
import dev.underway.kit.prefab.Spawned;
import dev.underway.kit.space.Transform;
import dev.underway.kit.weapon.AttachmentInfo;
import dev.underway.kit.weapon.Fitting;
import dev.underway.kit.weapon.Hit;
import dev.underway.kit.weapon.Launched;
import dev.underway.kit.weapon.Shot;
import dev.underway.kit.weapon.Weapons;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Weapons} service: the trigger, ammunition and projectiles. */
@Component(immediate = true)
public final class WeaponSystem implements Weapons {
    /** The state of a weapon: when it last fired, and what it has been loaded with. */
    record Chamber(long firedAt, long cooldown, Optional<Id> prefab) {}

    /** The state of a projectile. */
    record Flight(Optional<Shot> shot) {}

    private final Mod mod;
    private final Items items;
    private final Prefabs prefabs;
    private final Attachments attachments;
    private final EntityState<Chamber> chambers;
    private final EntityState<Flight> flights;

    @Activate
    public WeaponSystem(
            @Reference Platform platform, @Reference Mod mod, @Reference Items items, @Reference Prefabs prefabs) {
        this.mod = mod;
        this.items = items;
        this.prefabs = prefabs;
        attachments = new Attachments(platform, mod);
        chambers = mod.entityState(StateSpec.of("chamber", new Chamber(0, 0, Optional.empty())));
        flights = mod.entityState(StateSpec.of("flight", new Flight(Optional.empty())));
        // After the listeners that give the projectile a body.
        mod.on(
                Spawned.class,
                Order.of(-900),
                event -> shotOf(event.instance().entity())
                        .ifPresent(shot -> mod.publish(new Launched(shot, event.instance()))));
    }

    @Override
    public List<AttachmentInfo> attachments() {
        return attachments.all();
    }

    @Override
    public List<Fitting> fittings(Entity weapon) {
        return attachments.on(weapon);
    }

    @Override
    public Result connect(Entity weapon, Id attachment) {
        Optional<AttachmentInfo> info = attachments.find(attachment);
        if (info.isEmpty()) {
            return Result.refused("No running mod provides an attachment " + attachment + ", or its base.");
        }
        if (!weapon.alive()
                || items.stack(weapon).filter(stack -> values(stack).isEmpty()).isPresent()) {
            return Result.refused(info.get().name() + " needs a weapon.");
        }
        if (at(weapon, info.get().mountPoint()).isPresent()) {
            return Result.refused("The mount point '" + info.get().mountPoint() + "' is taken.");
        }
        attachments.connect(weapon, info.get());
        return Result.DONE;
    }

    @Override
    public Result disconnect(Entity weapon, String mountPoint) {
        Optional<Fitting> fitting = at(weapon, mountPoint);
        fitting.ifPresent(found -> found.entity().remove());
        return fitting.isPresent()
                ? Result.DONE
                : Result.refused("Nothing is on the mount point '" + mountPoint + "'.");
    }

    @Override
    public Result load(ItemStack weapon, Id prefab) {
        if (values(weapon)
                .filter(values -> values.style() != Nature.Weapon.Style.MELEE)
                .isEmpty()) {
            return Result.refused(weapon.name() + " launches nothing.");
        }
        if (prefabs.find(prefab).isEmpty()) {
            return missing(prefab);
        }
        chambers.update(
                weapon.entity(), chamber -> new Chamber(chamber.firedAt(), chamber.cooldown(), Optional.of(prefab)));
        return Result.DONE;
    }

    @Override
    public Result fire(ItemStack weapon, Transform from) {
        Nature.Weapon values = values(weapon).orElse(null);
        Entity shooter = weapon.carrier().orElse(null);
        if (values == null || shooter == null || weapon.count() == 0) {
            return Result.refused(weapon.name() + " is no weapon that someone carries.");
        }
        if (cooldown(weapon) > 0) {
            return Result.refused(weapon.name() + " is not ready.");
        }
        ItemInfo item = weapon.info().orElseThrow();
        Entity entity = weapon.entity();
        Optional<Id> loaded = chambers.get(entity).prefab();
        Optional<Id> prefab = loaded.or(() -> values.launches().map(item::resolve));
        if (prefab.isPresent() && prefabs.find(prefab.get()).isEmpty()) {
            return missing(prefab.get());
        }
        Result paid = values.ammunition()
                .map(name -> items.inventory(shooter).take(item.resolve(name), 1))
                .orElse(Result.DONE);
        if (!paid.done()) {
            return paid;
        }
        chambers.set(entity, new Chamber(mod.now(), values.cooldown().count(), loaded));
        Shot shot = new Shot(
                entity,
                item.id(),
                shooter,
                values.style(),
                from,
                values.damage() * entity.get(DAMAGE),
                values.knockBack() * entity.get(KNOCK_BACK),
                prefab.flatMap(id -> prefabs.spawn(id, from)));
        shot.projectile().ifPresent(projectile -> flights.set(projectile, new Flight(Optional.of(shot))));
        attachments.tell(entity, (attachment, fitting) -> attachment.fired(fitting, shot));
        mod.publish(shot);
        if (values.style() == Nature.Weapon.Style.THROWN || weapon.charges() > 0) {
            weapon.spend();
        }
        return Result.DONE;
    }

    @Override
    public Result hold(ItemStack weapon, Transform from) {
        return values(weapon).filter(Nature.Weapon::rapidFire).isPresent()
                ? fire(weapon, from)
                : Result.refused(weapon.name() + " fires once for each press.");
    }

    @Override
    public long cooldown(ItemStack weapon) {
        Chamber chamber = chambers.get(weapon.entity());
        long since = mod.now() - chamber.firedAt();
        // A weapon that was pasted from an older world fired in this one's future.
        return since < 0 ? 0 : Math.max(0, chamber.cooldown() - since);
    }

    @Override
    public Optional<Shot> shotOf(Entity projectile) {
        return flights.get(projectile).shot();
    }

    @Override
    public void hit(Shot shot, Hit hit) {
        attachments.tell(shot.weapon(), (attachment, fitting) -> attachment.hit(fitting, shot, hit));
    }

    private Optional<Fitting> at(Entity weapon, String mountPoint) {
        return fittings(weapon).stream()
                .filter(fitting -> fitting.mountPoint().equals(mountPoint))
                .findFirst();
    }

    private static Optional<Nature.Weapon> values(ItemStack stack) {
        return stack.info().flatMap(info -> info.as(Nature.Weapon.class));
    }

    private static Result missing(Id prefab) {
        return Result.refused("No running mod provides a prefab " + prefab + ".");
    }
}
