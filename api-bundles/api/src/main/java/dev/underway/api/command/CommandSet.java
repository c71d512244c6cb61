package dev.underway.api.command;

import dev.underway.api.content.Content;
import dev.underway.api.content.Family;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A component whose methods with {@link CommandMethod} are commands. */
@ConsumerType
public interface CommandSet extends Family {
    @Override
    default List<? extends Content> members() {
        return MethodCommand.annotated(this);
    }
}
