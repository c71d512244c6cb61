package dev.underway.api.state;

import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ProviderType;

/** One record that a mod keeps across swaps, saves and its own absence. Game thread, while the mod is live. */
@ProviderType
public interface State<R extends Record> {
    R get();

    void set(R value);

    default R update(UnaryOperator<R> change) {
        R value = change.apply(get());
        set(value);
        return value;
    }
}
