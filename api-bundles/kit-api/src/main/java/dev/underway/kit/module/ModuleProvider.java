package dev.underway.kit.module;

import dev.underway.api.content.Content;
import org.osgi.annotation.versioning.ConsumerType;

/** Creates one module for each construct. Provide it as a component. */
@ConsumerType
public interface ModuleProvider extends Content {
    @Override
    ModuleSpec spec();

    /** The first step of a module's life. The module must implement what the spec provides. Game thread. */
    ConstructModule create(Site site);
}
