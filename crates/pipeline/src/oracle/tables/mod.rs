//! The perimeter method's greatest height at any chart point, in a short descent and O(1) more.
//!
//! The region is covered by *squares* of two kinds: the leaves of the quadtree that are no smaller than a [`Plot`], and
//! the plots that hold an anchor, which are *cut*. Each keeps what the lines of each move bring into it, so that a
//! query looks at nothing but the square of its point. Each file uses only those below it:
//!
//! | file | its job |
//! |---|---|
//! | [`sweep`] | the entries of all squares, in one pass over the nodes for each move |
//! | [`cut`] | heights in a cut plot, from its nodes and its entries |
//! | [`leaf`] | heights in a leaf, from its corners and its entries |
//! | [`sites`] | the list of the squares |
//! | [`index`] | the square that holds a point |
//! | [`words`] | the entries of a leaf, at a bit each |
//! | [`lines`] | the lines through a square, numbered from 0, and the widths of numbers |
//! | [`jumps`] | what holes of unequal colours add to all of this |

mod cut;
mod index;
mod jumps;
mod leaf;
mod lines;
mod sites;
mod sweep;
mod words;

use rayon::prelude::*;
use tileable_geometry::chart::Heading;
use tileable_geometry::{Cell, Lattice, Point};
use tileable_graph::{CompactGraph, Height, Plot, PlottedGraph, collected};

use self::cut::{Cut, CutEntries, Parts, Unpacked};
use self::index::{Content, Index};
use self::leaf::Leaf;
use self::lines::{wide, widened};
use self::sites::Site;
use self::words::Word;
use super::greatest::Greatest;

/// The squares of one task.
const TASK: usize = 1 << 10;

/// Points are measured from the graph's origin.
pub(super) struct Tables<L, H> {
    graph: PlottedGraph<L>,
    heights: Vec<H>,
    index: Index,
    leaves: Vec<Leaf>,
    /// The node at the least corner of each leaf.
    leaf_nodes: Vec<u32>,
    cuts: Vec<Cut>,
    /// For each move, the entries of all leaves, and of all cut plots.
    words: Vec<Vec<Word>>,
    cut_entries: Vec<CutEntries<H>>,
}

/// A square and what it holds.
#[derive(Clone, Copy)]
struct Square {
    origin: Point,
    side: i64,
    content: Content,
}

/// The least corner of the dyadic square with this side that holds a point.
#[inline(always)]
fn rounded(point: Point, side: i64) -> Point {
    Point::new(point.x & -side, point.y & -side)
}

/// What one query has found so far. A tile takes three points, which mostly lie in one square.
struct Known<'a, L, H> {
    square: Option<Square>,
    /// The last cut plot, with its index.
    cut: Option<(u32, Unpacked<'a, L, H>)>,
}

impl<L, H> Default for Known<'_, L, H> {
    #[inline(always)]
    fn default() -> Self {
        Self { square: None, cut: None }
    }
}

impl<L: Lattice, H: Height> Tables<L, H> {
    /// `heights` are the greatest.
    pub(super) fn new(graph: CompactGraph<L>, heights: Vec<H>) -> Self {
        let (graph, plots) = graph.plotted();
        let sites = sites::sites(&plots, graph.size);

        let mut index = Index::new(graph.size);
        let mut leaf_nodes = Vec::new();
        let mut cuts = Vec::new();
        let mut list = || {
            for site in &sites {
                let first_plot = &site.plots(&plots)[0];
                index.push(first_plot.origin, site.level, site.content);
                match site.content {
                    Content::Leaf(_) => leaf_nodes.push(first_plot.nodes().start as u32),
                    Content::Cut(_) => cuts.push(Cut::new(&plots, site)),
                }
            }
        };
        let leaves = || leaves(&graph, &heights, &plots, &sites);
        let (leaves, ()) = if sites.len() < TASK { (leaves(), list()) } else { rayon::join(leaves, list) };

        let input = sweep::Input { graph: &graph, heights: &heights, plots: &plots, sites: &sites, leaves: &leaves };
        let (words, cut_entries) = sweep::entries(&input);
        Self { graph, heights, index, leaves, leaf_nodes, cuts, words, cut_entries }
    }

    /// The square that holds a point. Every point of the region has one.
    #[inline(always)]
    fn locate(&self, point: Point, known: &mut Known<'_, L, H>) -> Option<Square> {
        if known.square.is_none_or(|square| rounded(point, square.side) != square.origin) {
            let content = self.index.find(point)?;
            let side = match content {
                Content::Leaf(leaf) => self.leaves[leaf as usize].side(),
                Content::Cut(_) => Plot::SIDE,
            };
            known.square = Some(Square { origin: rounded(point, side), side, content });
        }
        known.square
    }

