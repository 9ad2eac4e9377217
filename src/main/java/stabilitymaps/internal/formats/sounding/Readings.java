package stabilitymaps.internal.formats.sounding;

import stabilitymaps.internal.formats.table.NumberTable;
import stabilitymaps.internal.formats.text.Ledger;

/**
 * A profile as a reader found it.
 *
 * @param level pressures or heights
 * @param potential the temperatures are potential ones, for 1000 hPa
 * @param surface the pressure at the ground, in Pa; NaN if the file does not say
 * @param lines the line of each row; null if the file has no lines
 * @param remark which of several profiles it is, or the like; or empty
 */
record Readings(
        Series level,
        Series temperature,
        boolean potential,
        double surface,
        int[] lines,
        String remark,
        Ledger ledger) {
    /** Temperatures in °C against pressures in hPa, from two columns of a table. */
    static Readings ofSonde(NumberTable table, int pressure, int temperature, String remark) {
        return new Readings(
                new Series("", table.column(pressure), "hPa"),
                new Series("", table.column(temperature), "°C"),
                false,
                Double.NaN,
                table.lines(),
                remark,
                table.ledger());
    }

    boolean inLines() {
        return lines != null;
    }

    /** The line of a row, or else its number. */
    int line(int row) {
        return lines == null ? row + 1 : lines[row];
    }

    String describe() {
        return level.describe(level.isHeight() ? "height" : "pressure") + " and "
                + temperature.describe(potential ? "potential temperature" : "temperature") + remark
                + (level.isHeight()
                        ? "; the pressures are hydrostatic, from " + (Double.isNaN(surface) ? "ps" : "the file's own")
                                + " at the lowest height"
                        : "");
    }
}
