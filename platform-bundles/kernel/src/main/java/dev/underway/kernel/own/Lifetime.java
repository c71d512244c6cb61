package dev.underway.kernel.own;

import dev.underway.api.Id;
import dev.underway.api.Order;
import dev.underway.api.Scope;
import dev.underway.kernel.guard.Owner;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** All that one owner has registered, and the threads that work for it. Also the lock for its scopes. */
public final class Lifetime {
    private static final int MAX_THREADS = 4;

    private final Machinery machinery;
    private final Owner owner;
    private final OwnedScope root;
    private @Nullable ThreadPoolExecutor threads;
    private long registrations;
    private volatile Order declared = Order.DEFAULT;

    public Lifetime(Machinery machinery, Owner owner) {
        this.machinery = machinery;
        this.owner = owner;
        this.root = new OwnedScope(this, owner.id(), "");
        if (owner.live()) {
            root.switchOn();
        }
    }

    public Owner owner() {
        return owner;
    }

    /** Sets the mods that all of the owner's content, listeners and layers go before and after. */
    public void declare(Order order) {
        declared = order;
    }

    /** One thing's own place, with what its owner has declared for all. */
    public Order ordered(Order own) {
        Order merged = own;
        for (String other : declared.before()) {
            merged = merged.before(other);
        }
        for (String other : declared.after()) {
            merged = merged.after(other);
        }
        return merged;
    }

    public Scope scope() {
        return root;
    }

    /** A scope for one content, whose id orders its listeners and layers. */
    public Scope.Child contentScope(Id content) {
        return root.add(new OwnedScope(this, content.toString(), "/" + content));
    }

    /** Makes the owner live and starts what it has registered. Game thread. */
    public void resume() {
        owner.live(true);
        root.switchOn();
    }

    /** Stops all that it has registered, in a way that {@link #resume} can take back. Game thread. */
    public void suspend() {
        root.switchOff();
        owner.live(false);
    }

    /** Returns an action that cancels whatever is registered from now on. */
    public Runnable mark() {
        List<Owned> before = root.members();
        return () -> root.members().stream()
                .filter(member -> !before.contains(member))
                .forEach(Owned::cancel);
    }

    /** Ends everything for good, and closes the owner's resources on the calling thread. */
    public void end() {
        root.cancel();
        synchronized (this) {
            if (threads != null) {
                threads.shutdownNow();
            }
        }
    }

    /** Runs the owner's code outside a hook. On the game thread, it is stopped as a hook would be, and then throws. */
    public <T> T timed(Callable<T> work) throws Exception {
        return machinery.brakes().timed(owner, work);
    }

    Machinery machinery() {
        return machinery;
    }

    boolean isEmpty() {
        return root.isEmpty();
    }

    List<Task> tasks() {
        List<Task> found = new ArrayList<>();
        root.collectTasks(found);
        return found;
    }

    synchronized long nextNumber() {
        return registrations++;
    }

    /** Threads are never shared between owners: a thread keeps the class loaders of the code that started it. */
    synchronized ExecutorService threads() {
        if (threads == null) {
            threads = new ThreadPoolExecutor(
                    MAX_THREADS, MAX_THREADS, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                        Thread thread = new Thread(work, "underway-async " + owner);
                        thread.setDaemon(true);
                        return thread;
                    });
            threads.allowCoreThreadTimeOut(true);
        }
        return threads;
    }
}
