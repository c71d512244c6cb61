package dev.underway.shared.yaml;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Finds the top-level keys and their places. It reads events only, so no tag builds a type and no alias is expanded. */
final class Parser {
    static final int MAX_DEPTH = 16;
    static final int MAX_ALIASES = 100;

    private static final String FORM = "Write each option on a line of its own, as key: value";

    /** A tab or no-break space after a key, and tabs that end a line. One space stands in for each, so places hold. */
    private static final Pattern SPACING =
            Pattern.compile("(?m)(?<=^[\\w.-]{1,100}:)[\t\u00a0]|\t(?=[ \t]{0,40}(#|$))");

    private final String text;
    private final int[] offsets;
    private final Iterator<Event> events;
    private final Map<String, String> anchored = new HashMap<>();
    private int aliases;
    private int end;

    private Parser(String text) {
        this.text = text;
        // Marks count code points.
        this.offsets = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == text.length() || !Character.isLowSurrogate(text.charAt(at)))
                .toArray();
        // One buffer, so that no pair of surrogates lies across two.
        this.events = new Parse(
                        LoadSettings.builder().setBufferSize(text.length() + 2).build())
                .parseString(SPACING.matcher(text).replaceAll(" "))
                .iterator();
    }

    static Document parse(String text) throws Unreadable {
        Parser parser = new Parser(text);
        try {
            return parser.document();
        } catch (MarkedYamlEngineException wrong) {
            boolean inToken = String.valueOf(wrong.getContext()).startsWith("while scanning");
            Optional<Mark> at = inToken ? wrong.getContextMark().or(wrong::getProblemMark) : wrong.getProblemMark();
            throw new Unreadable(line(at), "This is not YAML (" + wrong.getProblem() + "). " + FORM);
        } catch (ReaderException wrong) {
            int at = Math.max(0, text.indexOf(wrong.getCodePoint()));
            throw new Unreadable(
                    (int) (text.substring(0, at) + ".").lines().count(), "There is a control character. Delete it.");
        } catch (YamlEngineException | IllegalArgumentException wrong) {
            throw new Unreadable(0, "This is not YAML (" + wrong.getMessage() + "). " + FORM);
        }
    }

    private Document document() throws Unreadable {
        Document found = null;
        while (events.hasNext()) {
            if (events.next() instanceof DocumentStartEvent) {
                Event root = events.next();
                if (root instanceof MappingStartEvent mapping && found == null) {
                    found = mapping(mapping);
                } else if (!(root instanceof ScalarEvent nothing
                        && nothing.getValue().isEmpty())) {
                    throw new Unreadable(line(root.getStartMark()), "These are not the file's options. " + FORM);
                }
            }
        }
        return found != null ? found : new Document(text, Map.of(), text.length(), 0, false);
    }

    private Document mapping(MappingStartEvent root) throws Unreadable {
        Map<String, Entry> entries = new LinkedHashMap<>();
        int indent = 0;
        Event event = events.next();
        for (; !(event instanceof CollectionEndEvent); event = events.next()) {
            int line = line(event.getStartMark());
            if (!(event instanceof ScalarEvent key)) {
                throw new Unreadable(line, "This key is not plain text. " + FORM);
            }
            indent = key.getStartMark().orElseThrow().getColumn();
            String name =
                    key.getValue().replaceAll("[\\u00a0\\u200b\\ufeff]", " ").strip();
            Entry earlier = entries.put(name, entry(key, line));
            if (earlier != null) {
                throw new Unreadable(line, name + " is on line " + earlier.line() + " already. Delete one of the two.");
            }
        }
        return new Document(
                text, entries, offset(root.isFlow() ? root.getEndMark() : event.getStartMark()), indent, root.isFlow());
    }

    private Entry entry(ScalarEvent key, int line) throws Unreadable {
        NodeEvent first = (NodeEvent) events.next();
        end = offset(key.getEndMark());
        String value = node(first, 1);
        int from = offset(first.getStartMark());
        boolean fromKey = value == null || from >= end || line(first.getStartMark()) != line;
        while (Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        String anchor = first instanceof AliasEvent
                ? ""
                : first.getAnchor().map(name -> "&" + name.getValue() + " ").orElse("");
        return new Entry(value, line, fromKey ? offset(key.getEndMark()) : from, end, fromKey, anchor);
    }

    /** Passes over one value, and gives its text if it has one. */
    private @Nullable String node(Event event, int depth) throws Unreadable {
        if (event instanceof CollectionStartEvent start) {
            if (depth >= MAX_DEPTH) {
                throw new Unreadable(
                        line(event.getStartMark()), "This is more than " + MAX_DEPTH + " levels deep. Flatten it.");
            }
            Event member = events.next();
            for (; !(member instanceof CollectionEndEvent); member = events.next()) {
                node(member, depth + 1);
            }
            end = start.isFlow() ? offset(member.getEndMark()) : end;
            return null;
        }
        end = offset(event.getEndMark());
        if (event instanceof ScalarEvent scalar) {
            scalar.getAnchor().ifPresent(anchor -> anchored.put(anchor.getValue(), scalar.getValue()));
            return scalar.getValue();
        } else if (++aliases > MAX_ALIASES) {
            throw new Unreadable(
                    line(event.getStartMark()),
                    "There are more than " + MAX_ALIASES + " aliases. Write the values out.");
        }
        return anchored.get(((AliasEvent) event).getAlias().getValue());
    }

    private int offset(Optional<Mark> mark) {
        return offsets[mark.orElseThrow().getIndex()];
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(at -> at.getLine() + 1).orElse(0);
    }
}
