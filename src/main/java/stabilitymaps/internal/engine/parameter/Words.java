package stabilitymaps.internal.engine.parameter;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Users' words in messages: cut to length, and put right. */
public final class Words {
    private Words() {}

    /** The closest word that is one slip away, or two if the word is long; the first of equals. */
    public static Optional<String> nearest(String word, Collection<String> words) {
        int most = word.length() >= 8 ? 2 : 1;
        return words.stream()
                .filter(other -> Math.abs(other.length() - word.length()) <= most && slips(word, other) <= most)
                .min(Comparator.comparingInt(other -> slips(word, other)));
    }

    /** " (did you mean …?)" if a word is a slip for another, or the start of just one; else nothing. */
    public static String guess(String word, Collection<String> words) {
        String lower = word.toLowerCase(Locale.ROOT);
        List<String> longer = words.stream()
                .filter(other -> lower.length() >= 3 && other.startsWith(lower))
                .distinct()
                .toList();
        return nearest(lower, words)
                .or(() -> longer.stream().findFirst().filter(only -> longer.size() == 1))
                .map(near -> " (did you mean " + near + "?)")
                .orElse("");
    }

    /** How many letters must be added, dropped, changed or swapped with a neighbour. */
    private static int slips(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int changed = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(changed, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
                boolean swapped =
                        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
                if (swapped) d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
            }
        }
        return d[a.length()][b.length()];
    }

    /** A piece of a user's text, short enough for a message. */
    public static String excerpt(String text) {
        String clean = text.strip().replaceAll("\\p{Cntrl}", " ");
        return clean.length() > 60 ? clean.substring(0, 57) + "..." : clean;
    }

    /** A text with its first letter in upper case. */
    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
