package dev.underway.shell.command;

import dev.underway.api.def.Defs;
import dev.underway.api.host.Game;
import dev.underway.api.mods.Mods;
import dev.underway.api.save.Saves;
import dev.underway.api.text.Texts;
import dev.underway.internal.Patcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.felix.gogo.command.Basic;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Offers Underway's commands to Gogo, until it is closed. */
public final class Commands implements AutoCloseable {
    private final BundleContext context;
    private final DataCommands data;
    private final List<Command> all = new ArrayList<>();
    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

    /** Takes the services that the commands work on, and the commands that belong to the session. */
    public Commands(
            BundleContext context,
            Mods mods,
            Patcher patcher,
            Defs defs,
            Texts texts,
            @Nullable Game game,
            @Nullable Saves saves,
            Basic felix,
            List<Command> ofSession) {
        this.context = context;
        Map<String, Object> wrapped = new HashMap<>();
        for (String name : FelixCommand.NAMES) {
            wrapped.put("felix:" + name, felix);
            offer("felix:" + name, new FelixCommand(name, felix, context, mods));
        }
        for (String name : StartLevels.NAMES) {
            wrapped.put("felix:" + name, felix);
            offer("felix:" + name, new StartLevels(name, felix));
        }
        Services services = new Services(context);
        all.addAll(new InstallCommands(mods, services).commands());
        all.addAll(new ModChanges(mods).commands());
        all.addAll(new ModViews(mods).commands());
        all.addAll(new ProfileCommands(mods).commands());
        all.addAll(new FleetCommands(mods, services).commands());
        all.addAll(new PatchCommands(patcher).commands());
        if (saves != null) {
            all.addAll(new SaveCommands(saves, mods).commands());
        }
        data = new DataCommands(defs, texts);
        all.addAll(data.commands());
        if (game != null) {
            all.addAll(new GameCommands(game, mods).commands());
        }
        Help help = new Help(all, wrapped);
        all.add(Command.doing("help", Operand.COMMAND, "Lists the commands, or describes one.", help::answer));
        all.addAll(ofSession);
        all.forEach(command -> offer(command.scopedName(), command));
    }

    public List<Command> all() {
        return List.copyOf(all);
    }

    /** The defs, text keys or languages that there are. */
    public Stream<String> names(Operand operand) {
        return data.names(operand);
    }

    private void offer(String name, Function command) {
        Map<String, Object> properties = Map.of(
                CommandProcessor.COMMAND_SCOPE, Catalog.scope(name),
                CommandProcessor.COMMAND_FUNCTION, Catalog.function(name),
                Constants.SERVICE_RANKING, 1);
        registrations.add(context.registerService(Function.class, command, FrameworkUtil.asDictionary(properties)));
    }

    @Override
    public void close() {
        registrations.forEach(ServiceRegistration::unregister);
    }
}
