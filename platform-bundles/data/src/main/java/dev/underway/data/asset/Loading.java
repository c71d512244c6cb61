package dev.underway.data.asset;

import dev.underway.api.Registration;
import dev.underway.api.Scope;
import dev.underway.api.asset.Asset;
import dev.underway.api.asset.Assets;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One asset that a scope keeps loaded. Game thread. */
final class Loading<T> {
    private final Scope scope;
    private final Supplier<Asset> current;
    private final Assets.Decoder<T> decoder;
    private final Consumer<? super T> then;
    private @Nullable Asset last;
    private @Nullable Registration work;

    Loading(Scope scope, Supplier<Asset> current, Assets.Decoder<T> decoder, Consumer<? super T> then) {
        this.scope = scope;
        this.current = current;
        this.decoder = decoder;
        this.then = then;
    }

    void follow() {
        Asset asset = current.get();
        if (!asset.equals(last)) {
            last = asset;
            if (work != null) {
                work.cancel();
            }
            work = scope.async(() -> decoder.decode(asset.read()), then);
        }
    }
}
