package dev.underway.net;

import dev.underway.api.Mod;
import dev.underway.api.command.Console;
import dev.underway.api.host.Platform;
import dev.underway.api.net.Client;
import dev.underway.api.net.Edition;
import dev.underway.api.net.JoinSettings;
import dev.underway.api.net.Link;
import dev.underway.api.net.Member;
import dev.underway.api.net.Network;
import dev.underway.api.net.Receiver;
import dev.underway.api.net.Remote;
import dev.underway.api.net.RemoteCalls;
import dev.underway.api.net.Server;
import dev.underway.api.net.ServerSettings;
import dev.underway.api.state.State;
import dev.underway.api.state.StateSpec;
import dev.underway.internal.SharedOptions;
import dev.underway.kernel.spi.Swaps;
import dev.underway.kit.level.LevelMutators;
import dev.underway.kit.modifier.Modifiers;
import dev.underway.net.mods.Calls;
import dev.underway.net.mods.HandshakeKind;
import dev.underway.net.mods.RemoteMethod;
import dev.underway.net.peer.Guest;
import dev.underway.net.server.Host;
import dev.underway.net.server.ServerCommands;
import dev.underway.net.server.SettingsFile;
import dev.underway.net.session.Role;
import dev.underway.net.session.Services;
import dev.underway.net.session.Ticker;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** The {@link Network} service. */
@Component(immediate = true)
public final class NetworkSystem implements Network {
    private final Services services;
    private final State<Host.Kept> kept;
    private volatile @Nullable Role role;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable LevelMutators levels;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Modifiers modifiers;

    @Activate
    public NetworkSystem(
            @Reference Platform platform,
            @Reference Mod mod,
            @Reference Console console,
            @Reference SharedOptions options,
            @Reference Swaps swaps) {
        Calls calls = new Calls();
        platform.extensionPoint(calls);
        services = new Services(
                platform,
                mod,
                console,
                options,
                swaps,
                calls,
                platform.extensionPoint(new HandshakeKind()),
                () -> Optional.ofNullable(levels),
                () -> Optional.ofNullable(modifiers),
                new Ticker(platform, mod));
        kept = mod.state(StateSpec.of("players", new Host.Kept(Map.of())));
        ServerCommands.reserve(console);
    }

    @Deactivate
    void stop() {
        role().ifPresent(Role::abandon);
    }

    @Override
    public boolean isHost() {
        return role().map(Role::hosts).orElse(true);
    }

    @Override
    public ServerSettings settings(Path file) {
        return SettingsFile.read(file);
    }

    @Override
    public Server host(Edition game, ServerSettings settings) {
        requireAlone();
        Host host = new Host(services, kept, game, settings);
        role = host;
        return host;
    }

    @Override
    public Client join(Edition game, JoinSettings settings, Function<Receiver, Link> dial) {
        requireAlone();
        Guest guest = new Guest(services, game, settings, dial);
        role = guest;
        return guest;
    }

    @Override
    public boolean exchange() {
        Role now = role;
        return now == null || now.over() || now.exchange();
    }

    @Override
    public long tick() {
        return services.ticker().now();
    }

    @Override
    public List<Member> players() {
        return role().map(Role::players).orElse(List.of());
    }

    @Override
    public Map<Member, String> modded(String mod) {
        return role().map(now -> now.modded(mod)).orElse(Map.of());
    }

    @Override
    public boolean call(RemoteCalls component, String method, Object... arguments) {
        RemoteMethod call = services.calls().declared(component, method);
        Optional<Role> now = role();
        Optional<Member> self = now.flatMap(Role::self);
        if (!call.maySend(isHost()) || (!isHost() && self.isEmpty())) {
            return false;
        }
        byte[] bytes = call.encode(
                arguments, entity -> now.map(session -> session.name(entity)).orElse(0L));
        Runnable sending = now.map(session -> session.prepare(call, bytes)).orElse(() -> {});
        if (call.rules().local() == Remote.Local.BEFORE) {
            services.calls().runHere(component, call, arguments, self);
        }
        sending.run();
        if (call.rules().local() == Remote.Local.AFTER) {
            services.calls().runHere(component, call, arguments, self);
        }
        return true;
    }

    @Override
    public Optional<Member> sender() {
        return services.calls().sender();
    }

    private Optional<Role> role() {
        return Optional.ofNullable(role).filter(now -> !now.over());
    }

    private void requireAlone() {
        if (role().isPresent()) {
            throw new IllegalStateException("This game " + (isHost() ? "is a server" : "has joined a server")
                    + " already.\n  Close that first.");
        }
        services.calls().forgetSenders();
    }
}
