package dev.underway.api.content;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** One component that provides several contents, such as an upgrade for each vehicle kind. */
@ConsumerType
public interface Family {
    /** Asked once for each version, off the game thread. */
    List<? extends Content> members();
}
