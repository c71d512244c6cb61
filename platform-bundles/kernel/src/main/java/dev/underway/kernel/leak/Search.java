package dev.underway.kernel.leak;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.netbeans.lib.profiler.heap.Field;
import org.netbeans.lib.profiler.heap.GCRoot;
import org.netbeans.lib.profiler.heap.Heap;
import org.netbeans.lib.profiler.heap.Instance;
import org.netbeans.lib.profiler.heap.JavaClass;
import org.netbeans.lib.profiler.heap.JavaFrameGCRoot;
import org.netbeans.lib.profiler.heap.ObjectArrayInstance;
import org.netbeans.lib.profiler.heap.ObjectFieldValue;
import org.netbeans.lib.profiler.heap.PrimitiveArrayInstance;
import org.netbeans.lib.profiler.heap.ThreadObjectGCRoot;

/**
 * Walks a dump breadth first, and notes each reference that leads into a retired version. It begins with static fields
 * and threads, since those say more than the local variable that the shortest chain may start from.
 */
final class Search {
    private static final int HOLDERS_NAMED = 3;

    /** A loader is mostly held in a few ways many times over, and each chain that is put into words takes time. */
    private static final int CHAINS_READ = 1_000;

    private final Heap heap;
    private final List<Marker> wanted;
    private final Loaders retired;
    private final Wording wording;
    private final Map<JavaClass, BitSet> visited = new HashMap<>();
    private final Queue<Link> queue = new ArrayDeque<>();
    private final List<Link> softlyHeld = new ArrayList<>();
    private final Map<Marker, List<Link>> found = new HashMap<>();
    private final Set<Marker> explained = new HashSet<>();

    Search(Heap heap, List<Marker> retired, List<Marker> live) {
        this.heap = heap;
        this.wanted = retired;
        this.retired = new Loaders(heap, retired);
        this.wording = new Wording(heap, this.retired, new Loaders(heap, live));
    }

    Map<Marker, String> holders() {
        Map<Marker, String> holders = new HashMap<>();
        fromThreads();
        fromStatics(null);
        walk();
        fromOtherRoots();
        walk();
        explain(holders);
        // What is left is held by a version that is itself held, or only by a cache.
        while (holders.size() < wanted.size() && !(queue.isEmpty() && softlyHeld.isEmpty())) {
            if (queue.isEmpty()) {
                List<Link> references = List.copyOf(softlyHeld);
                softlyHeld.clear();
                references.forEach(link -> reach(link.before(), link.field(), heap.getInstanceByID(link.target())));
            }
            walk();
            explain(holders);
        }
        return holders;
    }

    private void fromThreads() {
        for (Object root : heap.getGCRoots()) {
            if (root instanceof ThreadObjectGCRoot thread && thread.getInstance() != null) {
                wording.thread(thread);
                reach(null, null, thread.getInstance());
            }
        }
    }

    /** Of one retired version's classes, or of all classes that belong to none. */
    private void fromStatics(@Nullable Marker version) {
        for (Object each : heap.getAllClasses()) {
            JavaClass type = (JavaClass) each;
            if (retired.of(type) == version) {
                follow(null, type.getStaticFieldValues());
            }
        }
    }

    private void fromOtherRoots() {
        for (Object each : heap.getGCRoots()) {
            GCRoot root = (GCRoot) each;
            if (root instanceof JavaFrameGCRoot local) {
                ThreadObjectGCRoot thread = local.getThreadGCRoot();
                Instance object = thread == null ? null : thread.getInstance();
                reach(object == null ? null : new Link(null, null, object.getInstanceId()), null, root.getInstance());
            } else if (root.getKind().equals(GCRoot.JNI_GLOBAL)) {
                reach(null, null, root.getInstance());
            }
        }
    }

    private void walk() {
        for (Link link = queue.poll(); link != null; link = queue.poll()) {
            Instance object = heap.getInstanceByID(link.target());
            if (object instanceof ObjectArrayInstance array) {
                for (Object element : array.getValues()) {
                    reach(link, null, (Instance) element);
                }
            } else {
                follow(link, object.getFieldValues());
            }
        }
    }

    private void follow(@Nullable Link from, List<?> values) {
        for (Object value : values) {
            if (value instanceof ObjectFieldValue reference) {
                Field field = reference.getField();
                Instance target = reference.getInstance();
                if (target == null || field.getName().equals("<classLoader>")) {
                    continue;
                }
                if (!field.getDeclaringClass().getName().equals("java.lang.ref.Reference")) {
                    reach(from, field, target);
                } else if (field.getName().equals("referent") && isSoft(reference.getDefiningInstance())) {
                    softlyHeld.add(new Link(from, field, target.getInstanceId()));
                }
            }
        }
    }

    private void reach(@Nullable Link from, @Nullable Field field, @Nullable Instance object) {
        if (object == null || object instanceof PrimitiveArrayInstance) {
            return;
        }
        Marker version = retired.of(object);
        if (version != null && !explained.contains(version)) {
            List<Link> chains = found.computeIfAbsent(version, unused -> new ArrayList<>());
            if (chains.size() < CHAINS_READ) {
                chains.add(new Link(from, field, object.getInstanceId()));
            }
        } else if (isNew(object)) {
            queue.add(new Link(from, field, object.getInstanceId()));
        }
    }

    private boolean isNew(Instance object) {
        BitSet ofItsClass = visited.computeIfAbsent(object.getJavaClass(), unused -> new BitSet());
        int number = object.getInstanceNumber();
        boolean known = ofItsClass.get(number);
        ofItsClass.set(number);
        return !known;
    }

    /** Puts the chains so far into words, and opens the versions that they lead to for the next walk. */
    private void explain(Map<Marker, String> holders) {
        Map<Marker, List<Link>> chains = Map.copyOf(found);
        found.clear();
        explained.addAll(chains.keySet());
        chains.forEach((version, links) -> {
            Set<String> words = new LinkedHashSet<>();
            links.forEach(link -> words.add(wording.of(link.chain())));
            String named = String.join(
                    "; ", new TreeSet<>(words.stream().limit(HOLDERS_NAMED).toList()));
            holders.put(version, words.size() > HOLDERS_NAMED ? named + "; and more" : named);
            queue.addAll(links);
            fromStatics(version);
        });
    }

    private static boolean isSoft(Instance reference) {
        for (JavaClass type = reference.getJavaClass(); type != null; type = type.getSuperClass()) {
            if (type.getName().equals("java.lang.ref.SoftReference")) {
                return true;
            }
        }
        return false;
    }
}
