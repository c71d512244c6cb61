package dev.underway.itests.kit;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.disaster.DisasterInfo;
import dev.underway.kit.disaster.Disasters;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The contract, for a disaster that has been announced and has started. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DisasterContractIT extends Contract {
    private KeptGames games;

    DisasterContractIT() {
        super(Feature.DISASTERS, "disaster", "Disaster");
    }

    @BeforeAll
    void findHomes(@TempDir Path shared) {
        games = new KeptGames(shared, this::start);
    }

    @AfterAll
    void stopGames() {
        games.discard();
    }

    @Override
    TestGame another(String home) {
        return games.fresh(home);
    }

    @Override
    String probe() {
        return """
                public DisasterSpec spec() { return DisasterSpec.of(name, "Probe", "For a test.").affects(Kinds.ALL)$MORE; }
                public void sequence(Stint sequence) {
                    Entity entity = Ask.of(mod, Entities.class).all().get(0);
                    sequence.every(Ticks.of(3), () -> { entity.add(ORE, 1); hook("work"); });
                }
                public void started(Stint disaster) { hook("start"); }
                public void finished(Stint disaster) { hook("stop"); }
                public Stats change(Stats soFar) { return soFar.plus(SPEED, strength); }
                public void eachSecond(Entity affected) { affected.add(ORE, 100); }
                """;
    }

    @Override
    Entity begin(TestGame in, Id content) {
        Entity entity = in.spawn(TestGame.THING);
        Disasters disasters = in.service(Disasters.class);
        disasters.choose(content);
        disasters.announce();
        disasters.start();
        return entity;
    }

    @Override
    Object progress(TestGame in, Entity entity) {
        return List.of(handles(in, entity), entity.get(Sub.ORE));
    }

    @Override
    boolean inert(TestGame in, Entity entity) {
        return handles(in, entity).placeholder() && in.service(Disasters.class).travelAllowed();
    }

    @Override
    DisasterInfo handles(TestGame in, Entity entity) {
        return in.service(Disasters.class).current().orElseThrow();
    }
}
