package dev.underway.modules;

import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entity;
import dev.underway.kit.module.Construct;
import dev.underway.kit.module.Layout;
import dev.underway.kit.module.ModuleHandle;
import dev.underway.kit.module.ModuleProvider;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A construct's blocks, sub-constructs and modules. */
final class KitConstruct implements Construct {
    private final Yard yard;
    private final Entity entity;
    private final @Nullable KitConstruct parent;
    private final Set<Entity> blocks = new LinkedHashSet<>();
    private final Map<Extension<ModuleProvider>, KitSite> sites = new HashMap<>();
    private List<KitConstruct> subs = List.of();
    private @Nullable List<Entity> ownSnapshot;
    private @Nullable List<Entity> treeSnapshot;
    private boolean standing = true;

    KitConstruct(Yard yard, Entity entity, @Nullable KitConstruct parent) {
        this.yard = yard;
        this.entity = entity;
        this.parent = parent;
        if (parent != null) {
            parent.subs = Stream.concat(parent.subs.stream(), Stream.of(this)).collect(Collectors.toUnmodifiableList());
        }
    }

    @Override
    public Entity entity() {
        return entity;
    }

    @Override
    public boolean isMain() {
        return parent == null;
    }

    @Override
    public KitConstruct main() {
        return parent == null ? this : parent.main();
    }

    @Override
    public List<Construct> subConstructs() {
        return List.copyOf(subs);
    }

    @Override
    public List<Entity> blocks() {
        if (ownSnapshot == null) {
            ownSnapshot = List.copyOf(blocks);
        }
        return ownSnapshot;
    }

    @Override
    public void add(Entity block) {
        requireStanding();
        yard.add(block, this);
    }

    @Override
    public Construct attach(Layout sub) {
        requireStanding();
        return yard.assemble(sub, this);
    }

    @Override
    public <T> ModuleHandle<T> module(Class<T> type) {
        return new Handle<>(yard.roster(), this, type);
    }

    /** This construct and all below it, each before its sub-constructs. */
    List<KitConstruct> tree() {
        return Stream.concat(Stream.of(this), subs.stream().flatMap(sub -> sub.tree().stream()))
                .toList();
    }

    List<Entity> allBlocks() {
        if (treeSnapshot == null) {
            treeSnapshot = tree().stream().flatMap(each -> each.blocks.stream()).toList();
        }
        return treeSnapshot;
    }

    void put(Entity block) {
        blocks.add(block);
        changed();
    }

    void drop(Entity block) {
        blocks.remove(block);
        changed();
    }

    /** False from when it begins to be removed. */
    boolean standing() {
        return standing;
    }

    void fall() {
        tree().forEach(each -> each.standing = false);
        if (parent != null) {
            parent.subs = parent.subs.stream().filter(sub -> sub != this).collect(Collectors.toUnmodifiableList());
            parent.changed();
        }
    }

    @Nullable
    KitSite site(Extension<ModuleProvider> provider) {
        return sites.get(provider);
    }

    KitSite open(Extension<ModuleProvider> provider) {
        KitSite site = new KitSite(this, provider);
        sites.put(provider, site);
        return site;
    }

    void close(KitSite site) {
        sites.remove(site.provider());
    }

    private void changed() {
        ownSnapshot = null;
        for (KitConstruct each = this; each != null; each = each.parent) {
            each.treeSnapshot = null;
        }
    }

    private void requireStanding() {
        if (!standing) {
            throw Yard.unfit(entity, "has been removed");
        }
    }
}
