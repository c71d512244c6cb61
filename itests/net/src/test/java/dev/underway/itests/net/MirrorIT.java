package dev.underway.itests.net;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stat;
import dev.underway.api.net.JoinSettings;
import dev.underway.api.option.OptionMenu;
import dev.underway.kit.level.LevelMutators;
import dev.underway.kit.modifier.Audience;
import dev.underway.kit.modifier.Modifiers;
import dev.underway.kit.upgrade.Upgrades;
import dev.underway.kit.upgrade.VehicleKind;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The networked rules of options and of the kit. */
class MirrorIT extends Session {
    private static Path seas(String... names) {
        return TestMods.mod(
                "seas",
                "1.0.0",
                "optional",
                Stream.of(names)
                        .map(name -> "@Component public class Sea" + name + " implements LevelMutator {"
                                + "public LevelMutatorSpec spec() { return LevelMutatorSpec.of(\"" + name
                                + "\", \"A sea\", \"For a test.\"); } }")
                        .toArray(String[]::new));
    }

    private static String level(Site site) {
        return site.underway
                .service(LevelMutators.class)
                .active()
                .map(active -> active.id().toString())
                .orElse("");
    }

    @Test
    void theHostsSharedOptionsHoldUntilThePeerLeaves() {
        everywhere(TestMods.mod(
                "rules",
                "1.0.0",
                "required",
                TestMods.main(
                        "record Rules(@Shared int damage, int volume) {}",
                        "options.declare(OptionSpec.of(new Rules(1, 2)));")));
        OptionMenu hosts = host.underway.service(OptionMenu.class);
        OptionMenu anns = ann.underway.service(OptionMenu.class);
        Supplier<String> atAnns = () -> anns.get("rules", "damage").value() + " "
                + anns.get("rules", "volume").value();
        hosts.set("rules", "damage", "50");
        hosts.set("rules", "volume", "51");
        anns.set("rules", "damage", "10");
        serve();
        join(ann, "Ann");
        assertThat(atAnns.get()).isEqualTo("50 2");
        hosts.set("rules", "damage", "60");
        settle();
        assertThat(atAnns.get()).isEqualTo("60 2");
        ann.line.cut();
        ending(ann);
        assertThat(atAnns.get()).isEqualTo("10 2");
    }

    @Test
    void theHostPicksTheLevelMutatorAndAPeerThatLacksItWarns() {
        Stream.of(host, ann).forEach(site -> site.rig.install(seas("calm", "storm")));
        bob.rig.install(seas("calm"));
        LevelMutators levels = host.underway.service(LevelMutators.class);
        levels.activate(Id.of("seas:calm"));
        serve();
        joinBoth();
        assertThat(all()).extracting(MirrorIT::level).containsOnly("seas:calm");
        levels.activate(Id.of("seas:storm"));
        until(() -> bob.log.stream().anyMatch(line -> line.contains("out of step")));
        assertThat(all()).extracting(MirrorIT::level).containsExactly("seas:storm", "seas:storm", "seas:calm");
        ann.client.close();
        ending(ann);
        levels.end();
        settle();
        assertThat(all()).extracting(MirrorIT::level).containsOnly("");
    }

    @Test
    void theUpgradesOfAVehicleThatIsSyncedActOnce() {
        Stat speed = Stat.of("reef:speed", 0);
        everywhere(TestMods.mod("yard", "1.0.0", "required", """
            @Component public class Fin implements Upgrade {
                public UpgradeSpec spec() { return UpgradeSpec.of("fin", "Fin", "Faster."); }
                public void added(Mount mount) { mount.modify(stats -> stats.plus(Stat.of("reef:speed", 0), 2)); }
            }"""));
        all().forEach(site -> site.underway.service(Upgrades.class).declare(VehicleKind.of(Id.of("reef:scout"), "a")));
        serve();
        join(ann, "Ann");
        Entity scout = host.platform.entities().adopt(Id.of("reef:scout"), null);
        host.underway.service(Upgrades.class).vehicle(scout).slot("a").mount(Id.of("yard:fin"));
        host.member("Ann").entity(scout);
        server.share(scout);
        server.share(scout);
        join(bob, "Bob");
        assertThat(all()).allSatisfy(site -> {
            assertThat(site.member("Ann").entity().orElseThrow().get(speed)).isEqualTo(2);
            assertThat(site.platform.entities().all())
                    .hasSameSizeAs(host.platform.entities().all());
        });
        ann.client.close();
        scout.remove();
        ending(ann);
        assertThat(all())
                .allSatisfy(site -> assertThat(site.platform.entities().all()).isEmpty());
    }

    @Test
    void aModifierIsAddedAndRemovedLocallyOrForAllAndByAnAdminAloneAmongPeers() {
        Id luck = Id.of("fate:luck");
        everywhere(TestMods.mod("fate", "1.0.0", "required", """
     @Component public class Luck implements Modifier {
         public ModifierSpec spec() { return ModifierSpec.of("luck", "Luck"); }
     }"""));
        Function<Site, Modifiers> modifiers = site -> site.underway.service(Modifiers.class);
        Function<Site, Entity> diver = site -> site.member("Ann").entity().orElseThrow();
        Supplier<List<Boolean>> lucky = () -> {
            settle();
            return all().stream()
                    .map(site -> modifiers.apply(site).has(diver.apply(site), luck))
                    .toList();
        };
        serve(settings("local-admin: true"));
        join(ann, "Ann");
        host.member("Ann").entity(host.platform.entities().adopt(Id.of("reef:diver"), null));
        modifiers.apply(host).add(diver.apply(host), luck, Audience.ALL_PEERS);
        dial(bob, GAME, JoinSettings.as("Bob"), new Line(Visitor.elsewhere(1)));
        until(bob::plays);
        assertThat(lucky.get()).containsOnly(true);
        modifiers.apply(ann).remove(diver.apply(ann), luck, Audience.ALL_PEERS);
        assertThat(lucky.get()).containsOnly(false);
        modifiers.apply(bob).add(diver.apply(bob), luck, Audience.ALL_PEERS);
        assertThat(lucky.get()).containsExactly(false, false, true);
        assertThat(bob.chat()).contains("from admins alone");
        modifiers.apply(host).add(diver.apply(host), luck, Audience.LOCAL);
        assertThat(lucky.get()).containsExactly(true, false, true);
    }
}
