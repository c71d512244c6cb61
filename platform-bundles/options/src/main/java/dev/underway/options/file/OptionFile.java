package dev.underway.options.file;

import dev.underway.shared.yaml.Document;
import dev.underway.shared.yaml.Entry;
import dev.underway.shared.yaml.Setting;
import dev.underway.shared.yaml.Unreadable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;

/**
 * One options file, for the whole run and across the versions of its mod. The game thread uses what is in memory, under
 * this object's lock, which is never held over the disk. The folder's thread does the rest.
 */
public final class OptionFile {
    private final Disk disk;
    private final Runnable wake;
    private final AtomicBoolean news = new AtomicBoolean();
    private final Map<String, String> held = new HashMap<>();
    private final Map<String, Setting> toSave = new LinkedHashMap<>();
    private final Map<String, Setting> toAdd = new LinkedHashMap<>();
    private List<Setting> toRemember = List.of();
    private Document document;
    private Map<String, String> good;
    private List<String> problems = List.of();
    private volatile boolean watched;

    /**
     * What is known at one moment.
     *
     * @param entries of the last text that could be read
     * @param good the values that were last in use
     * @param held what was set in this run, and has not been edited in the file since
     */
    public record View(
            Map<String, Entry> entries, Map<String, String> good, Map<String, String> held, List<String> problems) {
        public View lastGood() {
            return new View(Map.of(), good, good, problems);
        }
    }

    OptionFile(Disk disk, Runnable wake) {
        this.disk = disk;
        this.wake = wake;
        this.document = disk.lastGood();
        this.good = document.texts();
    }

    /** Its path from the home folder. */
    public String name() {
        return disk.name();
    }

    public synchronized View view(boolean withFile) {
        return withFile
                ? new View(document.entries(), good, Map.copyOf(held), problems)
                : new View(Map.of(), Map.of(), Map.copyOf(held), List.of());
    }

    public void watch(boolean value) {
        watched = value;
    }

    /** Whether the view has changed on the disk's account since the last call. */
    public boolean takeNews() {
        return news.getAndSet(false);
    }

    public synchronized void hold(Map<String, String> texts) {
        held.putAll(texts);
    }

    public synchronized void dropUnsaved() {
        held.keySet().retainAll(toSave.keySet());
    }

    public synchronized void save(List<Setting> settings) {
        settings.forEach(setting -> toSave.put(setting.key(), setting));
        wake.run();
    }

    /** Has those keys added that the file lacks. */
    public synchronized void complete(List<Setting> settings) {
        settings.forEach(setting -> toAdd.put(setting.key(), setting));
        wake.run();
    }

    /** Keeps the values in use, for when the file or one of its values goes bad. */
    public synchronized void remember(List<Setting> settings) {
        good = settings.stream().collect(Collectors.toMap(Setting::key, Setting::text));
        toRemember = settings;
        wake.run();
    }

    /** Whether a look at the disk could change anything. */
    synchronized boolean wanted() {
        return watched || !toSave.isEmpty() || !toRemember.isEmpty();
    }

    synchronized boolean hasWork() {
        return !toRemember.isEmpty() || (problems.isEmpty() && !(toSave.isEmpty() && toAdd.isEmpty()));
    }

    Disk disk() {
        return disk;
    }

    /**
     * Takes in the file's edits, and then writes what is waiting. Says whether there is news.
     *
     * @param starting whether the mod is starting, so that an empty file is no editor's work in progress
     */
    boolean sync(boolean starting) {
        synchronized (disk) {
            List<String> found = List.of();
            try {
                take(disk.read(starting || saving()));
                write();
            } catch (Unreadable unreadable) {
                found = List.of(unreadable.in(name()) + "\nThe last good values stay, and the file is left as it is.");
            }
            keepGood();
            synchronized (this) {
                if (!found.equals(problems)) {
                    problems = found;
                    news.set(true);
                }
            }
            return news.get();
        }
    }

    synchronized boolean saving() {
        return !toSave.isEmpty();
    }

    private synchronized void take(Document read) {
        if (!read.text().equals(document.text())) {
            Map<String, String> before = document.texts();
            Map<String, String> after = read.texts();
            held.keySet().removeIf(key -> !toSave.containsKey(key) && !Objects.equals(before.get(key), after.get(key)));
            document = read;
            news.set(true);
        }
    }

    private void write() throws Unreadable {
        Map<String, Setting> settings = new LinkedHashMap<>();
        Document before;
        synchronized (this) {
            before = document;
            toAdd.keySet().removeAll(before.entries().keySet());
            settings.putAll(toAdd);
            settings.putAll(toSave);
        }
        Document next = before.with(settings.values());
        if (!next.text().equals(before.text())) {
            disk.write(next);
        }
        synchronized (this) {
            take(next);
            settings.forEach((key, setting) -> {
                toAdd.remove(key);
                toSave.remove(key, setting);
            });
        }
    }

    private void keepGood() {
        Document base;
        List<Setting> settings;
        synchronized (this) {
            base = document;
            // What is set but not meant to be saved yet must not come back from the copy either.
            Map<String, String> written = base.texts();
            settings = toRemember.stream()
                    .filter(setting -> !held.containsKey(setting.key())
                            || toSave.containsKey(setting.key())
                            || setting.text().equals(written.get(setting.key())))
                    .toList();
            toRemember = List.of();
        }
        if (!settings.isEmpty()) {
            disk.keep(base, settings);
        }
    }
}
