//! Times by criterion, and the two yardsticks.

use std::hint::black_box;
use std::time::{Duration, Instant};

use criterion::{Criterion, SamplingMode};
use rayon::prelude::*;
use tileable_testkit::Rng;

/// Work that takes longer is run three times, and not by criterion, which takes at least ten samples.
const SLOW: Duration = Duration::from_millis(700);

pub(crate) struct Timer {
    criterion: Criterion,
    quick: bool,
}

pub(crate) fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

/// The median seconds of a few runs of `work`, after one to warm up. Long work runs only once.
/// It is rougher than [`Timer::time`], and takes a small part of the time.
pub(crate) fn typical<T>(mut work: impl FnMut() -> T) -> f64 {
    let mut time = || seconds(|| drop(black_box(work())));
    let first = time();
    if first > 0.02 {
        return first;
    }
    let runs = ((0.004 / first) as usize).clamp(3, 201);
    median((0..runs).map(|_| time()).collect())
}

/// The time of `ours` over that of each rival, the best of which takes about `best` seconds. They
/// take turns, each time in another order, so that a slow spell of the machine falls on all.
pub(crate) fn race<T: Copy>(best: f64, ours: T, rivals: &[T], mut run: impl FnMut(T)) -> Vec<f64> {
    let repeats = (0.001 / best) as usize + 1;
    let turns = ((0.05 / best) as usize).clamp(5, 15) | 1;
    let runners = [&[ours], rivals].concat();
    let mut times = vec![Vec::new(); runners.len()];
    for turn in 0..turns {
        for place in 0..runners.len() {
            let index = (turn + place) % runners.len();
            times[index].push(seconds(|| (0..repeats).for_each(|_| run(runners[index]))));
        }
    }
    let ratio = |theirs: &Vec<f64>| median(times[0].iter().zip(theirs).map(|(ours, theirs)| ours / theirs).collect());
    times[1..].iter().map(ratio).collect()
}

/// The median seconds of `work`, repeated until it has taken a fifth of a second. Peers are timed so.
pub(crate) fn repeated(mut work: impl FnMut()) -> f64 {
    let (start, mut times) = (Instant::now(), Vec::new());
    while start.elapsed() < Duration::from_millis(200) {
        times.push(seconds(&mut work));
    }
    median(times)
}

fn keys(count: usize, seed: u64) -> Vec<u64> {
    let mut rng = Rng::new(seed);
    (0..count).map(|_| (rng.between(0, 1 << 62) as u64) << 1).collect()
}

impl Timer {
    pub(crate) fn new(quick: bool) -> Self {
        let budget = Duration::from_millis(if quick { 50 } else { 200 });
        let criterion =
            Criterion::default().sample_size(10).nresamples(1001).warm_up_time(budget / 4).measurement_time(budget);
        Self { criterion, quick }
    }

    /// The median seconds that `work` takes, dropping its result included.
    pub(crate) fn time<T>(&mut self, name: &str, mut work: impl FnMut() -> T) -> f64 {
        self.custom(name, |iterations| {
            let start = Instant::now();
            (0..iterations).for_each(|_| drop(black_box(work())));
            start.elapsed()
        })
    }

    fn custom(&mut self, name: &str, mut run: impl FnMut(u64) -> Duration) -> f64 {
        let first = run(1);
        if first > if self.quick { SLOW / 10 } else { SLOW } {
            let taken = median([first, run(1), run(1)].map(|time| time.as_secs_f64()).to_vec());
            println!("{name}: {taken:.3} s");
            return taken;
        }
        let mut times = Vec::new();
        let (group, function) = name.rsplit_once('/').expect("a group and a function");
        self.criterion.benchmark_group(group).sampling_mode(SamplingMode::Flat).bench_function(function, |bencher| {
            bencher.iter_custom(|iterations| {
                let taken = run(iterations);
                times.push(taken.as_secs_f64() / iterations as f64);
                taken
            });
        });
        median(times.split_off(times.len() - 10))
    }

    /// The time of one piece of work over that of another, which takes about `seconds`. They take
    /// turns, so that a slow spell of the machine falls on both.
    pub(crate) fn ratio(&self, seconds: f64, mut over: impl FnMut(), mut under: impl FnMut()) -> f64 {
        let (repeats, turns) = (
            (0.002 / seconds) as usize + 1,
            if seconds > 1.0 {
                5
            } else if seconds > 0.1 {
                9
            } else {
                15
            },
        );
        let time = |work: &mut dyn FnMut()| self::seconds(|| (0..repeats).for_each(|_| work()));
        median((0..turns).map(|_| time(&mut over) / time(&mut under)).collect())
    }

    /// As [`ratio`](Self::ratio), for long work over work that is about ten times shorter. The short work
    /// has a run to warm up in each turn, so that it does not pay for memory that the long work gave back.
    pub(crate) fn growth(&self, mut long: impl FnMut(), mut short: impl FnMut()) -> f64 {
        let turn = |_| {
            let long = seconds(&mut long);
            short();
            long / median((0..5).map(|_| seconds(&mut short)).collect())
        };
        median((0..9).map(turn).collect())
    }

    /// What all threads gain over one on work with no serial part that takes about `seconds`. On a
    /// shared machine that is less than their number.
    pub(crate) fn machine_gain(&self, one_thread: &rayon::ThreadPool, seconds: f64) -> f64 {
        let (keys, sorts) = (keys(1 << 14, 1), (seconds * 4000.0) as usize + 2);
        let work = || (0..sorts).into_par_iter().for_each(|_| black_box(keys.clone()).sort_unstable());
        self.ratio(seconds, || one_thread.install(work), work)
    }

    /// `sort_unstable` on this many random keys, on one thread.
    pub(crate) fn sort(&mut self, group: &str, count: usize) -> f64 {
        let keys = keys(count, 1);
        let mut copy = keys.clone();
        self.custom(&format!("{group}/sort"), |iterations| {
            let once = |_| {
                copy.copy_from_slice(&keys);
                let start = Instant::now();
                black_box(&mut copy).sort_unstable();
                start.elapsed()
            };
            (0..iterations).map(once).sum()
        })
    }

    /// One `partition_point` for a random key among this many.
    pub(crate) fn search(&mut self, group: &str, count: usize) -> f64 {
        let (mut sorted, wanted) = (keys(count, 1), keys(1 << 18, 2));
        sorted.sort_unstable();
        let all = || wanted.iter().map(|key| sorted.partition_point(|other| other < key)).sum::<usize>();
        self.time(&format!("{group}/search"), all) / wanted.len() as f64
    }
}
