package stabilitymaps.internal.formats.figure;

/** A picture that can be drawn at any size. */
public interface Figure {
    /** Draws it on a white page of the given size in points. */
    void draw(Drawing drawing, double width, double height);

    /** The height over the width at which it looks best. */
    default double aspect() {
        return 0.75;
    }
}
