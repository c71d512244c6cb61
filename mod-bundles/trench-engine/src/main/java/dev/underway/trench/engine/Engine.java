package dev.underway.trench.engine;

import dev.underway.api.Id;
import dev.underway.api.Registration;
import dev.underway.api.Scope;
import dev.underway.api.asset.Assets;
import dev.underway.api.host.Game;
import dev.underway.api.host.Platform;
import dev.underway.api.mods.Notice;
import dev.underway.api.save.Saves;
import dev.underway.api.state.Data;
import dev.underway.api.state.Loaded;
import dev.underway.api.text.Texts;
import dev.underway.kit.craft.Crafted;
import dev.underway.kit.unlock.Unlocked;
import dev.underway.trench.engine.page.Pages;
import dev.underway.trench.engine.view.Json;
import dev.underway.trench.engine.view.Media;
import dev.underway.trench.engine.view.Summary;
import dev.underway.trench.engine.world.Spawner;
import dev.underway.trench.engine.world.World;
import dev.underway.web.Web;
import java.net.URI;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Trench, as the launcher starts it and the shell drives it. */
@Component(immediate = true)
public final class Engine implements Game {
    private final Json json = new Json();
    private final Platform platform;
    private final World world;
    private final Web web;
    private final Autosave autosave;
    private final Media media;
    private final String address;
    private final String port;
    private final boolean paused;
    private volatile @Nullable Running running;

    @Activate
    public Engine(
            @Reference Platform platform,
            @Reference World world,
            @Reference Web web,
            @Reference Saves saves,
            @Reference Texts texts,
            @Reference Assets assets,
            BundleContext context) {
        this.platform = platform;
        this.world = world;
        this.web = web;
        autosave = new Autosave(
                saves, platform.game().log(), !Boolean.parseBoolean(context.getProperty("underway.fresh")));
        media = new Media(texts, assets);
        address = Objects.requireNonNullElse(context.getProperty("underway.bind"), "127.0.0.1");
        port = Objects.requireNonNullElse(context.getProperty("underway.port"), "8080");
        paused = Boolean.parseBoolean(context.getProperty("underway.paused"));
    }

    @Override
    public synchronized URI start() {
        if (running != null) {
            throw new IllegalStateException("The game is running already.");
        }
        Pages pages = new Pages(world, media, json);
        Web.Listening server = web.listen(address, Integer.parseInt(port), pages);
        Loop loop = new Loop(platform, world, pages, autosave, paused);
        Scope.Child notices = platform.game().child("pages");
        notices.on(Notice.class, pages::announce);
        notices.on(Unlocked.class, pages::unlocked);
        notices.on(Crafted.class, pages::crafted);
        notices.on(Loaded.class, event -> pages.loaded());
        running = new Running(loop, server, pages, notices);
        loop.start();
        return server.address();
    }

    @Override
    @Deactivate
    public synchronized void stop() {
        Running last = running;
        running = null;
        if (last != null) {
            last.loop().stop();
            last.notices().cancel();
            last.server().close();
            last.pages().close();
        }
    }

    @Override
    public void step(int ticks) {
        Running current = running;
        if (ticks < 0) {
            throw new IllegalArgumentException("The game cannot step back. Give 0 or more ticks.");
        } else if (current == null) {
            throw new IllegalStateException("The game is not running.");
        }
        current.loop().step(ticks);
    }

    @Override
    public Data state() {
        return json.toData(betweenTicks(() -> Summary.of(world, media, platform, paused)));
    }

    @Override
    public String spawn(Id content) {
        return betweenTicks(() -> new Spawner(world, platform.mods()).spawn(content));
    }

    private <T> T betweenTicks(Supplier<T> work) {
        return platform.call(() -> {
            world.followMods();
            return work.get();
        });
    }

    private record Running(Loop loop, Web.Listening server, Pages pages, Registration notices) {}
}
