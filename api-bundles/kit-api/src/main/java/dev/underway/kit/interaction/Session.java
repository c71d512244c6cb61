package dev.underway.kit.interaction;

import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** One actor at one object. It holds no class of any mod, and lasts through swaps. Game thread. */
@ProviderType
public interface Session {
    Entity actor();

    Entity object();

    boolean near();

    /** False once it has stopped, or its actor or object has gone. */
    boolean open();

    /** What the menu shows now. The providers are asked again, and no side effect runs. */
    List<Button> buttons();

    Result press(String button);

    /** Stops it once the action or the side effects that are running are done. */
    void stop();

    /** Stops it at once: the stop callbacks run now, and the side effects that are still to come do not. */
    void forceStop();
}
