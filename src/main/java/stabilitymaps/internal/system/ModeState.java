package stabilitymaps.internal.system;

import java.util.BitSet;
import java.util.Map;
import stabilitymaps.api.State;
import stabilitymaps.internal.parameter.Parameter;
import stabilitymaps.internal.parameter.Point;

/** A point, seen as the atmosphere's state or as the reference. */
class ModeState implements State {
    private final Point point;
    private final boolean reference;
    /** The slots of the parameters that the system is known to depend on. */
    private final BitSet known;

    private final Map<String, Parameter> own;

    ModeState(Point point, boolean reference, Map<String, Parameter> own, BitSet known) {
        this.known = known;
        this.point = point;
        this.reference = reference;
        this.own = own;
    }

    /** Every parameter that a system may or may not depend on is read through here. */
    double read(Parameter p) {
        if (!known.get(p.slot())) throw hidden(p);
        return point.get(p);
    }

    /** A worst case would not search it, and so could call the system stable in error. */
    private static IllegalStateException hidden(Parameter p) {
        return new IllegalStateException("it reads " + p + " here but not at its defaults; read it on every path");
    }

    @Override
    public boolean isReference() {
        return reference;
    }

    @Override
    public double temperature() {
        return reference ? read(Physics.TREF) : actualTemperature();
    }

    @Override
    public double acousticTemperature() {
        double acoustic = read(Physics.TACOUSTIC);
        return reference && !Double.isNaN(acoustic) ? acoustic : temperature();
    }

    @Override
    public double actualTemperature() {
        read(Physics.ALPHA);
        read(Physics.TBAR);
        return Physics.airTemperature(point);
    }

    @Override
    public double k() {
        return read(Physics.K);
    }

    @Override
    public double nu() {
        return read(Physics.NU);
    }

    @Override
    public double slope() {
        return reference && read(Physics.SLOPETERMS) == 0 ? 0 : read(Physics.SLOPE);
    }

    @Override
    public double rd() {
        return read(Physics.RD);
    }

    @Override
    public double cp() {
        return read(Physics.CP);
    }

    @Override
    public double gravity() {
        return read(Physics.GRAVITY);
    }

    @Override
    public double get(String name) {
        Parameter p = own.get(name);
        if (p == null) throw new IllegalArgumentException("it has no parameter " + name + ", only " + own.keySet());
        return read(p);
    }
}
