package dev.underway.data.text;

import dev.underway.data.track.Mistake;
import dev.underway.data.track.Place;
import dev.underway.data.track.SourceFile;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads one YAML file of texts. It reads events only, so no tag builds a type, and an alias can only repeat one text. */
final class LanguageFile {
    static final int MAX_DEPTH = 16;
    static final int MAX_TEXT = 20_000;
    private static final int MAX_KEY = 500;
    private static final int FORMAT = 1;
    private static final String QUOTE = "Put the text in double quotes.";

    /** The texts of one language, by full key. */
    record Table(Locale language, Map<String, String> texts) {}

    private final Place file;
    private final Iterator<Event> events;
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, String> anchored = new HashMap<>();

    private LanguageFile(Place file, String text) {
        this.file = file;
        // The library fails on a pair of surrogates that lies across two of its buffers, and refuses tabs around a
        // value.
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(text.length() + 2)
                .setCodePointLimit(SourceFile.MAX_BYTES)
                .build();
        this.events = new Parse(settings)
                .parseString(text.replaceAll("(?m)(?<=:)[\t\u00a0]|\t(?=[ \t]{0,40}$)", " ")
                        .replaceAll("(?m)(?<=^|\\G)\u00a0", " "))
                .iterator();
    }

    static Table read(Place file, String text) {
        Locale language = languageOf(file);
        LanguageFile reader = new LanguageFile(file, text);
        try {
            reader.documents();
        } catch (MarkedYamlEngineException wrong) {
            boolean inToken = String.valueOf(wrong.getContext()).startsWith("while scanning");
            throw reader.mistake(
                    inToken ? wrong.getContextMark().or(wrong::getProblemMark) : wrong.getProblemMark(),
                    "This is not YAML (" + wrong.getProblem()
                            + "). Indent with spaces, and put a text with : or # in double quotes.");
        } catch (YamlEngineException | NumberFormatException wrong) {
            throw new Mistake(file, "This is not YAML (" + wrong.getMessage() + "). Save it as plain text.");
        }
        return new Table(language, reader.texts);
    }

    /** From a name such as {@code pt-BR.yaml} or {@code pt_br.yml}. */
    private static Locale languageOf(Place file) {
        String tag = file.file()
                .replaceFirst(".*[/\\\\]", "")
                .replaceFirst("\\.[^.]*$", "")
                .replace('_', '-');
        if (!tag.matches("(?i)[a-z]{2,3}(-[a-z0-9]{2,8}){0,3}")) {
            throw new Mistake(
                    file, Mistake.quote(tag) + " is not a language tag. Name the file like de.yaml or pt-BR.yaml.");
        }
        return Locale.forLanguageTag(tag);
    }

    private void documents() {
        while (events.hasNext()) {
            if (events.next() instanceof DocumentStartEvent) {
                Event root = events.next();
                if (root instanceof MappingStartEvent) {
                    mapping("", 1);
                } else if (!(root instanceof ScalarEvent nothing
                        && nothing.getValue().isEmpty())) {
                    throw mistake(
                            root.getStartMark(),
                            "These are not texts. Write each as key: text, with a space after the colon.");
                }
            }
        }
    }

    private void mapping(String prefix, int depth) {
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            if (!(event instanceof ScalarEvent name)
                    || name.getValue().isEmpty()
                    || prefix.length() + name.getValue().length() > MAX_KEY) {
                throw mistake(event.getStartMark(), "This is not a key of at most " + MAX_KEY + " letters. " + QUOTE);
            }
            String key = prefix + name.getValue();
            Event value = events.next();
            if (value instanceof MappingStartEvent) {
                if (depth == MAX_DEPTH) {
                    throw mistake(value.getStartMark(), "This is more than " + MAX_DEPTH + " levels deep. Flatten it.");
                }
                mapping(key.endsWith(":") ? key : key + ".", depth + 1);
            } else {
                put(key, text(key, value), event);
            }
        }
    }

    private String text(String key, Event value) {
        if (value instanceof ScalarEvent scalar && scalar.getValue().length() <= MAX_TEXT) {
            scalar.getAnchor().ifPresent(anchor -> anchored.put(anchor.getValue(), scalar.getValue()));
            return scalar.getValue();
        }
        String repeated = value instanceof AliasEvent alias
                ? anchored.get(alias.getAlias().getValue())
                : null;
        if (repeated == null) {
            throw mistake(
                    value.getStartMark(),
                    value instanceof ScalarEvent
                            ? key + " is longer than " + MAX_TEXT + " characters. Split it."
                            : key + " is not text; YAML takes a leading [ or * for something else. " + QUOTE);
        }
        return repeated;
    }

    private void put(String key, String text, Event at) {
        if (key.equals("$format")) {
            if (!text.equals(Integer.toString(FORMAT))) {
                throw mistake(
                        at.getStartMark(), "This file is in format " + Mistake.quote(text) + ". Update the game.");
            }
        } else if (texts.put(key.contains(":") ? key : file.mod() + ":" + key, text) != null) {
            throw mistake(at.getStartMark(), key + " is there twice. Delete one of the two.");
        }
    }

    private Mistake mistake(Optional<Mark> mark, String what) {
        return new Mistake(
                new Place(
                        file.mod(),
                        file.file(),
                        mark.map(at -> at.getLine() + 1).orElse(0)),
                what);
    }
}
