//! The *outline* of a piece: the polygon through the chart points of its boundary.
//!
//! Its corners are the anchors, and the height is linear along each of its sides. A sweep sees it
//! in the coordinates of a cone, where the first move goes right and the second goes up. There
//! every side is level, upright or diagonal.

use tileable_geometry::chart::Heading;
use tileable_geometry::{Lattice, Loop, Point};

/// A boundary point, in the chart or in a cone's coordinates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Pin {
    pub(super) at: Point,
    pub(super) height: i128,
}

#[inline]
fn cross(one: Point, other: Point) -> i64 {
    one.x * other.y - one.y * other.x
}

/// The first and last chart points of an outer loop's runs, anticlockwise in the chart. Each visit to a pinch is an
/// anchor of its own.
pub(super) fn anchors<L: Lattice>(boundary: &Loop<L>) -> Vec<Pin> {
    let mut anchors: Vec<Pin> = Vec::with_capacity(boundary.path().runs().len() + 1);
    let mut height = 0;
    for (from, run) in boundary.path().sides() {
        let off_chart = |vertex| u64::from(L::to_chart(vertex).is_none());
        for offset in [off_chart(from), run.steps() - off_chart(from + run.vector::<L>())] {
            let at = L::to_chart(from + run.offset::<L>(offset)).expect("an edge has a chart point");
            if anchors.last().is_none_or(|last| last.at != at) {
                anchors.push(Pin { at, height: height + i128::from(run.slice(0, offset).rise::<L>(from)) });
            }
        }
        height += i128::from(run.rise::<L>(from));
    }
    if anchors[0].at == anchors[anchors.len() - 1].at {
        anchors.pop();
    }
    let chart_is_mirrored = cross(L::from_chart(Point::new(1, 0)), L::from_chart(Point::new(0, 1))) < 0;
    if chart_is_mirrored {
        anchors.reverse();
    }
    anchors
}

/// An anchor, by its place round the outline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct AnchorId(u32);

/// A side of the outline, by the anchor that it leaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct SideId(u32);

impl SideId {
    #[inline]
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// The way in which a path of a cone is walked. Only on the square lattice is a move's reverse a move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Way {
    Forwards,
    /// In the opposite cone. A violation there is one in this cone for the negated heights.
    Backwards,
}

impl Way {
    pub(super) const BOTH: [Self; 2] = [Self::Forwards, Self::Backwards];
}

/// A side in a cone's coordinates, from its lower end up.
#[derive(Clone, Copy, Debug)]
pub(super) struct Side {
    pub(super) foot: Pin,
    /// The change of x from each row to the next: −1, 0 or 1.
    pub(super) slope: i64,
    /// The change of the height from each row to the next.
    gain: i64,
}

impl Side {
    /// The side's point in a row that it meets.
    #[inline]
    pub(super) fn in_row(&self, y: i64) -> Pin {
        let rows = y - self.foot.at.y;
        let at = Point::new(self.foot.at.x + self.slope * rows, y);
        Pin { at, height: self.foot.height + i128::from(self.gain * rows) }
    }
}

/// What an anchor does to the segments in which the sweep line meets the piece.
///
/// ```text
///   \###/    #\   /#     /###    ###\       *      ###*###
///    \#/     ##\ /##    *####    ####*     /#\     ##/ \##
///     *      ###*###     \###    ###/     /###\    #/   \#
///   Start     Split      Left    Right     End      Merge
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Event {
    Start,
    Split,
    Left,
    Right,
    End,
    Merge,
}

/// The signs of the changes along a side, in a cone's coordinates.
#[derive(Clone, Copy)]
struct Course {
    x: i8,
    y: i8,
    height: i8,
}

impl Course {
    /// The sweep takes rows from the bottom, and each row from the left. It is as if the line were
    /// tilted a little, so that a level side too has a lower end: its left one.
    #[inline]
    fn is_upwards(self) -> bool {
        2 * self.y + self.x > 0
    }
}

/// The outline in the coordinates of one cone.
pub(super) struct Outline<'a> {
    /// In the chart.
    anchors: &'a [Pin],
    /// For each side.
    courses: Vec<Course>,
    /// The chart vectors of the cone's moves. Their cross product is 1.
    right: Point,
    up: Point,
    move_cost: i64,
}

