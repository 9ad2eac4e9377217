package stabilitymaps.internal.engine.scheme.catalogue;

import java.util.List;
import stabilitymaps.internal.engine.numerics.Matrix;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.FastRoots;
import stabilitymaps.internal.engine.scheme.Scheme;
import stabilitymaps.internal.engine.scheme.Step;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.scheme.ici.IciStep;
import stabilitymaps.internal.engine.scheme.ici.Weighting;
import stabilitymaps.internal.engine.scheme.ici.fast.ByIterations;
import stabilitymaps.internal.engine.scheme.ici.fast.FastPath;
import stabilitymaps.internal.engine.system.Equations;
import stabilitymaps.internal.engine.system.Operators;

/** What the iterative centred-implicit schemes share. Each gives only its {@link Weighting}. */
public abstract class IciScheme implements Scheme {
    /** Determinants of larger systems take more operations than they save. */
    private static final int MAX_FAST_VARIABLES = 6;

    private final String name;
    private final String title;
    private final List<Parameter> parameters;

    IciScheme(String name, String title, Parameter... own) {
        this.name = name;
        this.title = title;
        parameters = Ici.ALL.stream()
                .filter(p -> Ici.SHARED.contains(p) || List.of(own).contains(p))
                .toList();
    }

    abstract Weighting weighting(Point at);

    @Override
    public String name() {
        return name;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public <M extends Matrix<M>> Step<M> step(Point at, Operators<M> operators) {
        return new IciStep<>(weighting(at), operators);
    }

    @Override
    public boolean hasLimit() {
        return true;
    }

    @Override
    public boolean isFastFor(Equations equations) {
        return equations
                .modal()
                .filter(modal -> modal.variables().size() <= MAX_FAST_VARIABLES)
                .isPresent();
    }

    @Override
    public FastRoots fastRoots(Equations equations, Batch batch, double accuracy, boolean allRoots) {
        return new ByIterations(
                batch,
                lanes -> new FastPath(equations.modal().orElseThrow(), this::weighting, lanes, accuracy, allRoots));
    }
}
