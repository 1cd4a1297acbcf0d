//! The graph against the cells of its region.

use std::collections::{BTreeMap, BTreeSet};

use tileable_geometry::chart::Heading;
use tileable_geometry::{Lattice, Point, Square, Triangular, geodesic};
use tileable_graph::Graph;
use tileable_subdivision::Coordinate;
use tileable_testkit::{Cells, Kind, plane, samples, topology};

/// Whether the unit step from a chart point passes through the interior.
fn is_inside<L: Lattice>(cells: &Cells<L>, from: Point, heading: Heading) -> bool {
    let [from, to] = [from, from + heading.vector()].map(L::from_chart);
    plane::around::<L>(from)
        .filter(|&cell| plane::corners(cell).any(|corner| corner == to))
        .all(|cell| cells.contains(&cell))
}

/// Every edge runs through the interior to the next node on its line, and no such edge is missing.
/// Gives the greatest number of neighbours of a node.
fn check_edges<L: Lattice, C: Coordinate>(graph: &Graph<L, C>, cells: &Cells<L>) -> usize {
    let (nodes, edges) = (0..graph.node_count() as u32, graph.edges());
    let at = |node| graph.origin() + graph.point(node);
    let inner: BTreeSet<_> = nodes.clone().filter(|&node| !edges.on_boundary(node)).map(at).collect();
    let mut neighbours = vec![BTreeSet::new(); graph.node_count()];
    for from in nodes {
        let surrounded = plane::around::<L>(graph.vertex(from)).all(|cell| cells.contains(&cell));
        assert_eq!(edges.on_boundary(from), !surrounded);
        for (heading, to, length) in edges.from(from) {
            assert_eq!(at(to), at(from) + heading.vector() * length.into());
            assert!(to != from || edges.on_boundary(from));
            for step in 0..length.into() {
                let point = at(from) + heading.vector() * step;
                assert!(is_inside(cells, point, heading) && (step == 0 || !inner.contains(&point)));
                neighbours[from as usize].insert(to);
                neighbours[to as usize].insert(from);
            }
        }
    }
    neighbours.iter().map(BTreeSet::len).max().unwrap()
}

fn edges_and_degrees<L: Lattice>(papers_degree: usize) {
    for sample in Kind::ALL.into_iter().flat_map(|kind| samples::<L>(kind, 16, 600)) {
        let (region, cells) = (&sample.region, &sample.cells);
        let (walked, _) = Graph::walked::<i64>(region);
        assert!(check_edges(&walked, cells) <= papers_degree, "{region}");
        assert!(check_edges(&Graph::shot(region).unwrap().0, cells) <= papers_degree, "{region}");
        assert!(walked.node_count() as u128 <= 3 * region.perimeter(), "{region}");

        let mut visits = BTreeMap::new();
        for node in (0..walked.node_count() as u32).filter(|&node| walked.loop_of(node).is_some()) {
            *visits.entry(walked.vertex(node)).or_insert(0) += 1;
        }
        for (vertex, _) in region.loops().iter().flat_map(|each| each.path().steps()) {
            let fans = topology::fans(|cell| cells.contains(&cell), vertex).len();
            assert_eq!(visits.get(&vertex), L::to_chart(vertex).and(Some(&fans)), "{vertex} of {region}");
        }
    }
}

#[test]
fn square_graphs() {
    edges_and_degrees::<Square>(8);
}

#[test]
fn triangular_graphs() {
    edges_and_degrees::<Triangular>(6);
}

/// The reason why lines are enough: two nodes with x ≈ y are joined by an edge.
fn nodes_that_see_each_other_are_joined<L: Lattice>(word: &str) {
    let region = word.parse().unwrap();
    let (graph, _) = Graph::<L, _>::walked::<i32>(&region);
    let nodes: Vec<_> = (0..graph.node_count() as u32).map(|node| (node, graph.vertex(node))).collect();
    let (edges, mut pairs) = (graph.edges(), 0);
    for &(from, x) in nodes.iter().filter(|node| !edges.on_boundary(node.0)) {
        let joined: BTreeSet<_> = edges.from(from).map(|edge| edge.1).collect();
        let sees = |y: Point| !nodes.iter().any(|&(_, z)| z != x && z != y && geodesic::is_between::<L>(x, z, y));
        let seen: BTreeSet<_> = nodes.iter().filter(|&&(to, y)| to != from && sees(y)).map(|node| node.0).collect();
        assert_eq!(joined, seen, "from {x}");
        pairs += seen.len();
    }
    assert!(pairs > 100);
}

#[test]
fn edges_are_the_papers_pairs() {
    nodes_that_see_each_other_are_joined::<Square>("R38 U27 L38 D27");
    nodes_that_see_each_other_are_joined::<Triangular>("a13 C17 b21 A13 c17 B21");
}
