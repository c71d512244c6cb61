package dev.underway.kernel.felix;

import dev.underway.kernel.log.Faults;
import dev.underway.kernel.log.Journal;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.log.FormatterLogger;
import org.osgi.service.log.Logger;
import org.osgi.service.log.LoggerFactory;

/**
 * The OSGi logger service, over the journal. DS tells nobody else of a {@code @Deactivate} that throws, and ordinary
 * bundles log here too. Its interfaces have some sixty methods of one pattern, so they are proxies.
 */
public final class FrameworkLog implements ServiceFactory<LoggerFactory> {
    private static final String DS = "org.apache.felix.scr";

    private final Journal journal;

    private FrameworkLog(Journal journal) {
        this.journal = journal;
    }

    public static ServiceRegistration<?> register(BundleContext context, Journal journal) {
        return context.registerService(LoggerFactory.class, new FrameworkLog(journal), null);
    }

    @Override
    public LoggerFactory getService(Bundle user, ServiceRegistration<LoggerFactory> registration) {
        return proxy(LoggerFactory.class, (method, arguments) -> {
            Bundle about = arguments.get(0) instanceof Bundle bundle ? bundle : user;
            boolean printf = FormatterLogger.class.equals(arguments.get(arguments.size() - 1));
            return logger(String.valueOf(about.getSymbolicName()), DS.equals(user.getSymbolicName()), printf);
        });
    }

    @Override
    public void ungetService(Bundle user, ServiceRegistration<LoggerFactory> registration, LoggerFactory service) {}

    private Logger logger(String mod, boolean fromDs, boolean printf) {
        Set<String> enabled = fromDs ? Set.of("error") : Set.of("info", "warn", "error", "audit");
        return proxy(FormatterLogger.class, (method, arguments) -> {
            String level = (method.startsWith("is") ? method.substring(2).replace("Enabled", "") : method)
                    .toLowerCase(Locale.ROOT);
            if (enabled.contains(level) && !arguments.isEmpty() && arguments.get(0) instanceof String format) {
                write(mod, fromDs, level, format, arguments.subList(1, arguments.size()), printf);
            }
            return method.equals("getName") ? mod : enabled.contains(level);
        });
    }

    private void write(String mod, boolean fromDs, String level, String format, List<Object> values, boolean printf) {
        String trace = !values.isEmpty() && values.get(values.size() - 1) instanceof Throwable thrown
                ? Faults.trace(thrown)
                : "";
        Iterator<Object> next = values.iterator();
        String text = printf
                ? String.format(Locale.ROOT, format, values.toArray())
                : Pattern.compile("\\{}")
                        .matcher(format)
                        .replaceAll(
                                hole -> Matcher.quoteReplacement(next.hasNext() ? String.valueOf(next.next()) : "{}"));
        if (!fromDs) {
            journal.write(
                    level.equals("audit") ? Journal.Level.INFO : Journal.Level.valueOf(level.toUpperCase(Locale.ROOT)),
                    mod,
                    text,
                    trace);
        } else if (text.contains("deactivate") && !trace.isEmpty()) {
            journal.write(Journal.Level.ERROR, mod, "Its @Deactivate threw " + Faults.summary(trace) + ".", trace);
        } else {
            // The kernel says the rest of what DS reports in a player's words.
            journal.write(Journal.Level.DEBUG, mod, text, trace);
        }
    }

    private static <T> T proxy(Class<T> type, BiFunction<String, List<Object>, Object> handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, raw) -> {
            List<Object> arguments = new ArrayList<>();
            for (Object argument : raw == null ? new Object[0] : raw) {
                arguments.addAll(
                        argument instanceof Object[] more ? Arrays.asList(more) : Collections.singleton(argument));
            }
            return switch (method.getName()) {
                case "equals" -> self == arguments.get(0);
                case "hashCode" -> System.identityHashCode(self);
                case "toString" -> type.getName();
                default -> handler.apply(method.getName(), arguments);
            };
        }));
    }
}
