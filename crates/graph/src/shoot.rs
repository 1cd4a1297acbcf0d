//! The nodes of the corner method, found by shooting rays.
//!
//! Long sides cut through the squares of the subdivision. So each anchor, and each corner in the
//! interior, looks along its lines, and the boundary points that it sees become nodes too.

use rayon::prelude::*;
use tileable_geometry::chart::{self, Heading};
use tileable_geometry::{Error, Lattice, Point, Region, limits};
use tileable_subdivision::{Block, Coordinate, Quadtree};

use crate::gates::{Gate, Gates};
use crate::graph::{BOUNDARY, INTERIOR, Nodes};
use crate::lines::{CACHED, Lines, cache_slot};
use crate::memory::zeroed;
use crate::{Graph, Height, Twist};

/// The batches of corners in one task.
const TASK: usize = 16;

/// A node on the boundary as its Morton key, its series and its flags.
type Found = (u128, u32, u8);

impl<L: Lattice> Graph<L, i64> {
    /// The graph anchored at the first and last chart point of each run, and its boundary heights.
    /// For k runs within an extent L it has O(k log L) nodes, and each takes O(log² k) time.
    ///
    /// # Errors
    /// If the subdivision is past [`limits::SQUARES`].
    pub fn shot(region: &Region<L>) -> Result<(Self, Vec<i128>), Error> {
        limits::check_squares(region.run_count() as u128)?;
        let (origin, twist) = (chart::bounds(region).min, Twist::new(region));
        let gates = Gates::new(region, origin, &twist);
        let anchored = || gates.series.iter().enumerate().filter(|(_, series)| series.is_anchor);
        let tree = Quadtree::from_points(anchored().map(|(_, series)| series.first));
        limits::check_squares(3 * tree.blocks() as u128)?;

        let corners = tree.corners();
        let (inner, landings): (Vec<_>, Vec<_>) =
            corners.par_chunks(TASK).map(|batches| interior::<L>(batches, &gates)).unzip();
        drop(corners);
        let mut found = landings.concat();
        for (index, series) in anchored() {
            found.push((i64::key(series.first), index as u32, BOUNDARY | series.inward));
            for heading in Heading::all::<L>().filter(|heading| series.inward & heading.bit() != 0) {
                let gate = gates.behind(series.first + heading.vector(), heading.reverse());
                let line = chart::line(heading.family(), series.first);
                found.extend(landing(&gates, line, gate.expect("a line that enters the interior leaves it")));
            }
        }
        found.sort_unstable();
        found.dedup();

        let count = found.len() + inner.iter().map(Vec::len).sum::<usize>();
        let mut nodes = Nodes {
            points: zeroed([0; 2], count),
            flags: zeroed(0, count),
            loops: zeroed(0, count),
            squares: Vec::new(),
        };
        let mut heights = zeroed(0, count);
        let (mut inner, mut found) = (inner.into_iter().flatten().peekable(), found.into_iter().peekable());
        for (node, height) in heights.iter_mut().enumerate() {
            let landed = found.next_if(|landed| inner.peek().is_none_or(|&key| landed.0 < key));
            let (key, series, flags) =
                landed.unwrap_or_else(|| (inner.next().expect("a key for each node"), 0, INTERIOR));
            let point = i64::point(key);
            (nodes.points[node], nodes.flags[node], *height) = ([point.x, point.y], flags, i128::unknown());
            if flags != INTERIOR {
                let series = &gates.series[series as usize];
                (nodes.loops[node], *height) = (series.loop_index, series.height(point, origin, &twist));
            }
        }

        let lines = (0..L::FAMILIES)
            .map(|family| Lines::listed(nodes.points.iter().map(|&[x, y]| chart::line(family, Point::new(x, y)))));
        let (lines, gates) = (lines.collect(), Some(gates));
        Ok((Self { origin, tree, nodes, lines, twist, gates }, heights))
    }
}

/// The node at a gate, unless an anchor is there already.
fn landing(gates: &Gates, line: i64, gate: Gate) -> Option<Found> {
    let point = chart::point(gate.inward.family(), line, gate.position);
    (!gates.series[gate.series].is_anchor).then(|| (i64::key(point), gate.series as u32, BOUNDARY | gate.inward.bit()))
}

/// A stretch of a line between two consecutive gates.
#[derive(Clone, Copy)]
struct Between {
    line: i64,
    gates: [Option<Gate>; 2],
    /// Whether the gates have been made nodes.
    listed: bool,
}

/// The keys of the corners in the interior, in order, and the gates that they see.
fn interior<L: Lattice>(batches: &[Vec<Block<i64>>], gates: &Gates) -> (Vec<u128>, Vec<Found>) {
    let mut remembered = vec![[Between { line: i64::MIN, gates: [None; 2], listed: false }; 3]; CACHED];
    let (mut corners, mut found) = (Vec::new(), Vec::new());
    for point in batches.iter().flatten().flat_map(|block| block.points()) {
        let inside = (0..L::FAMILIES).all(|family| {
            let (line, position) = (chart::line(family, point), chart::position(family, point));
            let known = &mut remembered[cache_slot(line)][family];
            // Corners come in their order along each line.
            if known.line != line || known.gates[1].is_some_and(|after| after.position <= position) {
                *known = Between { line, gates: gates.around(family, line, position), listed: false };
            }
            known.gates[0].is_some_and(|before| before.inward.is_forward() && before.position < position)
        });
        if inside {
            corners.push(i64::key(point));
            for family in 0..L::FAMILIES {
                let known = &mut remembered[cache_slot(chart::line(family, point))][family];
                if !std::mem::replace(&mut known.listed, true) {
                    found.extend(known.gates.into_iter().flatten().filter_map(|gate| landing(gates, known.line, gate)));
                }
            }
        }
    }
    corners.sort();
    (corners, found)
}
