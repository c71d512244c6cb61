package dev.underway.kernel.leak;

import dev.underway.kernel.log.Faults;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netbeans.lib.profiler.heap.Field;
import org.netbeans.lib.profiler.heap.Heap;
import org.netbeans.lib.profiler.heap.Instance;
import org.netbeans.lib.profiler.heap.JavaClass;
import org.netbeans.lib.profiler.heap.ObjectFieldValue;
import org.netbeans.lib.profiler.heap.PrimitiveArrayInstance;
import org.netbeans.lib.profiler.heap.ThreadObjectGCRoot;

/** Puts a chain of references into the words that tell a modder what to let go of. */
final class Wording {
    private static final Pattern PLUMBING = Pattern.compile("(java|javax|jdk|sun|com\\.sun|org\\.apache\\.felix)\\..*");
    private static final String THREAD = "java.lang.Thread";

    private final Heap heap;
    private final Loaders retired;
    private final Loaders live;
    private final Set<Long> threads = new HashSet<>();

    Wording(Heap heap, Loaders retired, Loaders live) {
        this.heap = heap;
        this.retired = retired;
        this.live = live;
    }

    void thread(ThreadObjectGCRoot running) {
        threads.add(running.getInstance().getInstanceId());
    }

    String of(List<Link> chain) {
        Field last = null;
        String mod = null;
        String special = null;
        for (int index = 0; index < chain.size(); index++) {
            Field field = chain.get(index).field();
            if (field != null) {
                JavaClass type = field.getDeclaringClass();
                String owner = modOf(type);
                if (owner != null) {
                    mod = owner + ", through " + words(field);
                }
                if (!PLUMBING.matcher(type.getName()).matches()) {
                    last = field;
                }
                String found = special(field, chain, index);
                if (found != null) {
                    special = found;
                    last = null;
                    mod = null;
                }
            }
        }
        Field root = chain.get(0).field();
        if (special == null && mod != null) {
            return mod;
        }
        String head = special != null ? special : root != null ? words(root) : rootWords(chain.get(0));
        if (mod != null) {
            return head + ", in an object of " + mod;
        }
        return last == null || last.equals(root) ? head : head + ", through " + words(last);
    }

    /** The JDK's own places in which an object is easily forgotten. */
    private @Nullable String special(Field field, List<Link> chain, int index) {
        return switch (field.getDeclaringClass().getName() + "." + field.getName()) {
            case "java.lang.ApplicationShutdownHooks.hooks" -> "a shutdown hook" + hookIn(chain);
            case THREAD + ".threadLocals", THREAD + ".inheritableThreadLocals" ->
                "a thread-local on the thread " + nameOf(object(chain.get(index - 1)));
            case "java.lang.ref.Reference.referent" -> "a soft reference, which lets go when memory runs short";
            default -> null;
        };
    }

    private String hookIn(List<Link> chain) {
        for (Link link : chain) {
            Instance object = object(link);
            if (threadName(object) != null) {
                return ", the thread " + nameOf(object);
            }
        }
        return "";
    }

    private String rootWords(Link root) {
        return threads.contains(root.target()) ? "the thread " + nameOf(object(root)) : "native code or the JVM itself";
    }

    private @Nullable String modOf(JavaClass type) {
        Marker running = live.of(type);
        Marker gone = retired.of(type);
        return running != null ? "the mod " + running.name() : gone != null ? "the retired mod " + gone.name() : null;
    }

    private Instance object(Link link) {
        return heap.getInstanceByID(link.target());
    }

    private static String words(Field field) {
        String type = Faults.printable(field.getDeclaringClass().getName());
        int lambda = type.indexOf("$$Lambda");
        if (lambda >= 0) {
            return "a lambda in " + type.substring(0, lambda);
        } else if (field.getName().startsWith("<")) {
            return "a constant of the class " + type;
        }
        return (field.isStatic() ? "the static field " : "the field ") + type + "." + Faults.printable(field.getName());
    }

    private static String nameOf(Instance thread) {
        Instance name = threadName(thread);
        if (name == null || !(name.getValueOfField("value") instanceof PrimitiveArrayInstance array)) {
            return "with no name";
        }
        List<?> values = array.getValues();
        byte[] bytes = new byte[values.size()];
        for (int index = 0; index < bytes.length; index++) {
            bytes[index] = Byte.parseByte((String) values.get(index));
        }
        Charset wide =
                ByteOrder.nativeOrder() == ByteOrder.BIG_ENDIAN ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        boolean narrow = name.getValueOfField("coder") instanceof Byte coder && coder == 0;
        return "'" + Faults.printable(new String(bytes, narrow ? StandardCharsets.ISO_8859_1 : wide)) + "'";
    }

    /** Null for an object that is no thread. By declaring class, since a subclass may have a name of its own. */
    private static @Nullable Instance threadName(Instance object) {
        for (Object value : object.getFieldValues()) {
            if (value instanceof ObjectFieldValue name
                    && name.getField().getName().equals("name")
                    && name.getField().getDeclaringClass().getName().equals(THREAD)) {
                return name.getInstance();
            }
        }
        return null;
    }
}
