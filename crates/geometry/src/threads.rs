//! A way for a caller to lend its threads. This crate starts none.

/// Runs two tasks, perhaps at the same time, and returns when both are done.
type Join = fn(&mut (dyn FnMut() + Send), &mut (dyn FnMut() + Send));

/// The threads on which long boundaries are read and validated. Results do not depend on them.
///
/// ```
/// use tileable_geometry::{Region, Square, Threads};
///
/// // With rayon, this is `Threads::new(|one, other| _ = rayon::join(one, other))`.
/// let threads = Threads::new(|one, other| {
///     std::thread::scope(|scope| {
///         scope.spawn(one);
///         other();
///     });
/// });
/// assert_eq!(Region::<Square>::parse_with("R8 U8 L8 D8", threads)?.area(), 64);
/// # Ok::<(), tileable_geometry::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Threads(Join);

impl Threads {
    /// Only the caller's own thread.
    pub const ONE: Self = Self(|one, other| {
        one();
        other();
    });

    /// The threads that `join` uses. It must run each of its two tasks once.
    pub const fn new(join: Join) -> Self {
        Self(join)
    }

    /// The results of `work` for each index below `count`.
    pub(crate) fn map<T: Send>(self, count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
        let mut results: Vec<_> = (0..count).map(|_| None).collect();
        self.fill(0, &mut results, &work);
        results.into_iter().map(|result| result.expect("join runs both tasks")).collect()
    }

    fn fill<T: Send>(self, first: usize, results: &mut [Option<T>], work: &(dyn Fn(usize) -> T + Sync)) {
        match results {
            [] => {}
            [only] => *only = Some(work(first)),
            _ => {
                let (early, late) = results.split_at_mut(results.len() / 2);
                let middle = first + early.len();
                self.join(&mut || self.fill(first, early, work), &mut || self.fill(middle, late, work));
            }
        }
    }

    pub(crate) fn join(self, one: &mut (dyn FnMut() + Send), other: &mut (dyn FnMut() + Send)) {
        self.0(one, other);
    }
}

impl Default for Threads {
    fn default() -> Self {
        Self::ONE
    }
}
