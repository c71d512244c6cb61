package dev.underway.options;

import dev.underway.api.Log;
import dev.underway.api.Mod;
import dev.underway.api.content.Content;
import dev.underway.api.content.Extension;
import dev.underway.api.content.Spec;
import dev.underway.api.option.Config;
import dev.underway.api.option.OptionInfo.Control;
import dev.underway.options.file.OptionFile;
import dev.underway.shared.yaml.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One declaration of one version of a mod, with its values. It is registered as a service of the mod, so it comes and
 * goes with the mod's transaction as any content does. Game thread, once it is made.
 */
final class Sheet<T> implements Config<T>, Content {
    private final Mod mod;
    private final Form<T> form;
    private final OptionFile file;
    private final Catalogue catalogue;
    private final List<Consumer<? super T>> changeHooks = new CopyOnWriteArrayList<>();
    private final List<KeyHook> keyHooks = new CopyOnWriteArrayList<>();
    private volatile T value;
    private Map<String, String> own;
    private Map<String, String> inForce;
    private List<String> problems = List.of();
    private boolean loaded;
    private @Nullable Extension<?> extension;

    private record KeyHook(String key, boolean down, Runnable hook) {}

    /** What the record's constructor made of some values. */
    record Built<T>(Optional<T> value, String why) {}

    Sheet(Mod mod, Form<T> form, OptionFile file, Catalogue catalogue) {
        this.mod = mod;
        this.form = form;
        this.file = file;
        this.catalogue = catalogue;
        loaded = form.spec().loadAtStart();
        OptionFile.View view = file.view(loaded);
        own = Stream.of(view, view.lastGood())
                .map(each -> Reading.of(form, each, file.name()).texts())
                .filter(texts -> build(withHost(texts)).value().isPresent())
                .findFirst()
                .orElse(form.presets().getOrDefault(Presets.DEFAULT, Map.of()));
        inForce = build(withHost(own)).value().isPresent() ? withHost(own) : own;
        value = form.build(inForce);
    }

    @Override
    public Spec<?> spec() {
        return Spec.named("options" + form.spec().file().map(name -> "/" + name).orElse(""));
    }

    @Override
    public T get() {
        return value;
    }

    @Override
    public void set(String key, Object newValue) {
        catalogue.platform().call(() -> {
            change(Map.of(key, form.rule(key).textOf(newValue)));
            return true;
        });
    }

    @Override
    public Config<T> onChange(Consumer<? super T> hook) {
        changeHooks.add(Objects.requireNonNull(hook, "hook"));
        return this;
    }

    @Override
    public Config<T> onPress(String key, Runnable hook) {
        return onKey(new KeyHook(key, true, hook));
    }

    @Override
    public Config<T> onRelease(String key, Runnable hook) {
        return onKey(new KeyHook(key, false, hook));
    }

    @Override
    public void save() {
        file.save(settings(own));
    }

    @Override
    public void load() {
        loaded = true;
        file.dropUnsaved();
        refresh();
    }

    String mod() {
        return mod.id();
    }

    Log log() {
        return mod.log();
    }

    Form<T> form() {
        return form;
    }

    OptionFile file() {
        return file;
    }

    /** The player's values, whatever the host says. */
    Map<String, String> own() {
        return own;
    }

    Map<String, String> inForce() {
        return inForce;
    }

    List<String> problems() {
        return problems;
    }

    boolean fromHost(Rule rule) {
        return hostValue(rule).isPresent();
    }

    void attach(Extension<?> attached) {
        extension = attached;
        refresh();
        if (loaded && form.spec().saveOnChange()) {
            file.complete(settings(own));
        }
    }

    /** For options that have no hooks. The file gets only what is set, so that the rest follows the defaults. */
    void attachWithoutHooks() {
        refresh();
    }

    void detach() {
        extension = null;
    }

    /** Throws {@link IllegalArgumentException} unless {@link #change} would take these normal forms. */
    void check(Map<String, String> texts) {
        for (String key : texts.keySet()) {
            if (fromHost(form.rule(key))) {
                throw new IllegalArgumentException("The host sets " + key + " for as long as you play there.");
            }
        }
        Map<String, String> next = new HashMap<>(inForce);
        next.putAll(texts);
        Built<T> built = guardedBuild(next);
        if (built.value().isEmpty()) {
            throw new IllegalArgumentException(built.why());
        }
    }

    void change(Map<String, String> texts) {
        check(texts);
        file.hold(texts);
        if (form.spec().saveOnChange()) {
            file.save(settings(texts));
        }
        refresh();
    }

    /** Works the values out anew from the file and the host's, and tells the mod if they differ. */
    void refresh() {
        Reading reading = Reading.of(form, file.view(loaded), file.name());
        Map<String, String> next = withHost(reading.texts());
        Built<T> built = next.equals(inForce) ? new Built<>(Optional.of(value), "") : guardedBuild(next);
        List<String> found = new ArrayList<>(reading.problems());
        if (built.value().isEmpty()) {
            found.add(file.name() + ": the last good values stay. " + built.why());
        }
        found.stream().filter(problem -> !problems.contains(problem)).forEach(mod.log()::warn);
        problems = List.copyOf(found);
        if (built.value().isPresent()) {
            own = reading.texts();
            if (loaded) {
                file.remember(settings(own));
            }
            if (!next.equals(inForce)) {
                Map<String, String> before = inForce;
                inForce = next;
                value = built.value().get();
                catalogue.changed(this, before);
                changeHooks.forEach(hook -> run(() -> hook.accept(value)));
            }
        }
    }

    void key(String key, boolean down) {
        for (KeyHook each : keyHooks) {
            if (each.key().equals(key) && each.down() == down) {
                run(each.hook());
            }
        }
    }

    boolean run(Runnable hook) {
        return extension != null && extension.run(unused -> hook.run());
    }

    List<Setting> settings(Map<String, String> texts) {
        return form.stored()
                .flatMap(rule -> Stream.ofNullable(texts.get(rule.key()))
                        .map(text -> new Setting(rule.key(), text, rule.literal(), rule.comment())))
                .toList();
    }

    private Config<T> onKey(KeyHook hook) {
        if (form.rule(hook.key()).type() != Control.KEY) {
            throw new IllegalArgumentException("The option " + hook.key() + " is no key binding. Make it a Key.");
        }
        keyHooks.add(hook);
        return this;
    }

    private Optional<String> hostValue(Rule rule) {
        return rule.shared() ? rule.tryRead(catalogue.hostValues(mod.id()).get(rule.key())) : Optional.empty();
    }

    private Map<String, String> withHost(Map<String, String> texts) {
        Map<String, String> all = new LinkedHashMap<>(texts);
        form.stored().forEach(rule -> hostValue(rule).ifPresent(text -> all.put(rule.key(), text)));
        return all;
    }

    /** Start hooks run before the content is attached, and are under the guard already. */
    private Built<T> guardedBuild(Map<String, String> texts) {
        return extension == null
                ? build(texts)
                : extension.call(
                        unused -> build(texts),
                        new Built<T>(Optional.empty(), mod.id() + " failed to take them; see the log."));
    }

    private Built<T> build(Map<String, String> texts) {
        try {
            return new Built<>(Optional.of(form.build(texts)), "");
        } catch (IllegalArgumentException refused) {
            return new Built<>(Optional.empty(), String.valueOf(refused.getMessage()));
        }
    }
}
