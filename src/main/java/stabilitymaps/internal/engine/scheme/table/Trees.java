package stabilitymaps.internal.engine.scheme.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The order conditions of two tableaux that are used together (Kennedy and Carpenter 2003). There is one for each rooted
 * tree whose nodes each belong to one of the two.
 */
final class Trees {
    /** A tree of so many nodes and of this density, as a branch: its weight at each stage of its parent. */
    private record Branch(int nodes, double density, double[] weights) {}

    private final List<Tableau> tableaux;
    private final List<Branch> branches = new ArrayList<>();

    Trees(Tableau explicit, Tableau implicit) {
        tableaux = List.of(explicit, implicit);
    }

    /** The largest error in the conditions of an order. The orders must be asked for in turn, from 1 on. */
    double error(int order) {
        double[] ones = new double[tableaux.get(0).b().length];
        Arrays.fill(ones, 1);
        return grow(order, new Branch(1, 1, ones), branches.size());
    }

    /** Adds branches, from among the first {@code choices}, to a root until the tree has so many nodes. */
    private double grow(int order, Branch tree, int choices) {
        double error = 0;
        if (tree.nodes == order) {
            double density = order * tree.density;
            for (Tableau root : tableaux) {
                error = Math.max(error, Math.abs(Tableau.dot(root.b(), tree.weights) - 1 / density));
                branches.add(new Branch(
                        order,
                        density,
                        Stream.of(root.a())
                                .mapToDouble(row -> Tableau.dot(row, tree.weights))
                                .toArray()));
            }
        }
        for (int i = 0; i < choices && tree.nodes + branches.get(i).nodes <= order; i++) {
            Branch branch = branches.get(i);
            double[] product = new double[tree.weights.length];
            Arrays.setAll(product, stage -> tree.weights[stage] * branch.weights[stage]);
            error = Math.max(
                    error,
                    grow(order, new Branch(tree.nodes + branch.nodes, tree.density * branch.density, product), i + 1));
        }
        return error;
    }
}
