package dev.underway.disasters;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.content.Extension;
import dev.underway.api.host.Platform;
import dev.underway.api.state.State;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Result;
import dev.underway.kit.disaster.Disaster;
import dev.underway.kit.disaster.DisasterInfo;
import dev.underway.kit.disaster.DisasterSetting;
import dev.underway.kit.disaster.DisasterSpec;
import dev.underway.kit.disaster.Disasters;
import dev.underway.kit.disaster.Stage;
import dev.underway.shared.chance.Weighted;
import dev.underway.shared.stint.Refusals;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Disasters} service: the pick, and the settings that bear on it. */
@Component(immediate = true)
public final class DisasterSystem implements Disasters {
    /** The disasters whose setting is on, by id. */
    record Excluded(List<Id> disasters) {}

    private final Mod mod;
    private final Course course;
    private final State<Excluded> excluded;

    @Activate
    public DisasterSystem(@Reference Platform platform, @Reference Mod mod) {
        this.mod = mod;
        excluded = mod.state(StateSpec.of("excluded", new Excluded(List.of())));
        course = new Course(platform, mod);
    }

    @Override
    public Optional<DisasterInfo> pick(Stage stage, boolean due) {
        course.finish();
        List<Extension<Disaster>> all = course.stints().all();
        all.stream()
                .filter(disaster -> disaster.call(Disaster::forced, stage, false))
                .findFirst()
                .or(() -> due
                        ? Weighted.pick(all, disaster -> weight(disaster, stage), mod.random("pick"))
                        : Optional.empty())
                .ifPresent(course::begin);
        return current();
    }

    @Override
    public Result choose(Id disaster) {
        Extension<Disaster> chosen = course.stints().find(disaster).orElse(null);
        if (chosen == null) {
            return Refusals.unknown("a disaster", disaster);
        }
        course.finish();
        course.begin(chosen);
        return Result.DONE;
    }

    @Override
    public void announce() {
        course.advance(true, false);
    }

    @Override
    public void start() {
        course.advance(false, true);
    }

    @Override
    public void finish() {
        course.finish();
    }

    @Override
    public Optional<DisasterInfo> current() {
        return course.info();
    }

    @Override
    public boolean travelAllowed() {
        return course.travelAllowed();
    }

    @Override
    public List<DisasterSetting> settings() {
        return course.stints().all().stream()
                .filter(disaster -> Course.spec(disaster).setting())
                .map(disaster -> new DisasterSetting(
                        disaster.id(), "No " + Course.spec(disaster).name(), isExcluded(disaster)))
                .toList();
    }

    @Override
    public Result setting(Id disaster, boolean on) {
        DisasterSpec spec = course.stints().find(disaster).map(Course::spec).orElse(null);
        if (spec == null) {
            return Refusals.unknown("a disaster", disaster);
        } else if (!spec.setting()) {
            return Result.refused(spec.name() + " comes with no setting.");
        }
        Set<Id> next = new TreeSet<>(excluded.get().disasters());
        if (on ? next.add(disaster) : next.remove(disaster)) {
            excluded.set(new Excluded(List.copyOf(next)));
        }
        return Result.DONE;
    }

    private double weight(Extension<Disaster> disaster, Stage stage) {
        return !isExcluded(disaster) && disaster.call(Disaster::mayHappen, stage, false)
                ? Course.spec(disaster).weight()
                : 0;
    }

    private boolean isExcluded(Extension<Disaster> disaster) {
        return Course.spec(disaster).setting() && excluded.get().disasters().contains(disaster.id());
    }
}
