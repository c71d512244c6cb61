package dev.underway.options;

import dev.underway.api.Mod;
import dev.underway.api.option.Option;
import dev.underway.api.option.OptionSpec;
import dev.underway.internal.ContentOptions;
import java.util.List;
import java.util.Map;

/** The {@link ContentOptions} service. */
final class OnBehalf implements ContentOptions {
    private final Catalogue catalogue;

    OnBehalf(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @Override
    public Prepared prepare(Mod owner, String file, List<Option> options) {
        Form<Map<String, Object>> form = new Form<>(OptionSpec.of(options).file(file));
        return new Lent(
                new Sheet<>(owner, form, catalogue.folder().open(owner.id() + "/" + file, owner.log()), catalogue));
    }

    private final class Lent implements Prepared {
        private final Sheet<Map<String, Object>> sheet;
        private boolean shown;

        Lent(Sheet<Map<String, Object>> sheet) {
            this.sheet = sheet;
        }

        @Override
        public Map<String, Object> values() {
            return sheet.get();
        }

        @Override
        public void show(boolean wanted) {
            if (wanted != shown) {
                shown = wanted;
                if (wanted) {
                    catalogue.show(sheet, sheet::attachWithoutHooks);
                } else {
                    catalogue.hide(sheet);
                }
            }
        }
    }
}
