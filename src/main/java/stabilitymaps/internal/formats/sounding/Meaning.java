package stabilitymaps.internal.formats.sounding;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import stabilitymaps.internal.formats.table.Label;
import stabilitymaps.internal.formats.table.Units;

/** What a column or a variable holds, told by its name. Each has its names in ranks, the surest first. */
enum Meaning {
    PRESSURE(
            "p|pr|prs|pres|press|pressure|(air|atmospheric|baro\\w*) pres\\w*|pressure levels?|plev|isobaric(inhpa|\\d)?|presshpa",
            "pf|pfull|p full|full level pressure",
            "lev|levels?|levelist|vertcoord"),
    TEMPERATURE(
            "ta|tk|tc|tdry|tair|t air|temp|tmp[ckf]?|tmpprs|temperature( isobaric)?|(air|dry bulb) temp\\w*", "t|air"),
    POTENTIAL("θ|th|thta|theta|pt|ptemp|(air )?pot(ential)? ?temp(erature)?"),
    HEIGHT(
            "alt|altitude|height|hght|hgt|gph|(geopotential|geometric) (height|altitude)|(height|altitude) (agl|asl|msl)",
            "z|zf|h|lev|levels?|vertcoord");

    /** Other columns of a sounding, which show that a line is its heading. */
    private static final String OTHER = "dew.*|td|dwp[tcf]|rh|relh|wind.*|virtual.*|time|station";
    /** Words that make a name mean something else. */
    private static final String DERIVED =
            ".*\\b(uc|err\\w*|std\\w*|sd|qc|flag|anom\\w*|pert\\w*|dew\\w*|d|pot\\w*|v|virt\\w*|e|equiv\\w*|wet\\w*|w|"
                    + "surf\\w*|sfc|s|diff\\w*|grad\\w*|tend\\w*|min|max|unc\\w*|corr\\w*|bias|vap\\w*|2m|half)\\b.*";

    private final List<String> ranks;

    Meaning(String... ranks) {
        this.ranks = List.of(ranks);
    }

    /** Whether a heading is that of any column that a sounding may have. */
    static boolean isKnown(Label label) {
        return label.is(OTHER) || Stream.of(values()).anyMatch(meaning -> meaning.rank(label) >= 0);
    }

    /** Its units, as {@link Units} spells them. */
    Set<String> units() {
        return (this == PRESSURE ? Units.PRESSURE : this == HEIGHT ? Units.HEIGHT : Units.TEMPERATURE).keySet();
    }

    /** How sure it is that a label means this, from 0 for the surest; −1 if it does not. A short name needs a fitting unit. */
    int rank(Label label) {
        boolean fits = label.unit().isEmpty() || units().contains(label.unit());
        // THREDDS calls its vertical coordinate alt, whatever it is.
        if (Units.PRESSURE.containsKey(label.unit()) && label.is(HEIGHT.ranks.get(0))) {
            return this == PRESSURE ? ranks.size() : -1;
        }
        for (int rank = 0; rank < ranks.size(); rank++) {
            if (label.is(ranks.get(rank)) && (rank == 0 || fits)) return rank;
        }
        // Such as "temperature sensor 1".
        return label.is("(" + ranks.get(0) + (this == TEMPERATURE ? "|t" : "") + ") .*") && fits && !label.is(DERIVED)
                ? ranks.size()
                : -1;
    }
}
