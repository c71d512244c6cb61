package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import dev.underway.embed.Feature;
import dev.underway.kit.item.ItemStack;
import dev.underway.kit.item.Nature;
import dev.underway.kit.space.Point;
import dev.underway.kit.space.Transform;
import dev.underway.kit.weapon.AttachmentInfo;
import dev.underway.kit.weapon.Hit;
import dev.underway.kit.weapon.Shot;
import dev.underway.kit.weapon.Weapons;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The rules of weapons, attachments and launchers. */
class WeaponIT extends SharedGameTest {
    private static final Transform FROM = Transform.at(1, 2);

    private final List<Shot> shots = new ArrayList<>();

    WeaponIT() {
        super(Feature.WEAPONS);
    }

    @Override
    Path mod() {
        return Source.mod(
                "t",
                1,
                family("""
    item(named("dart").stacksTo(9).startingCount(2)),
    item(named("club").nature(Nature.Weapon.of(Nature.Weapon.Style.MELEE, 10).knockBack(3))),
    item(named("rock").stacksTo(9).startingCount(2).nature(Nature.Weapon.of(Nature.Weapon.Style.THROWN, 1))),
    prefab(PrefabSpec.of("bolt")), prefab(PrefabSpec.of("piano")),
    attachment(AttachmentSpec.variant("big-spike", "Big spike", "spike").value("factor", 3).sound("thud"))"""),
                Source.component("Gun", "Item", """
    public ItemSpec spec() {
        return ItemSpec.of("gun", "Gun", "").nature(Nature.Weapon.of(Nature.Weapon.Style.PROJECTILE, 4)
                .ammunition("dart").rapidFire(true).cooldown(Ticks.of(2)).launches("bolt"));
    }
    public void launched(ItemStack gun, Instance shot) { say(shot.prefab(), shot.world().position().y()); }"""),
                Source.component("Grenade", "Item", """
    public ItemSpec spec() {
        return ItemSpec.of("grenade", "Grenade", "").nature(Nature.Weapon.of(Nature.Weapon.Style.THROWN, 9).launches("bolt"));
    }
    public void launched(ItemStack grenade, Instance shot) { say(grenade.name(), grenade.count()); }"""),
                Source.component("Spike", "Attachment", """
    public AttachmentSpec spec() {
        return AttachmentSpec.of("spike", "Spike", "tip").offset(Point.of(0, 1)).sound("click").value("factor", 2);
    }
    public void connected(Fitting f, Stint weapon) {
        say("connected");
        weapon.modify(stats -> stats.times(Weapons.DAMAGE, f.values().number("factor")));
    }
    public void disconnected(Fitting f, Stint weapon) { say("disconnected"); }
    public void fired(Fitting f, Shot shot) { say("fired", shot.damage()); }
    public void hit(Fitting f, Shot shot, Hit hit) {
        say("hit", hit.place().x(), hit.direction().x(), hit.target().get().kind(), hit.normal().x());
    }"""));
    }

    @BeforeAll
    void listen() {
        game.platform.game().on(Shot.class, shots::add);
    }

    @BeforeEach
    void forgetShots() {
        shots.clear();
    }

    private Weapons weapons() {
        return game.service(Weapons.class);
    }

    @Test
    void aShotCarriesTheWeaponsValuesAndStartsItsCooldown() {
        ItemStack club = give("club");
        weapons().fire(club, FROM);
        game.play(29);
        assertThat(weapons().fire(club, FROM).why()).isEqualTo("club is not ready.");
        assertThat(shots)
                .containsExactly(new Shot(
                        club.entity(), t("club"), actor, Nature.Weapon.Style.MELEE, FROM, 10, 3, Optional.empty()));
        game.play(1);
        assertThat(weapons().hold(club, FROM).why()).contains("once for each press");
        assertThat(weapons().fire(club, FROM).done()).isTrue();
    }

    @Test
    void rapidFireGoesOnWhileTheTriggerIsHeldAndThereIsAmmunition() {
        ItemStack gun = give("gun");
        give("dart");
        for (int tick = 0; tick < 8; tick++) {
            weapons().hold(gun, FROM);
            game.play(1);
        }
        assertThat(shots).hasSize(2);
        assertThat(weapons().fire(gun, FROM).why()).contains("needs 1 of dart");
    }

    @Test
    void theLaunchHookRunsForTheLastOfAThrownStack() {
        weapons().fire(give("grenade"), FROM);
        game.play(1);
        assertThat(game.heard()).containsExactly("Grenade 0");
    }

    @Test
    void aThrownWeaponSpendsItself() {
        ItemStack rocks = give("rock");
        weapons().fire(rocks, FROM);
        assertThat(rocks.count()).isEqualTo(1);
    }

    @Test
    void aLauncherFiresAnyPrefabAndItsHookGetsTheInstance() {
        ItemStack gun = give("gun");
        give("dart");
        weapons().fire(gun, FROM);
        game.play(2);
        assertThat(weapons().load(gun, t("none")).done()).isFalse();
        weapons().load(gun, t("piano"));
        weapons().fire(gun, FROM);
        game.saveAndLoad();
        game.play(1);
        assertThat(game.heard()).containsExactly("t:bolt 2.0", "t:piano 2.0");
        assertThat(weapons()
                        .shotOf(game.again(shots.get(1).projectile().orElseThrow()))
                        .map(Shot::damage))
                .contains(4.0);
    }

    @Test
    void anAttachmentHearsOfConnectingFiringHittingAndDisconnecting() {
        ItemStack club = give("club");
        weapons().connect(club.entity(), t("spike"));
        weapons().fire(club, FROM);
        weapons().hit(shots.get(0), new Hit(Point.of(5, 0), Point.of(1, 0), Optional.of(actor), Point.of(-1, 0)));
        weapons().disconnect(club.entity(), "tip");
        assertThat(game.heard())
                .containsExactly("connected", "fired 20.0", "hit 5.0 1.0 game:scout -1.0", "disconnected");
        assertThat(club.entity().get(Weapons.DAMAGE)).isEqualTo(1);
    }

    @Test
    void aMountPointTakesOneAttachmentAndOnlyOnAWeapon() {
        Entity club = give("club").entity();
        weapons().connect(club, t("spike"));
        assertThat(weapons().connect(club, t("big-spike")).why()).isEqualTo("The mount point 'tip' is taken.");
        assertThat(weapons().connect(give("dart").entity(), t("spike")).why()).isEqualTo("Spike needs a weapon.");
    }

    @Test
    void aVariantIsDataOverItsBaseAndRunsTheBasesHooks() {
        ItemStack club = give("club");
        weapons().connect(club.entity(), t("big-spike"));
        weapons().fire(club, FROM);
        assertThat(game.heard()).containsExactly("connected", "fired 30.0");
        assertThat(weapons().attachments())
                .contains(new AttachmentInfo(
                        t("big-spike"),
                        "Big spike",
                        "tip",
                        Point.of(0, 1),
                        Optional.of("thud"),
                        Optional.empty(),
                        Data.EMPTY.with("factor", 3)));
    }
}