impl<'a> Outline<'a> {
    pub(super) fn new<L: Lattice>(anchors: &'a [Pin], moves: [Heading; 2]) -> Self {
        assert!(u32::try_from(anchors.len()).is_ok(), "fewer than 2^32 anchors");
        let [right, up] = moves.map(Heading::vector);
        let mut outline = Self { anchors, courses: Vec::new(), right, up, move_cost: L::MOVE_COST };
        let course = |anchor| {
            let (from, to) = (outline.pin(anchor), outline.pin(outline.after(anchor)));
            Course {
                x: to.at.x.cmp(&from.at.x) as i8,
                y: to.at.y.cmp(&from.at.y) as i8,
                height: to.height.cmp(&from.height) as i8,
            }
        };
        outline.courses = outline.anchor_ids().map(course).collect();
        outline
    }

    /// The number of sides, which is also that of anchors.
    pub(super) fn side_count(&self) -> usize {
        self.anchors.len()
    }

    /// The chart point with these coordinates in the cone.
    pub(super) fn in_chart(&self, at: Point) -> Point {
        self.right * at.x + self.up * at.y
    }

    #[inline]
    pub(super) fn pin(&self, anchor: AnchorId) -> Pin {
        let Pin { at, height } = self.anchors[anchor.0 as usize];
        Pin { at: Point::new(cross(at, self.up), cross(self.right, at)), height }
    }

    #[inline]
    pub(super) fn point(&self, anchor: AnchorId) -> Point {
        self.pin(anchor).at
    }

    /// The *reduced height* of a pin: its height, less the cost of the cone's moves from the origin to it. So a path
    /// in the cone is a violation exactly when it ends at a greater reduced height than it starts.
    #[inline]
    pub(super) fn reduced(&self, pin: Pin, way: Way) -> i128 {
        let height = if way == Way::Forwards { pin.height } else { -pin.height };
        height - i128::from(self.move_cost * (pin.at.x + pin.at.y))
    }

    #[inline]
    fn before(&self, anchor: AnchorId) -> AnchorId {
        AnchorId(anchor.0.checked_sub(1).unwrap_or(self.anchors.len() as u32 - 1))
    }

    #[inline]
    fn after(&self, anchor: AnchorId) -> AnchorId {
        AnchorId(if anchor.0 as usize + 1 == self.anchors.len() { 0 } else { anchor.0 + 1 })
    }

    /// The side that arrives at an anchor, and the side that leaves it.
    #[inline]
    pub(super) fn sides_at(&self, anchor: AnchorId) -> (SideId, SideId) {
        (SideId(self.before(anchor).0), SideId(anchor.0))
    }

    /// A side, unless it is level.
    #[inline]
    pub(super) fn side(&self, side: SideId) -> Option<Side> {
        let course = self.courses[side.index()];
        let from = AnchorId(side.0);
        let foot = self.pin(if course.y > 0 { from } else { self.after(from) });
        // Along a side the height stays, or changes by the cost of a move from each point to the next.
        let gain = self.move_cost * i64::from(course.height * course.y);
        (course.y != 0).then_some(Side { foot, slope: (course.x * course.y).into(), gain })
    }

    /// The sides that go down, and so have the piece on their right in each row.
    pub(super) fn falling_sides(&self) -> impl Iterator<Item = (SideId, Side)> {
        let falls = |from: &AnchorId| self.courses[from.0 as usize].y < 0;
        let ids = self.anchor_ids().filter(falls).map(|from| SideId(from.0));
        ids.filter_map(|id| Some((id, self.side(id)?)))
    }

    fn anchor_ids(&self) -> impl Iterator<Item = AnchorId> {
        (0..self.anchors.len() as u32).map(AnchorId)
    }

    /// The anchors in the order of the sweep. Visits to one pinch may come in any order, since they
    /// share no segment.
    pub(super) fn in_sweep_order(&self) -> Vec<AnchorId> {
        let mut keyed = Vec::from_iter(self.anchor_ids().map(|anchor| (self.point(anchor), anchor)));
        keyed.sort_unstable_by_key(|&(at, _)| (i128::from(at.y) << i64::BITS) + i128::from(at.x));
        keyed.iter().map(|&(_, anchor)| anchor).collect()
    }

    #[inline]
    pub(super) fn event(&self, anchor: AnchorId) -> Event {
        let (arriving, leaving) = self.sides_at(anchor);
        let (arriving, leaving) = (self.courses[arriving.index()], self.courses[leaving.index()]);
        // The outline turns straight back only at the end of a slit, where it is reflex.
        let is_convex = arriving.x * leaving.y > arriving.y * leaving.x;
        match (arriving.is_upwards(), leaving.is_upwards(), is_convex) {
            (true, true, _) => Event::Right,
            (false, false, _) => Event::Left,
            (false, true, true) => Event::Start,
            (false, true, false) => Event::Split,
            (true, false, true) => Event::End,
            (true, false, false) => Event::Merge,
        }
    }
}
