package stabilitymaps.internal.task;

import java.util.List;
import java.util.Optional;
import stabilitymaps.api.Monitor;
import stabilitymaps.api.SchemeInfo;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.About;
import stabilitymaps.internal.engine.scheme.Scheme;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.formats.output.Table;
import stabilitymaps.internal.formats.scheme.SchemeFile;

/** Lists the time schemes. */
final class SchemesTask extends Task<List<SchemeInfo>> {
    private record Row(
            String name,
            String title,
            String family,
            int order,
            double solves,
            double tendencies,
            List<String> users,
            String source)
            implements SchemeInfo {}

    SchemesTask() {
        super("schemes", "List Schemes", "the time schemes, with their order, their cost and who runs them");
    }

    @Override
    public List<Section> sections() {
        return List.of(Section.common("List", Schemes.FILE, OUT));
    }

    @Override
    public List<String> formats() {
        return List.of("csv");
    }

    @Override
    public Optional<Parameter> positional() {
        return Optional.of(Schemes.FILE);
    }

    @Override
    public Values effective(Values options) {
        return options;
    }

    @Override
    public boolean alignsTable() {
        return true;
    }

    @Override
    Outcome<List<SchemeInfo>> compute(Values options, Monitor monitor) {
        // A name in place of a file lists that scheme.
        Optional<Scheme> named = Schemes.find(options.text(Schemes.FILE));
        List<Scheme> schemes = named.isPresent()
                ? List.of(named.get())
                : options.has(Schemes.FILE)
                        ? SchemeFile.all(options, monitor)
                        : Schemes.SCHEME.choices().stream()
                                .map(name -> Schemes.named(Schemes.SCHEME, name))
                                .toList();
        List<SchemeInfo> rows = schemes.stream().map(SchemesTask::row).toList();
        Table table = new Table(
                List.of("scheme", "family", "order", "solves", "tendencies", "used_by", "title", "source"),
                rows.stream()
                        .map(s -> List.<Object>of(
                                s.name(),
                                s.family(),
                                s.order(),
                                (int) s.solves(),
                                (int) s.tendencies(),
                                String.join("; ", s.users()),
                                s.title(),
                                s.source()))
                        .toList());
        // A terminal has no room for the title and the source.
        return Outcome.of(rows).with(table).with(new Table(table.header().subList(0, 6), table.rows()).lines());
    }

    private static SchemeInfo row(Scheme scheme) {
        About about = scheme.about();
        Scheme.Cost cost = scheme.cost(Point.of(scheme.parameters(), Values.NONE));
        return new Row(
                scheme.name(),
                about.title(),
                scheme.family().toString(),
                about.order(),
                cost.solves(),
                cost.tendencies(),
                about.users(),
                about.source());
    }
}
