//! Cuts the loops of a boundary into stretches that can be walked apart.

use tileable_geometry::{Direction, Lattice, Milestone, Point, Region, Run};

use crate::Twist;

/// The most steps in a stretch. It is even, so that every stretch starts at a chart point.
pub(crate) const STRETCH: u64 = 1 << 13;

/// Consecutive steps of a loop, from a chart point.
pub(crate) struct Stretch<'a> {
    pub(crate) loop_index: u32,
    pub(crate) start: Point,
    pub(crate) height: i128,
    pub(crate) arriving: Direction,
    /// The loop's runs. The stretch begins `skip` steps into run `first`, and may wrap round.
    runs: &'a [Run],
    first: usize,
    skip: u64,
    pub(crate) steps: u64,
}

impl Stretch<'_> {
    /// Writes the index of each step's direction, and up to eight more bytes.
    pub(crate) fn spell(&self, directions: &mut Vec<u8>) {
        let (steps, first, mut filled) = (self.steps as usize, self.runs[self.first], 0);
        directions.resize(steps + 8, 0);
        let directions = &mut directions[..];
        // The last stretch of a loop may end one step into its first run.
        let mut rest = self.runs[self.first + 1..].iter();
        let mut run = first.slice(self.skip, first.steps());
        while filled < steps {
            let end = steps.min(filled + run.steps() as usize);
            let pair = (run.direction(1).index() << 8 | run.direction(0).index()) as u64;
            loop {
                directions[filled..filled + 8].copy_from_slice(&(pair * 0x0001_0001_0001_0001).to_le_bytes());
                filled += 8;
                if filled >= end {
                    break;
                }
            }
            (filled, run) = (end, *rest.next().unwrap_or(&self.runs[0]));
        }
    }

    /// Moves the start on, by less than the rest of the loop.
    fn advance<L: Lattice>(&mut self, steps: u64, twist: &Twist<L>) {
        let (mut at, mut height, mut run) = (self.start, self.height, self.runs[self.first]);
        let mut wanted = steps;
        run = run.slice(self.skip, run.steps());
        while wanted >= run.steps() {
            (height, wanted) = (height + twist.rise(at, run), wanted - run.steps());
            (at, self.arriving) = (at + run.vector::<L>(), run.last());
            (self.first, self.skip, run) = (self.first + 1, 0, self.runs[self.first + 1]);
        }
        if wanted > 0 {
            run = run.slice(0, wanted);
            (height, at, self.arriving) = (height + twist.rise(at, run), at + run.vector::<L>(), run.last());
        }
        (self.start, self.height, self.skip) = (at, height, self.skip + wanted);
    }
}

pub(crate) fn stretches<'a, L: Lattice>(region: &'a Region<L>, twist: &Twist<L>) -> Vec<Stretch<'a>> {
    let mut stretches = Vec::new();
    for (loop_index, each) in (0..).zip(region.loops()) {
        let (start, runs, mut left) = (each.path().start(), each.path().runs(), each.steps() as u64);
        let mut next = Stretch {
            loop_index,
            start,
            height: 0,
            arriving: runs[runs.len() - 1].last(),
            runs,
            first: 0,
            skip: 0,
            steps: 0,
        };
        let mut passed = u64::from(L::to_chart(start).is_none());
        next.advance(passed, twist);
        while left > STRETCH {
            stretches.push(Stretch { steps: STRETCH, ..next });
            let goal = passed + STRETCH;
            // Milestones know nothing of jumps.
            let groups = (next.first / Milestone::RUNS + 1..).take_while(|_| twist.is_trivial());
            let ahead = groups.map_while(|group| Some((group * Milestone::RUNS, each.milestone(group)?)));
            if let Some((first, at)) = ahead.take_while(|(_, at)| at.steps <= goal.into()).last() {
                let (start, height, arriving) = (at.vertex, at.height, runs[first - 1].last());
                (next, passed) = (Stretch { start, height, arriving, first, skip: 0, ..next }, at.steps as u64);
            }
            next.advance(goal - passed, twist);
            (passed, left) = (goal, left - STRETCH);
        }
        stretches.push(Stretch { steps: left, ..next });
    }
    stretches
}
