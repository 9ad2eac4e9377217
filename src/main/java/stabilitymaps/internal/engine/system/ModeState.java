package stabilitymaps.internal.engine.system;

import stabilitymaps.api.State;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;

/** A point, seen as the atmosphere's state or as the reference. */
final class ModeState implements State {
    private final Point point;
    private final boolean reference;
    private final Dependencies system;

    ModeState(Point point, boolean reference, Dependencies system) {
        this.point = point;
        this.reference = reference;
        this.system = system;
    }

    private double read(Parameter p) {
        system.require(p);
        return point.get(p);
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
        system.require(Physics.ALPHA);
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
        return point.get(system.own(name));
    }
}