    /// The heights, in a leaf's frame, at two points of it or one step beyond.
    #[inline(always)]
    fn in_leaf(&self, square: Square, leaf: u32, points: [Point; 2]) -> [i64; 2] {
        leaf::heights::<L>(&self.leaves[leaf as usize], &self.words, points.map(|point| point - square.origin))
    }

    /// See [`Unpacked::height`].
    #[inline(never)]
    fn in_cut<'a>(&'a self, cut: u32, point: Point, heading: Heading, known: &mut Known<'a, L, H>) -> Option<i64> {
        let plot = &self.cuts[cut as usize].plot;
        let unpack = || cut::unpacked(Parts::new(&self.graph, &self.heights, plot, cut as usize, &self.cut_entries));
        let (_, unpacked) = match &mut known.cut {
            Some(last) if last.0 == cut => last,
            other => other.insert((cut, unpack())),
        };
        unpacked.height(point - widened(plot.origin), heading)
    }

    /// What the height gains along a forward unit step, jumps aside, if the step lies in the interior.
    #[inline(always)]
    fn gain<'a>(&'a self, from: Point, heading: Heading, known: &mut Known<'a, L, H>) -> Option<i64> {
        let square = self.locate(from, known)?;
        match square.content {
            Content::Leaf(leaf) => {
                let [tail, head] = self.in_leaf(square, leaf, [from, from + heading.vector()]);
                Some(head - tail)
            }
            Content::Cut(cut) => self.gain_in_cut(cut, from, heading, known),
        }
    }

    #[inline(never)]
    fn gain_in_cut<'a>(&'a self, cut: u32, from: Point, heading: Heading, known: &mut Known<'a, L, H>) -> Option<i64> {
        let tail = self.in_cut(cut, from, heading, known)?;
        let to = from + heading.vector();
        let square = self.locate(to, known)?;
        let head = match square.content {
            Content::Cut(next) => self.in_cut(next, to, heading.reverse(), known)?,
            Content::Leaf(leaf) => {
                // The way from the leaf's frame to the nodes' heights is by a corner of the plot, which has both.
                let corner = rounded(to, Plot::SIDE);
                let node = self.cuts[cut as usize].node_at(corner);
                let [at_corner, at_head] = self.in_leaf(square, leaf, [corner, to]);
                wide(self.heights[node]) + (at_head - at_corner) + jumps::between(&self.graph, corner, to)
            }
        };
        Some(head - tail - jumps::between(&self.graph, from, to))
    }
}

/// The leaves among the sites.
fn leaves<L: Lattice, H: Height>(graph: &PlottedGraph<L>, heights: &[H], plots: &[Plot], sites: &[Site]) -> Vec<Leaf> {
    let own_sites = Vec::from_iter(sites.iter().filter(|site| matches!(site.content, Content::Leaf(_))));
    let each = own_sites.par_iter().with_min_len(TASK);
    let mut leaves = collected(each.map(|site| Leaf::new(graph, heights, plots, site)));
    let mut word_counts = [0; 4];
    leaves.iter_mut().for_each(|leaf| leaf.place_words::<L>(&mut word_counts));
    leaves
}

impl<L: Lattice, H: Height> Greatest<L> for Tables<L, H> {
    fn contains(&self, cell: Cell<L>) -> bool {
        self.corner(cell).is_some()
    }

    fn partner(&self, cell: Cell<L>) -> Option<Cell<L>> {
        let mut known = Known::default();
        L::partner(cell, |from, heading| {
            // A step belongs to the square of its lesser end.
            let from = from - self.graph.origin;
            let least = if heading.is_forward() { from } else { from + heading.vector() };
            let gain = self.gain(least, Heading::forward(heading.family()), &mut known)?;
            Some(gain * heading.sign() > 0)
        })
    }

    /// Where heights jump they are never reported, so a leaf's frame lacks only its corner's height.
    fn corner(&self, cell: Cell<L>) -> Option<(Point, i128)> {
        let mut known = Known::default();
        L::moves_in(cell).find_map(|(from, heading)| {
            let point = from - self.graph.origin;
            let square = self.locate(point, &mut known)?;
            let height = match square.content {
                Content::Cut(cut) => self.in_cut(cut, point, heading, &mut known)?,
                Content::Leaf(leaf) => {
                    let [_, in_frame] = self.in_leaf(square, leaf, [square.origin, point]);
                    wide(self.heights[self.leaf_nodes[leaf as usize] as usize]) + in_frame
                }
            };
            Some((L::from_chart(from), height.into()))
        })
    }
}

#[cfg(test)]
mod tests;
