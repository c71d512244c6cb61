package dev.underway.kit.module;

import dev.underway.api.content.Spec;
import java.util.Optional;

/** What a module says of itself. Immutable. A replacement must provide the same interface, or one that extends it. */
public final class ModuleSpec extends Spec<ModuleSpec> {
    private Optional<Class<?>> provides = Optional.empty();
    private boolean mainOnly;

    private ModuleSpec(String id) {
        super(id);
    }

    /** A module for every construct, which nothing can look up. */
    public static ModuleSpec of(String id) {
        return new ModuleSpec(id);
    }

    /** The interface that others look it up by. */
    public ModuleSpec provides(Class<?> type) {
        if (!type.isInterface()) {
            throw new IllegalArgumentException("The module '" + id() + "' provides " + type.getName()
                    + ", which is a class. Provide an interface, so that another module can replace it.");
        }
        return with(copy -> copy.provides = Optional.of(type));
    }

    public Optional<Class<?>> provides() {
        return provides;
    }

    /** Whether it is for main constructs only, and so told of their sub-constructs' blocks too. The default is false. */
    public ModuleSpec mainOnly(boolean value) {
        return with(copy -> copy.mainOnly = value);
    }

    public boolean mainOnly() {
        return mainOnly;
    }
}
