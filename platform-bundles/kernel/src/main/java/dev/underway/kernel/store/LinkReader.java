package dev.underway.kernel.store;

import dev.underway.kernel.declaration.Declaration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.xml.sax.helpers.DefaultHandler;

/** Gathers a jar's links from its manifest and its component descriptions. */
final class LinkReader extends DefaultHandler {
    private final Map<Link, String> offers = new HashMap<>();
    private final Set<Link> needs = new HashSet<>();
    private final Set<Link> watches = new HashSet<>();
    private final boolean hasActivator;
    private int components;

    LinkReader(Declaration declaration, Attributes headers) {
        declaration.uses().forEach(mod -> needs.add(new Link(Link.Type.MOD, mod)));
        declaration.exports().forEach(name -> offers.put(new Link(Link.Type.PACKAGE, name), declaration.version()));
        hasActivator = headers.getValue(Constants.BUNDLE_ACTIVATOR) != null;
        offers.put(new Link(Link.Type.MOD, declaration.id()), declaration.version());
        watches.add(new Link(Link.Type.FRAGMENT, declaration.id()));
        offer(Link.Type.PACKAGE, headers.getValue(Constants.EXPORT_PACKAGE));
        offer(Link.Type.CAPABILITY, headers.getValue(Constants.PROVIDE_CAPABILITY));
        offer(Link.Type.FRAGMENT, headers.getValue(Constants.FRAGMENT_HOST));
        need(Link.Type.PACKAGE, headers.getValue(Constants.IMPORT_PACKAGE));
        need(Link.Type.CAPABILITY, headers.getValue(Constants.REQUIRE_CAPABILITY));
        need(Link.Type.MOD, headers.getValue(Constants.REQUIRE_BUNDLE));
        need(Link.Type.MOD, headers.getValue(Constants.FRAGMENT_HOST));
    }

    int components() {
        return components;
    }

    Links links() {
        return new Links(Map.copyOf(offers), Set.copyOf(needs), Set.copyOf(watches), hasActivator);
    }

    @Override
    public void startElement(String uri, String element, String qualified, org.xml.sax.Attributes attributes) {
        String type = attributes.getValue("interface");
        if (element.equals("component")) {
            components++;
        } else if (type != null && element.equals("provide")) {
            offers.put(new Link(Link.Type.SERVICE, type), "");
        } else if (type != null && element.equals("reference")) {
            String cardinality = Objects.requireNonNullElse(attributes.getValue("cardinality"), "1..1");
            boolean open = !cardinality.equals("1..1") || "greedy".equals(attributes.getValue("policy-option"));
            need(new Link(Link.Type.SERVICE, type), open);
        }
    }

    private void offer(Link.Type type, @Nullable String header) {
        for (Clause clause : Clause.parse(header)) {
            String version = clause.parameters().getOrDefault(Constants.VERSION_ATTRIBUTE, "0.0.0");
            clause.names().stream()
                    .filter(LinkReader::counts)
                    .forEach(name -> offers.put(new Link(type, name), version));
        }
    }

    private void need(Link.Type type, @Nullable String header) {
        for (Clause clause : Clause.parse(header)) {
            clause.names().stream()
                    .filter(LinkReader::counts)
                    .forEach(name -> need(new Link(type, name), clause.optional()));
        }
    }

    private void need(Link link, boolean open) {
        needs.add(link);
        if (open) {
            watches.add(link);
        }
    }

    /** bnd restates every service as a capability of one namespace, which would link all mods to all others. */
    private static boolean counts(String name) {
        return !name.equals("osgi.service");
    }
}
