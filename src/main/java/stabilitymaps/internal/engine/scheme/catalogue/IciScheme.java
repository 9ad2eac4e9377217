package stabilitymaps.internal.engine.scheme.catalogue;

import java.util.List;
import java.util.Optional;
import stabilitymaps.internal.engine.fast.Formula;
import stabilitymaps.internal.engine.flow.Terms;
import stabilitymaps.internal.engine.numerics.Matrix;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.About;
import stabilitymaps.internal.engine.scheme.Family;
import stabilitymaps.internal.engine.scheme.Scheme;
import stabilitymaps.internal.engine.scheme.Step;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.scheme.ici.IciFormula;
import stabilitymaps.internal.engine.scheme.ici.IciStep;
import stabilitymaps.internal.engine.scheme.ici.Weighting;

/** What the iterative centred-implicit schemes share. Each gives only its {@link Weighting}. */
abstract class IciScheme implements Scheme {

    private final String name;
    private final About about;
    private final IciFormula formula;
    private final List<Parameter> parameters;

    IciScheme(String name, About about, Weighting.Base base, Parameter... own) {
        this.name = name;
        this.about = about;
        formula = new IciFormula(base, this::weighting);
        parameters = Ici.ALL.stream()
                .filter(p -> Ici.SHARED.contains(p) || List.of(own).contains(p))
                .toList();
    }

    /** What is said of one of them, as it is with one iteration and no filter. */
    static About about(String title, int order, String... users) {
        return new About(title, order, "Bénard 2003", List.of(users));
    }

    abstract Weighting weighting(Point at);

    @Override
    public String name() {
        return name;
    }

    @Override
    public About about() {
        return about;
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public <M extends Matrix<M>> Step<M> step(Point at, Terms<M> terms) {
        return new IciStep<>(weighting(at), terms);
    }

    @Override
    public boolean hasLimit() {
        return true;
    }

    @Override
    public boolean followsTrajectories() {
        return true;
    }

    @Override
    public Cost cost(Point at) {
        return new Cost(at.get(Ici.ITERATIONS), at.get(Ici.ITERATIONS));
    }

    @Override
    public Optional<Formula> formula() {
        return Optional.of(formula);
    }

    @Override
    public Optional<Formula> iterationFormula() {
        return Optional.of(formula.iteration());
    }

    @Override
    public Family family() {
        return Family.ITERATIVE;
    }
}
