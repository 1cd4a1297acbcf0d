//! Rounds of Dijkstra's algorithm, for graphs with some edges that are not positive.
//!
//! A round scans each node at most once, and does at least the work of a pass of Bellman and Ford's
//! algorithm. After the first round, nodes go in the order of how far they have fallen since their
//! last scan. An edge that was met then counts as non-negative, so a fall spreads in one round through
//! any number of negative edges. A cycle of parents is negative, and is looked for between rounds.

use crate::queue::Queue;
use crate::sweeps::{NONE, parents};
use crate::{Forbidden, Graph, Node};

/// Lowers upper bounds to the greatest heights. Only the `pending` nodes have unmet edges.
#[inline(never)]
pub(crate) fn finish<G: Graph>(graph: &G, heights: &mut [G::Height], mut pending: Vec<Node>) -> Result<(), Forbidden> {
    let mut tree = Tree { parents: parents(graph, heights, 0..heights.len()), marks: vec![0; heights.len()], walks: 0 };
    // The height of each node at its last scan, and the round of that scan.
    let mut scanned: Vec<(G::Height, u32)> = heights.iter().map(|&height| (height, 0)).collect();
    let mut round = 0;
    while !pending.is_empty() {
        round += 1;
        let key = |height, before| if round == 1 { height } else { height - before };
        let span = if round == 1 { 4 * heights.len() } else { 64 * pending.len() };
        let entries = pending.iter().map(|&node| (key(heights[node.index()], scanned[node.index()].0), node));
        let mut queue = Queue::new(entries, span);
        pending.clear();
        while let Some((_, from)) = queue.pop() {
            let height = heights[from.index()];
            if scanned[from.index()].1 == round {
                continue;
            }
            scanned[from.index()] = (height, round);
            let mut broken = None;
            graph.edges(from, |to, weight| {
                if height + weight >= heights[to.index()] {
                    return;
                }
                if graph.is_pinned(to) {
                    broken = Some(to);
                    return;
                }
                let old = std::mem::replace(&mut heights[to.index()], height + weight);
                tree.parents[to.index()] = from;
                match scanned[to.index()] {
                    (before, last) if last != round => queue.push(key(height + weight, before), to),
                    (before, _) if before == old => pending.push(to),
                    _ => {}
                }
            });
            if let Some(pin) = broken {
                tree.check(&[from])?;
                let mut nodes = tree.path_to(from, NONE);
                nodes.push(pin);
                return Err(Forbidden { nodes, closed: false });
            }
        }
        tree.check(&pending)?;
    }
    Ok(())
}

/// The edges that gave the nodes their heights.
struct Tree {
    parents: Vec<Node>,
    /// The last walk that passed each node.
    marks: Vec<u64>,
    walks: u64,
}

impl Tree {
    /// Looks for a cycle among the ancestors of some nodes.
    fn check(&mut self, nodes: &[Node]) -> Result<(), Forbidden> {
        let earlier = self.walks;
        for &node in nodes {
            self.walks += 1;
            let mut at = node;
            while at != NONE && self.marks[at.index()] <= earlier {
                self.marks[at.index()] = self.walks;
                at = self.parents[at.index()];
            }
            if at != NONE && self.marks[at.index()] == self.walks {
                return Err(Forbidden { nodes: self.path_to(at, at), closed: true });
            }
        }
        Ok(())
    }

    /// The ancestors of a node, from the one whose parent is `stop` to the node itself.
    fn path_to(&self, last: Node, stop: Node) -> Vec<Node> {
        let parent = |node: &Node| Some(self.parents[node.index()]).filter(|&parent| parent != stop);
        let mut path: Vec<_> = std::iter::successors(Some(last), parent).collect();
        path.reverse();
        path
    }
}
