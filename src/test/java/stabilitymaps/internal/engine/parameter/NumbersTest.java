package stabilitymaps.internal.engine.parameter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stabilitymaps.Cases.assertRefused;

import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;

/** Numbers and option lines as people type them. */
class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1e-4|1e-4",
                "1D-4|1e-4",
                "inf|Infinity",
                "Infinity|Infinity",
                "−0.5|-0.5",
                "0,5|0.5",
                "+.5|0.5",
                "20.|20",
                "1,5E+3|1500",
                "10 000|1e4",
                "1,234.5|1234.5",
                "1.234,5|1234.5"
            })
    void readsWhatScientistsTypeInAnyLocale(String text, double value) {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertEquals(value, Numbers.parse(text.toUpperCase(Locale.ROOT)));
            assertEquals(value, Numbers.parse(Numbers.format(value)));
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "nan", "1f", "0x10", "1e", "1,2,3", "1e999", "2 3"})
    void refusesTheRest(String text) {
        assertEquals(Double.NaN, Numbers.parse(text));
    }

    @Test
    void formattedNumbersReadBackExactly() {
        Random random = new Random(5);
        for (int i = 0; i < 5000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
            assertEquals(value, Numbers.parse(Numbers.format(value)));
        }
    }

    @Test
    void anOptionLineReadsBackWhateverItsValuesHold() {
        Random random = new Random(6);
        for (int i = 0; i < 2000; i++) {
            String value = "x"
                    + random.ints(6, 0, 9)
                            .mapToObj(c -> "" + " []'\"=\\é;".charAt(c))
                            .collect(Collectors.joining());
            Options options = Options.of(Map.of("title", value.substring(i % 2) + "y", "dt", 20));
            assertEquals(
                    options.asMap(),
                    OptionLine.parse(OptionLine.format(options.asMap())).asMap());
        }
        assertEquals(
                Map.of("xmin", "7", "min", "8", "worst", "true"),
                OptionLine.parse("XMin=7 min=8 worst").asMap());
        assertRefused(() -> OptionLine.parse("dt=1 DT=2"), "dt", "twice");
        assertRefused(() -> OptionLine.parse("dt= 20"), "dt", "no value");
        assertRefused(() -> OptionLine.parse("title=[open"), "never closed");
    }
}
