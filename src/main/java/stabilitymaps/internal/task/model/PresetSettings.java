package stabilitymaps.internal.task.model;

import java.nio.file.Path;
import java.util.Optional;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.formats.settings.Namelist;
import stabilitymaps.internal.task.options.OptionLine;

/** The settings of a {@link Preset}. */
final class PresetSettings extends ModelSettings {
    private final Preset preset;
    private final Optional<ModelSettings> keys;

    PresetSettings(Preset preset) {
        this.preset = preset;
        keys = Optional.of(preset.namelist())
                .filter(text -> !text.isEmpty())
                .map(text -> of(Namelist.parse(Path.of(preset.name()), text)));
        options = keys.map(read -> read.options)
                .orElse(Values.NONE)
                .with(OptionLine.parse(preset.options())
                        .parsed(Problem.parameters().stream()
                                .filter(p -> !Systems.usersParameters().contains(p))
                                .toList()));
    }

    @Override
    String source() {
        return "the model";
    }

    @Override
    void report(Monitor monitor) {
        monitor.note("model " + preset.name() + " has the settings of " + preset.origin());
        monitor.note("of " + preset.title() + " our equations leave out " + preset.omitted());
    }

    @Override
    public Dialect dialect() {
        return keys.map(ModelSettings::dialect).orElse(Dialect.PLAIN);
    }

    @Override
    public boolean isElastic() {
        return !Systems.selected(options).isHydrostatic();
    }

    @Override
    public Optional<OwnDiffusion> diffusion(double dx) {
        if (keys.isPresent()) return keys.get().diffusion(dx);
        return Optional.ofNullable(preset.diffuser())
                .map(diffuser -> new OwnDiffusion(diffuser, "the model's usual coefficients"));
    }
}
