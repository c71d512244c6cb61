package dev.underway.internal;

import dev.underway.api.Mod;
import dev.underway.api.content.Spec;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** A service for systems whose content carries patches, and for tools. */
@ProviderType
public interface Patcher {
    /**
     * Checks the annotated methods of a content and weaves their targets, which behave as before until the set is
     * applied. Call it from {@code Kind.prepare}, and let its {@code Refused} pass.
     */
    PatchSet prepare(Object content, Spec<?> spec, Mod mod);

    /** The methods that have patches applied, by name. Any thread. */
    List<PatchedMethod> list();
}
