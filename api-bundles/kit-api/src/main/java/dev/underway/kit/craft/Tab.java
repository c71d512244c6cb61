package dev.underway.kit.craft;

import dev.underway.api.content.Content;
import org.osgi.annotation.versioning.ConsumerType;

/** A tab of the crafting tree. Provide it as a component. It has no hooks. */
@ConsumerType
public interface Tab extends Content {
    @Override
    TabSpec spec();
}
