package dev.underway.data.asset;

import dev.underway.api.Mod;
import dev.underway.api.Registration;
import dev.underway.api.Scope;
import dev.underway.api.asset.Asset;
import dev.underway.api.asset.Assets;
import dev.underway.api.asset.AssetsChanged;
import dev.underway.data.track.Findings;
import dev.underway.data.track.Tracker;
import dev.underway.kernel.spi.Derivation.Member;
import dev.underway.kernel.spi.Derivations;
import dev.underway.shared.text.Nearest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Assets} service. */
@Component(immediate = true, service = Assets.class)
public final class AssetSystem implements Assets {
    private static final int MOST_WARNINGS = 1_000;

    private final Mod own;
    private final Tracker<List<FileAsset>, Object, Shelf> tracker;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    @Activate
    public AssetSystem(@Reference Derivations kernel, @Reference Mod mod) {
        own = mod;
        tracker = new Tracker<>(kernel, new Rules(), Shelf.EMPTY);
        kernel.add(tracker);
    }

    @Override
    public Optional<Asset> find(String name) {
        return tracker.value().find(name).map(Asset.class::cast);
    }

    @Override
    public Asset get(String name) {
        return find(name).orElseGet(() -> missing(name));
    }

    @Override
    public Optional<Asset> facing(String name, Facing facing) {
        Shelf shelf = tracker.value();
        String plain = Shelf.plain(name);
        Function<Facing, Optional<FileAsset>> variant =
                way -> shelf.find(Shelf.stem(plain) + "_" + way.name().toLowerCase(Locale.ROOT)
                        + plain.substring(Shelf.stem(plain).length()));
        return variant.apply(facing)
                .or(() -> facing == Facing.WEST
                        ? variant.apply(Facing.EAST).or(() -> shelf.find(name)).map(FileAsset::flipped)
                        : shelf.find(name))
                .map(Asset.class::cast);
    }

    @Override
    public Asset variant(String folder, long number) {
        List<FileAsset> files = tracker.value().in(folder);
        return files.isEmpty() ? missing(folder) : files.get(new SplittableRandom(number).nextInt(files.size()));
    }

    @Override
    public List<Asset> all() {
        return tracker.value().all();
    }

    @Override
    public <T> Registration load(Scope scope, String name, Decoder<T> decoder, Consumer<? super T> then) {
        Scope.Child loading = scope.child("asset " + name);
        Loading<T> asset = new Loading<>(loading, () -> get(name), decoder, then);
        loading.on(AssetsChanged.class, event -> asset.follow());
        // Through the scope, so that what @Activate asks for is looked up among the files that go live with it.
        loading.async(() -> name, unused -> asset.follow());
        return loading;
    }

    private Asset missing(String name) {
        String plain = Shelf.plain(name);
        if (warned.size() < MOST_WARNINGS && warned.add(plain)) {
            own.log()
                    .warn("The asset " + name + " is missing, so a placeholder stands for it. "
                            + Nearest.hint(
                                    plain, all().stream().map(Asset::name).toList())
                            + "It belongs below assets in its mod.");
        }
        return Placeholder.of(plain);
    }

    private final class Rules implements Tracker.Rules<List<FileAsset>, Object, Shelf> {
        @Override
        public Optional<List<FileAsset>> read(Member mod, Optional<List<FileAsset>> before, Findings findings) {
            return Optional.of(Shelf.read(mod)).filter(files -> !files.isEmpty());
        }

        @Override
        public Shelf combine(
                Map<Member, List<FileAsset>> mods,
                List<Tracker.Declared<Object>> declared,
                Shelf before,
                Findings findings) {
            return Shelf.of(mods.values());
        }

        @Override
        public void changed() {
            own.publish(new AssetsChanged());
        }
    }
}
