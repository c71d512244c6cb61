package dev.underway.fleet;

import dev.underway.api.mods.Pin;
import dev.underway.shared.hash.Sha256;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;

/** Orders and reports as properties, for the network and for the disk. What is not whole throws {@link IOException}. */
final class Wire {
    private static final String FORMAT = "1";

    private final Properties fields = new Properties();

    Wire() {
        put("format", FORMAT);
    }

    static Wire of(byte[] bytes) throws IOException {
        Wire wire = new Wire();
        wire.fields.clear();
        try {
            wire.fields.load(new ByteArrayInputStream(bytes));
        } catch (IllegalArgumentException malformed) {
            throw new IOException(malformed);
        }
        if (!wire.text("format").equals(FORMAT)) {
            throw new IOException("it is in format " + wire.text("format") + ", of another version of Underway");
        }
        return wire;
    }

    /** The same for two sets exactly if they have the same builds. */
    static String fingerprint(List<Pin> mods) {
        String lines =
                mods.stream().map(mod -> mod.id() + " " + mod.sha256()).sorted().collect(Collectors.joining("\n"));
        return Sha256.hex(lines);
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        fields.store(out, null);
        return out.toByteArray();
    }

    Wire put(String key, Object value) {
        fields.setProperty(
                key,
                value instanceof List<?> words
                        ? words.stream().map(String::valueOf).collect(Collectors.joining(" "))
                        : value.toString());
        return this;
    }

    Wire put(Order order) {
        Order.Plan plan = order.plan();
        return put("serial", plan.serial())
                .put("id", plan.id())
                .put("target", plan.target().hash())
                .put("target.name", plan.target().name())
                .put("base", plan.base().hash())
                .put("base.name", plan.base().name())
                .put("roster", plan.roster())
                .put("by", plan.by())
                .put("new-signers", plan.newSigners())
                .put("phase", order.phase())
                .put("reached", order.reached())
                .put("reason", order.reason());
    }

    /** The order is left out if the reader has that one already. */
    Wire put(Report report, Order known) {
        if (!report.order().equals(known)) {
            put(report.order());
        }
        return put("name", report.name())
                .put("playing", report.playing())
                .put("step", report.step())
                .put("passed", report.passed())
                .put("changed", report.changed())
                .put("problem", report.problem())
                .put(
                        "mods",
                        report.mods().stream()
                                .map(mod -> mod.id() + "/" + mod.version() + "/" + mod.sha256())
                                .toList());
    }

    boolean has(String key) {
        return fields.containsKey(key);
    }

    String text(String key) throws IOException {
        String value = fields.getProperty(key);
        if (value == null) {
            throw new IOException("it has no " + key);
        }
        return value;
    }

    boolean flag(String key) throws IOException {
        return Boolean.parseBoolean(text(key));
    }

    long number(String key) throws IOException {
        return Long.parseLong(matching(key, "[0-9]{1,18}"));
    }

    /** Hashes become the names of files. */
    String hash(String key) throws IOException {
        return matching(key, "|[0-9a-f]{64}");
    }

    Order order() throws IOException {
        Order.Plan plan = new Order.Plan(
                number("serial"),
                text("id"),
                edition("target"),
                edition("base"),
                words("roster"),
                text("by"),
                flag("new-signers"));
        return new Order(
                plan,
                Order.Phase.valueOf(matching("phase", "ROLLING|CALLED_OFF|DONE|FAILED")),
                words("reached"),
                text("reason"));
    }

    Report report(Order known) throws IOException {
        List<Pin> mods = words("mods").stream()
                .map(word -> word.split("/", -1))
                .filter(parts -> parts.length == 3)
                .map(parts -> new Pin(parts[0], parts[1], parts[2], ""))
                .toList();
        return new Report(
                text("name"),
                has("serial") ? order() : known,
                flag("playing"),
                text("step"),
                flag("passed"),
                flag("changed"),
                text("problem"),
                mods);
    }

    private Edition edition(String key) throws IOException {
        return new Edition(text(key + ".name"), hash(key));
    }

    private List<String> words(String key) throws IOException {
        return text(key).isEmpty() ? List.of() : List.of(text(key).split(" ", -1));
    }

    private String matching(String key, String spelling) throws IOException {
        if (!text(key).matches(spelling)) {
            throw new IOException("its " + key + " is damaged");
        }
        return text(key);
    }
}
