package stabilitymaps.internal.formats.levels;

import java.util.Collection;
import java.util.NavigableMap;
import java.util.regex.Pattern;
import stabilitymaps.internal.formats.settings.Namelist;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.TextFile;

/** {@code DVALH} and {@code DVBH} in the group NAMVV1 of ARPEGE, AROME and the IFS. */
final class NamelistLevels implements LevelFormat {
    private static final Pattern GROUP = Pattern.compile("(?im)^\\h*+[&$]NAM(VV1|DYN|CT0|ARG)\\b");

    @Override
    public String name() {
        return "a namelist with NAMVV1";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.has(GROUP);
    }

    @Override
    public Coefficients read(InputFile file) {
        Namelist namelist = Namelist.parse(file.path(), file.text(MAX_MEGABYTES));
        Collection<Namelist.Element> b = array(namelist, "DVBH");
        return new Coefficients(
                array(namelist, "DVALH").stream()
                        .mapToDouble(Namelist.Element::value)
                        .toArray(),
                b.stream().mapToDouble(Namelist.Element::value).toArray(),
                1,
                b.stream().mapToInt(Namelist.Element::line).toArray(),
                "DVALH and DVBH");
    }

    private static Collection<Namelist.Element> array(Namelist namelist, String name) {
        NavigableMap<Integer, Namelist.Element> elements = namelist.array("NAMVV1", name, 0);
        if (elements.isEmpty()) {
            throw TextFile.error(
                    namelist.file(),
                    namelist.lastLine(),
                    "there is no " + name
                            + " in a group NAMVV1; a model that takes its levels from its initial file prints them in its listing, NODE.001_01");
        }
        // The model starts with the top at zero, so a namelist may leave it out.
        elements.putIfAbsent(
                0, new Namelist.Element(0, elements.firstEntry().getValue().line()));
        if (elements.lastKey() >= elements.size()) {
            throw TextFile.error(
                    namelist.file(), elements.lastEntry().getValue().line(), name + " skips an index");
        }
        return elements.values();
    }
}
