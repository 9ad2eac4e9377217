package stabilitymaps.internal.engine.system;

/**
 * A prognostic variable, as a model's diffusion tells them apart.
 *
 * @param level its layer, counted from 1 at the top; 0 in a system of one mode, and for the surface pressure
 */
public record Prognostic(String name, Kind kind, int level) {
    /** What it stands for. */
    public enum Kind {
        WIND,
        VERTICAL_WIND,
        TEMPERATURE,
        PRESSURE,
        OTHER
    }

    /** A variable of a system of one mode, by the letters that the built-in ones use. */
    static Prognostic named(String name) {
        return new Prognostic(
                name,
                switch (name) {
                    case "u", "U", "D" -> Kind.WIND;
                    case "w", "d" -> Kind.VERTICAL_WIND;
                    case "T′", "b" -> Kind.TEMPERATURE;
                    case "p", "P", "q" -> Kind.PRESSURE;
                    default -> Kind.OTHER;
                },
                0);
    }
}
