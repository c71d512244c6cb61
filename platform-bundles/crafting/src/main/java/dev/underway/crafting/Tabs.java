package dev.underway.crafting;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.content.Extension;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.content.Kind;
import dev.underway.api.content.Refused;
import dev.underway.api.content.Spec;
import dev.underway.api.host.Platform;
import dev.underway.kit.craft.Crafting;
import dev.underway.kit.craft.RecipeInfo;
import dev.underway.kit.craft.Tab;
import dev.underway.kit.craft.TabInfo;
import dev.underway.kit.craft.TabSpec;
import dev.underway.shared.stint.Cycles;
import dev.underway.shared.stint.Stints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The crafting tree: the extension point of tabs, and the rule that none holds both tabs and recipes. */
final class Tabs implements Kind<Tab> {
    private static final Map<Id, String> BUILT_IN = new TreeMap<>(Map.of(
            Crafting.GENERAL, "General", Crafting.UPGRADES, "Upgrades", Crafting.VEHICLE_UPGRADES, "Vehicle upgrades"));

    private final Book book;
    private @Nullable ExtensionPoint<Tab> point;

    Tabs(Book book) {
        this.book = book;
    }

    void open(Platform platform) {
        point = platform.extensionPoint(this);
    }

    @Override
    public Class<Tab> type() {
        return Tab.class;
    }

    @Override
    public String name() {
        return "tab";
    }

    @Override
    public Object prepare(Tab content, Spec<?> spec, Mod mod) {
        return ((TabSpec) spec).under().map(name -> Id.within(mod.id(), name));
    }

    @Override
    public void attach(List<Extension<Tab>> arrived) {
        Cycles.refuse(
                arrived,
                id -> parent(id).stream().toList(),
                cycle -> new Refused("These tabs hold each other: " + cycle + ".", "Put one of them at the top."));
        refuseMixing(arrived, tab -> Stream.concat(Stream.of(tab.id()), parent(tab.id()).stream()));
    }

    /** Refuses the first newcomer that has to do with a tab which would hold both. */
    <T> void refuseMixing(List<Extension<T>> arrived, Function<Extension<T>, Stream<Id>> touched) {
        Set<Id> withRecipes = new HashSet<>(BUILT_IN.keySet());
        book.written().forEach(plan -> withRecipes.add(shownUnder(plan)));
        Set<Id> mixed = tabs().stream()
                .flatMap(tab -> parent(tab.id()).stream())
                .filter(withRecipes::contains)
                .collect(Collectors.toSet());
        for (Extension<T> content : arrived) {
            Optional<Id> tab = touched.apply(content).filter(mixed::contains).findFirst();
            if (tab.isPresent()) {
                Stints.refuse(
                        content,
                        new Refused(
                                "With " + content.id() + ", the tab " + path(tab.get())
                                        + " would hold both tabs and recipes.",
                                "Give the recipes a tab of their own."));
                return;
            }
        }
    }

    List<TabInfo> tree(List<Plan> plans, Function<Plan, Optional<RecipeInfo>> describe) {
        Map<Id, List<RecipeInfo>> recipes = new HashMap<>();
        plans.forEach(plan -> describe.apply(plan)
                .ifPresent(info -> recipes.computeIfAbsent(shownUnder(plan), unused -> new ArrayList<>())
                        .add(info)));
        Stream<TabInfo> builtIn = BUILT_IN.entrySet().stream()
                .filter(tab -> recipes.containsKey(tab.getKey()))
                .map(tab -> new TabInfo(
                        tab.getKey(),
                        tab.getValue(),
                        Optional.empty(),
                        List.of(),
                        List.copyOf(recipes.getOrDefault(tab.getKey(), List.of()))));
        return Stream.concat(under(Optional.empty(), recipes).stream(), builtIn).toList();
    }

    private List<TabInfo> under(Optional<Id> parent, Map<Id, List<RecipeInfo>> recipes) {
        return tabs().stream()
                .filter(tab -> parent(tab.id()).equals(parent))
                .map(tab -> new TabInfo(
                        tab.id(),
                        spec(tab).name(),
                        spec(tab).icon(),
                        under(Optional.of(tab.id()), recipes),
                        List.copyOf(recipes.getOrDefault(tab.id(), List.of()))))
                .filter(tab -> !tab.tabs().isEmpty() || !tab.recipes().isEmpty())
                .toList();
    }

    private String path(Id tab) {
        Deque<Id> path = new ArrayDeque<>();
        for (Id at = tab; at != null && !path.contains(at); at = parent(at).orElse(null)) {
            path.addFirst(at);
        }
        return path.stream().map(Id::toString).collect(Collectors.joining(" > "));
    }

    private Id shownUnder(Plan plan) {
        return exists(plan.tab()) ? plan.tab() : Crafting.GENERAL;
    }

    private Optional<Id> parent(Id id) {
        return find(id).flatMap(tab -> spec(tab).under().map(name -> Id.within(tab.mod(), name)))
                .filter(this::exists);
    }

    private boolean exists(Id tab) {
        return BUILT_IN.containsKey(tab) || find(tab).isPresent();
    }

    private Optional<Extension<Tab>> find(Id id) {
        return point == null ? Optional.empty() : point.find(id);
    }

    private List<Extension<Tab>> tabs() {
        return point == null ? List.of() : point.all();
    }

    private static TabSpec spec(Extension<Tab> tab) {
        return (TabSpec) tab.spec();
    }
}
