package dev.underway.shell.command;

import java.util.ArrayList;
import java.util.List;
import org.apache.felix.gogo.command.Basic;
import org.apache.felix.gogo.runtime.Reflective;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;

/** Lets Felix's commands show start levels, but not set them: all bundles share one, so the kernel would stop too. */
record StartLevels(String name, Basic felix) implements Function {
    static final List<String> NAMES = List.of("frameworklevel", "bundlelevel");

    @Override
    public @Nullable Object execute(CommandSession session, List<Object> arguments) throws Exception {
        if (arguments.size() > (name.equals("bundlelevel") ? 1 : 0)) {
            throw new Refused("Start levels stay as they are during play.\n  To stop a mod: mod:disable ID");
        }
        return Reflective.invoke(session, felix, name, new ArrayList<>(arguments));
    }
}
