package dev.underway.trench.engine.page;

import dev.underway.api.entity.Entity;
import dev.underway.api.net.Said;
import dev.underway.kit.Result;
import dev.underway.trench.engine.control.Command;
import dev.underway.trench.engine.menu.Menus;
import dev.underway.trench.engine.view.Chart;
import dev.underway.trench.engine.view.Frame;
import dev.underway.trench.engine.view.Words;
import dev.underway.trench.engine.world.Diver;
import dev.underway.trench.engine.world.World;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** One open page: whose it is, the menu that it shows, and what it is to be told. Game thread. */
final class Station {
    private static final int KEPT_BULLETINS = 32;
    /** An open menu follows the world five times a second, and its own page at once. */
    private static final int FRAMES_PER_MENU = 6;

    private final Viewer viewer;
    private final Diver diver;
    private final Deque<Scene.Bulletin> bulletins = new ArrayDeque<>();
    private long announced;
    private long requests;
    private String menu = "";
    private boolean piloted;
    private Optional<Scene.Opened> opened = Optional.empty();
    private int framesUntilMenu;

    Station(Viewer viewer, Diver diver) {
        this.viewer = viewer;
        this.diver = diver;
    }

    Diver diver() {
        return diver;
    }

    boolean pilots(Entity vehicle) {
        return diver.craft().filter(craft -> craft.entity().equals(vehicle)).isPresent();
    }

    void obey(Command command, World world, Menus menus) {
        if (command instanceof Command.Open open) {
            menu = open.menu();
            requests++;
        } else {
            piloted = true;
        }
        if (!(command instanceof Command.Steer || command instanceof Command.AimAt)) {
            framesUntilMenu = 0;
        }
        Result result = command.runFor(diver, world, menus);
        if (!result.done() && diver.craft().isPresent()) {
            announce("hint", result.why());
        }
    }

    /** Releases the controls, unless the page has only watched. */
    void letGo(World world, Menus menus) {
        if (piloted) {
            new Command.LetGo().runFor(diver, world, menus);
        }
    }

    /** The next scene is sent whole. */
    void startAgain() {
        viewer.startAgain();
    }

    void announce(String type, String text) {
        post(new Scene.Bulletin(++announced, type, Words.clip(text)));
    }

    void hear(Said line) {
        post(Scene.Bulletin.of(++announced, line));
    }

    private void post(Scene.Bulletin bulletin) {
        if (bulletins.size() == KEPT_BULLETINS) {
            bulletins.removeFirst();
        }
        bulletins.add(bulletin);
    }

    /** Takes the page's scene now, and returns the sending of it, which is for another thread. */
    Runnable prepare(Chart chart, List<String> rows, Frame frame, Menus menus) {
        if (--framesUntilMenu <= 0) {
            framesUntilMenu = FRAMES_PER_MENU;
            opened = menus.show(menu, diver).map(shown -> new Scene.Opened(requests, shown));
        }
        Scene scene = new Scene(chart, rows, frame, opened, List.copyOf(bulletins));
        return () -> viewer.show(scene);
    }
}
