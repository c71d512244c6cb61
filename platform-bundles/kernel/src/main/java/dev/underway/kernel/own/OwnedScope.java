package dev.underway.kernel.own;

import dev.underway.api.Layer;
import dev.underway.api.Layers;
import dev.underway.api.Order;
import dev.underway.api.Registration;
import dev.underway.api.Scope;
import dev.underway.api.Ticks;
import dev.underway.api.Timer;
import dev.underway.kernel.guard.Gate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;

/** A node in the tree of what an owner has registered. */
final class OwnedScope extends Owned implements Scope.Child {
    private final Set<Owned> members = new LinkedHashSet<>();
    private final String name;
    private final String path;

    /**
     * @param name the mod or content that others name in their before and after
     * @param path what identifies this scope in the next version of the mod
     */
    OwnedScope(Lifetime lifetime, String name, String path) {
        super(lifetime);
        this.name = name;
        this.path = path;
    }

    String name() {
        return name;
    }

    String path() {
        return path;
    }

    @Override
    public Registration after(Ticks delay, Runnable task) {
        return add(Task.once(this, delay, task));
    }

    @Override
    public Registration every(Ticks period, Runnable task) {
        return add(Task.repeating(this, period, task));
    }

    @Override
    public Timer timer(String timerName, Runnable done) {
        return add(Task.named(this, timerName, done));
    }

    @Override
    public <T> Registration async(Callable<T> work, Consumer<? super T> then) {
        return add(new AsyncWork<>(lifetime(), work, then));
    }

    @Override
    public <E> Registration on(Class<E> type, Order order, Consumer<? super E> listener) {
        return add(new Listener<>(this, type, order, listener));
    }

    @Override
    public <M> Registration layer(Layers<M> target, Order order, Layer<M> layer) {
        if (!(target instanceof LayerStack<M> stack)) {
            throw new IllegalArgumentException("Layers come from an entity or from Platform.layers(...).");
        }
        return add(new LayerStack.Entry<>(this, stack, order, layer));
    }

    @Override
    public Registration own(AutoCloseable resource) {
        return add(new Resource(lifetime(), resource));
    }

    @Override
    public Child child(String childName) {
        return add(new OwnedScope(lifetime(), name, path + "/" + childName));
    }

    <T extends Owned> T add(T member) {
        boolean ended;
        boolean running;
        synchronized (lifetime()) {
            ended = cancelled();
            running = on();
            if (!ended) {
                member.heldBy(this);
                members.add(member);
            }
        }
        Gate gate = lifetime().machinery().gate();
        if (ended) {
            member.cancel();
        } else if (running && gate.onGameThread()) {
            member.switchOn();
        } else if (running) {
            gate.post(() -> {
                if (on()) {
                    member.switchOn();
                }
            });
        }
        return member;
    }

    void drop(Owned member) {
        members.remove(member);
    }

    List<Owned> members() {
        synchronized (lifetime()) {
            return members.isEmpty() ? List.of() : new ArrayList<>(members);
        }
    }

    boolean isEmpty() {
        synchronized (lifetime()) {
            return members.isEmpty();
        }
    }

    void collectTasks(List<Task> found) {
        for (Owned member : members()) {
            if (member instanceof Task task) {
                found.add(task);
            } else if (member instanceof OwnedScope child) {
                child.collectTasks(found);
            }
        }
    }

    @Override
    void begin() {
        if (!isEmpty()) {
            members().forEach(Owned::switchOn);
        }
    }

    @Override
    void end() {
        if (!isEmpty()) {
            members().forEach(Owned::switchOff);
        }
    }

    @Override
    void dispose() {
        List<Owned> all = members();
        for (int index = all.size() - 1; index >= 0; index--) {
            all.get(index).cancel();
        }
    }
}
