package stabilitymaps.internal.formats.settings;

import java.io.StringReader;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.TextFile;

/** ACCORD's YAML: blocks of namelist groups, which are laid over each other. It is only parsed: no object is built from it. */
final class YamlSettings implements SettingsFormat {
    private static final Pattern GROUP = Pattern.compile("(?im)^[\\h\"']*+NAM(DYNA?|CT0|ARG|RIP)[\"']?\\h*+:");

    @Override
    public String name() {
        return "ACCORD's YAML";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.has(GROUP);
    }

    @Override
    public Namelist read(InputFile file, String block, Monitor monitor) {
        String text = file.text(Namelist.MAX_MEGABYTES);
        Node root = compose(file, text);
        Map<String, Node> blocks = members(root);
        boolean bare = blocks.keySet().stream().anyMatch(name -> name.matches("(?i)NAM(DYNA?|CT0|ARG|RIP)"));
        List<String> chosen = bare ? List.of() : choose(file, blocks, block);
        Map<String, Namelist.Entry> entries = new LinkedHashMap<>();
        Set<String> groups = new HashSet<>();
        for (Node layer :
                bare ? List.of(root) : chosen.stream().map(blocks::get).toList()) {
            members(layer).forEach((name, keys) -> {
                String group = name.toUpperCase(Locale.ROOT);
                groups.add(group);
                members(keys)
                        .forEach((key, value) -> entries.put(
                                group + " " + key.toUpperCase(Locale.ROOT),
                                new Namelist.Entry(
                                        group,
                                        key.toUpperCase(Locale.ROOT),
                                        values(value),
                                        value.getStartMark().getLine() + 1)));
            });
        }
        monitor.note(file.name() + ": read as " + name() + (bare ? "" : ", from " + String.join(" and then ", chosen)));
        return new Namelist(
                file.path(),
                List.copyOf(entries.values()),
                groups,
                List.of(),
                TextFile.lineAt(text, text.length() - 1),
                false);
    }

    private static Node compose(InputFile file, String text) {
        LoaderOptions options = new LoaderOptions();
        options.setMergeOnCompose(true);
        try {
            return new Yaml(options).compose(new StringReader(text.replace('\u00a0', ' ')));
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
            throw TextFile.error(
                    file.path(), line, "this is not valid YAML: " + Words.excerpt(String.valueOf(e.getProblem())));
        } catch (RuntimeException | StackOverflowError e) {
            throw file.errorAt(0, "this is not plain YAML: " + Words.excerpt(String.valueOf(e.getMessage())));
        }
    }

    private static Map<String, Node> members(Node node) {
        Map<String, Node> members = new LinkedHashMap<>();
        for (NodeTuple member : node instanceof MappingNode mapping ? mapping.getValue() : List.<NodeTuple>of()) {
            if (member.getKeyNode() instanceof ScalarNode key) members.put(key.getValue(), member.getValueNode());
        }
        return members;
    }

    private static List<String> values(Node node) {
        List<Node> items = node instanceof SequenceNode sequence ? sequence.getValue() : List.of(node);
        return items.stream()
                .filter(item -> !item.getTag().equals(Tag.NULL))
                .map(item -> item instanceof ScalarNode scalar ? scalar.getValue() : "{...}")
                .map(value -> value.matches("(?i)yes|on") ? "T" : value.matches("(?i)no|off") ? "F" : value)
                .toList();
    }

    /** The blocks to lay over each other. A forecast's, such as f4_AROME, lies over f4_common, as in ACCORD's own scripts. */
    private static List<String> choose(InputFile file, Map<String, Node> blocks, String wanted) {
        List<String> dynamic = blocks.keySet().stream()
                .filter(name -> members(blocks.get(name)).entrySet().stream()
                        .anyMatch(group -> group.getKey().equalsIgnoreCase("NAMDYN")
                                && !members(group.getValue()).isEmpty()))
                .toList();
        List<String> offered = dynamic.isEmpty() ? List.copyOf(blocks.keySet()) : dynamic;
        String choice = ": give block, one of "
                + offered.stream().limit(30).map(Words::excerpt).collect(Collectors.joining(", "));
        if (wanted.isBlank() && offered.size() != 1) {
            throw new InputException(file.path() + " holds the settings of several models" + choice);
        }
        Set<String> chosen = new LinkedHashSet<>();
        for (String word : wanted.isBlank() ? offered : List.of(wanted.strip().split("[,;+\\s]+"))) {
            String name = Stream.concat(
                            blocks.keySet().stream().filter(word::equalsIgnoreCase),
                            offered.stream()
                                    .filter(n -> n.replaceFirst("^[^_]*_", "").equalsIgnoreCase(word)))
                    .findFirst()
                    .orElseThrow(
                            () -> new InputException(file.path() + " has no block " + Words.excerpt(word) + choice));
            String common = name.replaceFirst("_.*", "") + "_common";
            if (blocks.containsKey(common) && offered.contains(name)) chosen.add(common);
            chosen.add(name);
        }
        return List.copyOf(chosen);
    }
}
