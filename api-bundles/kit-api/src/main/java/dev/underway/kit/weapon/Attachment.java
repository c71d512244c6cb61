package dev.underway.kit.weapon;

import dev.underway.api.content.Content;
import dev.underway.kit.Stint;
import org.osgi.annotation.versioning.ConsumerType;

/** Something that is fitted to a weapon. Provide it as a component. Its hooks also run for its variants. Game thread. */
@ConsumerType
public interface Attachment extends Content {
    @Override
    AttachmentSpec spec();

    /** It starts to act on a weapon: it was connected, this version took over, or a save was loaded. */
    default void connected(Fitting fitting, Stint weapon) {}

    /** It stops acting. What was registered on the stint ends by itself afterwards. */
    default void disconnected(Fitting fitting, Stint weapon) {}

    default void fired(Fitting fitting, Shot shot) {}

    default void hit(Fitting fitting, Shot shot, Hit hit) {}
}
