//! The nodes in an order that two neighbouring moves both follow.
//!
//! If the moves are both forward or both backward, that is the nodes' own order or its reverse.
//! Otherwise it goes from the greatest line of the forward move to the least, and forward along each.
//! The nodes are then sorted a band of lines at a time, while they are in the cache.

use std::ops::Range;

use tileable_geometry::chart::{self, Heading};
use tileable_geometry::{Lattice, Point};

use crate::Graph;
use crate::graph::{BOUNDARY, Nodes, PINCH, SQUARE};

/// The nodes in a stage that needs no sorting.
const STAGE: usize = 512;

/// A node as a [`Cone`] meets it. Its two moves are numbered 0 and 1.
#[derive(Clone, Copy, Debug, Default)]
pub struct Crossing {
    /// The node.
    pub node: u32,
    /// The node's boundary height.
    pub height: i32,
    /// The index of the node's line for each move.
    pub lines: [u32; 2],
    flags: u8,
}

impl Crossing {
    /// Whether a step leads into the region's interior.
    #[inline]
    pub fn is_open(self, heading: Heading) -> bool {
        self.flags & heading.bit() != 0
    }

    /// Whether the node lies on the boundary.
    #[inline]
    pub fn on_boundary(self) -> bool {
        self.flags & BOUNDARY != 0
    }

    /// Whether other nodes have the same point.
    #[inline]
    pub fn at_pinch(self) -> bool {
        self.flags & PINCH != 0
    }
}

/// The nodes of a [walked](Graph::walked) graph, in stages, in an order that the lattice's
/// [move](Lattice::MOVES) number `FIRST` and the next both follow.
pub struct Cone<'a, L, const FIRST: usize> {
    graph: &'a Graph<L, i32>,
    heights: &'a [i32],
    /// The nodes of each stage, as those of squares that follow one another forward in a band.
    stages: Vec<Vec<Range<usize>>>,
    buffer: Vec<Crossing>,
}

impl<'a, L: Lattice, const FIRST: usize> Cone<'a, L, FIRST> {
    /// The two moves.
    pub const MOVES: [Heading; 2] = [L::MOVES[FIRST % L::MOVES.len()], L::MOVES[(FIRST + 1) % L::MOVES.len()]];

    /// The family by whose lines the nodes must be sorted, if any.
    const SORTED: Option<usize> = match Self::MOVES {
        [one, other] if one.is_forward() == other.is_forward() => None,
        [one, other] => Some(if one.is_forward() { one } else { other }.family()),
    };

    /// The cone of a graph with these boundary heights.
    pub fn new(graph: &'a Graph<L, i32>, heights: &'a [i32]) -> Self {
        let stages = Self::SORTED.map_or_else(Vec::new, |family| bands(&graph.nodes, family));
        Self { graph, heights, stages, buffer: Vec::new() }
    }

    /// The number of lines for each move.
    pub fn lines(&self) -> [usize; 2] {
        Self::MOVES.map(|heading| self.graph.lines[heading.family()].count())
    }

    /// The cost of reaching a crossing from that of the first lines, by the two moves or their negatives.
    #[inline]
    pub fn potential(crossing: &Crossing) -> i32 {
        // Each unit step of one move leads to the next line of the other's family.
        let steps = |by: usize, across: usize| {
            crossing.lines[across] as i32 * chart::line(Self::MOVES[across].family(), Self::MOVES[by].vector()) as i32
        };
        L::MOVE_COST as i32 * (steps(0, 1) + steps(1, 0))
    }

    /// The number of stages.
    pub fn stages(&self) -> usize {
        if Self::SORTED.is_some() { self.stages.len() } else { self.heights.len().div_ceil(STAGE) }
    }

    /// The nodes of one stage.
    #[inline(never)]
    pub fn stage(&mut self, stage: usize) -> &[Crossing] {
        let (graph, heights, count) = (self.graph, self.heights, self.heights.len());
        let Some(family) = Self::SORTED else {
            let (start, end) = (stage * STAGE, count.min((stage + 1) * STAGE));
            self.buffer.clear();
            match Self::MOVES[0].is_forward() {
                true => self.buffer.extend(Self::crossings(graph, heights, start..end)),
                false => self.buffer.extend(Self::crossings(graph, heights, count - end..count - start).rev()),
            }
            return &self.buffer;
        };
        let (squares, mut next) = (&self.stages[stage], [0_u32; SQUARE]);
        for nodes in squares {
            let points = graph.nodes.points[nodes.clone()].iter();
            points.for_each(|&[x, y]| next[chart::line(family, Point::new(x, y)) as usize % SQUARE] += 1);
        }
        let count = next.iter_mut().rev().fold(0, |total, slot| total + std::mem::replace(slot, total)) as usize;
        self.buffer.resize(count.max(self.buffer.len()), Crossing::default());
        let sorted = &mut self.buffer[..count];
        for nodes in squares {
            for crossing in Self::crossings(graph, heights, nodes.clone()) {
                let next = &mut next[crossing.lines[usize::from(Self::MOVES[1].is_forward())] as usize % SQUARE];
                sorted[std::mem::replace(next, *next + 1) as usize] = crossing;
            }
        }
        sorted
    }

    #[inline(always)]
    fn crossings(
        graph: &'a Graph<L, i32>,
        heights: &'a [i32],
        nodes: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = Crossing> {
        let Nodes { points, flags, .. } = &graph.nodes;
        // Only diagonal lines can be negative.
        let least = graph.lines[L::FAMILIES - 1].first() as i32;
        let each = points[nodes.clone()].iter().zip(&flags[nodes.clone()]).zip(&heights[nodes.clone()]);
        each.enumerate().map(move |(index, ((&[x, y], &flags), &height))| {
            let [one, other] = Self::MOVES;
            let line = |heading: Heading| chart::line(heading.family(), Point::new(x, y));
            let number = |heading: Heading| (line(heading) - if heading.family() == 2 { least } else { 0 }) as u32;
            Crossing { node: (nodes.start + index) as u32, height, lines: [number(one), number(other)], flags }
        })
    }
}

/// The nodes of each square, by bands of a family's lines, from the greatest band to the least.
fn bands(nodes: &Nodes<i32>, family: usize) -> Vec<Vec<Range<usize>>> {
    let starts = nodes.squares.iter().map(|&start| start as usize);
    let band = |start: usize| nodes.points[start][1 - family] as usize / SQUARE;
    let numbers: Vec<_> = starts.clone().map(band).collect();
    let top = numbers.iter().copied().max().unwrap_or(0);
    let mut bands = vec![Vec::new(); top + 1];
    for ((start, end), number) in starts.clone().zip(starts.skip(1).chain([nodes.points.len()])).zip(numbers) {
        bands[top - number].push(start..end);
    }
    bands
}
