package stabilitymaps.internal.formats.scheme;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.parameter.Words;

/** Reads JSON as people write it, with comments or single quotes, but refuses what would lose a value in silence. */
final class StrictJson {
    private static final int DEEPEST = 8;
    private static final Pattern PLACE = Pattern.compile("line (\\d+) column (\\d+)");

    private StrictJson() {}

    static JsonElement parse(String text) {
        JsonReader reader =
                new JsonReader(new StringReader(text.replace('\u00a0', ' ').replaceAll("[“”]", "\"")));
        reader.setLenient(true);
        try {
            JsonElement value = value(reader, 0);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw refusal(reader, "more follows the table; put several in a list, [{…}, {…}]");
            }
            return value;
        } catch (EOFException e) {
            throw refusal(reader, "the JSON ends too soon; is it cut short, or is a bracket missing?");
        } catch (IOException | IllegalStateException | NumberFormatException e) {
            throw refusal(
                    reader, "this is not JSON; look for a missing comma, one too many, or a fraction without quotes");
        }
    }

    private static InputException refusal(JsonReader reader, String reason) {
        Matcher place = PLACE.matcher(reader.toString());
        return new InputException(
                (place.find() ? "at line " + place.group(1) + ", column " + place.group(2) + ", " : "") + reason);
    }

    private static JsonElement value(JsonReader reader, int depth) throws IOException {
        if (depth > DEEPEST) throw refusal(reader, "the brackets are nested too deeply for a table");
        switch (reader.peek()) {
            case BEGIN_ARRAY:
                JsonArray list = new JsonArray();
                reader.beginArray();
                while (reader.hasNext()) list.add(value(reader, depth + 1));
                reader.endArray();
                return list;
            case BEGIN_OBJECT:
                JsonObject object = new JsonObject();
                reader.beginObject();
                while (reader.hasNext()) {
                    String key = reader.nextName().strip().toLowerCase(Locale.ROOT);
                    if (object.has(key)) throw refusal(reader, Words.excerpt(key) + " is given twice");
                    object.add(key, value(reader, depth + 1));
                }
                reader.endObject();
                return object;
            case NULL:
                reader.nextNull();
                return JsonNull.INSTANCE;
            case BOOLEAN:
                return new JsonPrimitive(reader.nextBoolean());
            default:
                return new JsonPrimitive(reader.nextString());
        }
    }
}
