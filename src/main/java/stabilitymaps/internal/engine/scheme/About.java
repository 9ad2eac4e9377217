package stabilitymaps.internal.engine.scheme;

import java.util.List;

/**
 * What is said of a scheme in lists.
 *
 * @param order its order of accuracy, at the defaults of its parameters
 * @param source the paper that it is known by
 * @param users the models that run it
 */
public record About(String title, int order, String source, List<String> users) {}
