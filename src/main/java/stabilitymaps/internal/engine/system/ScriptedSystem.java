package stabilitymaps.internal.engine.system;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.api.EquationSystem;
import stabilitymaps.api.MatrixFunction;
import stabilitymaps.api.Operator;
import stabilitymaps.api.State;
import stabilitymaps.api.SystemParameter;
import stabilitymaps.internal.engine.parameter.Words;

/** An equation system whose matrices come from a script: L = μ/ξ, row by row. Without {@code xi}, L is μ itself. */
public record ScriptedSystem(
        String name,
        List<String> variables,
        List<SystemParameter> parameters,
        List<String> names,
        MatrixFunction mu,
        MatrixFunction xi)
        implements EquationSystem {

    @Override
    public List<String> waves() {
        return names.isEmpty() ? EquationSystem.super.waves() : names;
    }

    @Override
    public void operator(State state, Operator l) {
        List<?> rows = list(mu.at(state), "the matrix", "rows");
        List<?> factors = xi == null ? Collections.nCopies(rows.size(), 1) : list(xi.at(state), "xi", "entries");
        for (int row = 0; row < rows.size(); row++) {
            List<?> entries = list(rows.get(row), "row " + (row + 1), "entries");
            Complex factor = number(factors.get(row));
            for (int column = 0; column < entries.size(); column++) {
                l.set(row, column, number(entries.get(column)).divide(factor));
            }
        }
    }

    private List<?> list(Object value, String what, String parts) {
        List<?> list =
                value instanceof Object[] array ? Arrays.asList(array) : value instanceof List<?> items ? items : null;
        if (list == null) {
            throw new IllegalArgumentException(
                    what + " must be a list, but is " + Words.excerpt(String.valueOf(value)));
        }
        if (list.size() == variables.size()) return list;
        throw new IllegalArgumentException(
                what + " has " + list.size() + " " + parts + ", but there are " + variables.size() + " variables");
    }

    private static Complex number(Object value) {
        if (value instanceof Number real) return new Complex(real.doubleValue());
        if (value instanceof Complex complex) return complex;
        if (value instanceof List<?> pair
                && pair.size() == 2
                && pair.get(0) instanceof Number re
                && pair.get(1) instanceof Number im) {
            return new Complex(re.doubleValue(), im.doubleValue());
        }
        try {
            // Jython's complex numbers, read without depending on Jython.
            if (value != null) {
                return new Complex(
                        value.getClass().getField("real").getDouble(value),
                        value.getClass().getField("imag").getDouble(value));
            }
        } catch (ReflectiveOperationException e) {
            throw notANumber(value);
        }
        throw notANumber(null);
    }

    private static IllegalArgumentException notANumber(Object value) {
        return new IllegalArgumentException("the entry " + Words.excerpt(String.valueOf(value))
                + " is no number, complex number or pair [real, imaginary]");
    }
}
