//! Measures the methods, and rewrites the weights by which `auto` chooses among them.

use std::collections::BTreeMap;
use std::fmt::Write;

use anyhow::Context;
use xshell::{Shell, cmd};

const WEIGHTS: &str = "crates/pipeline/src/cost/weights.rs";

const HEAD: &str = "\
//! The nanoseconds for each term of each estimate. `cargo xtask refit` writes this file. Zeros at the end are left out.

use tileable_geometry::LatticeKind::{self, Square, Triangular};

use super::terms::Solver::{self, Corners, HoledCorners, HoledPerimeter, Matching, Perimeter, Thurston};
use super::terms::Stage::{self, Build, List, Query, Verdict};

#[allow(clippy::approx_constant, reason = \"a measured number may happen to look like π\")]
pub(super) const fn of(lattice: LatticeKind, solver: Solver, stage: Stage) -> &'static [f64] {
    match (lattice, solver, stage) {
";

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Fit the last measurements again, and make no new ones.
    #[arg(long)]
    reuse: bool,
}

/// The terms of one measurement, each divided by its time. Perfect weights would sum them to 1.
type Sample = Vec<f64>;

pub(crate) fn run(shell: &Shell, options: &Options) -> anyhow::Result<()> {
    if !options.reuse {
        cmd!(shell, "cargo bench --package tileable-benches --bench compare -- costs").run()?;
    }
    let target = shell.var("CARGO_TARGET_DIR").unwrap_or_else(|_| "target".into());
    let mut estimates = BTreeMap::<String, Vec<Sample>>::new();
    for lattice in ["square", "triangular"] {
        for line in shell.read_file(format!("{target}/tmp/compare/costs-{lattice}.tsv"))?.lines() {
            let (pattern, sample) = read(line).with_context(|| format!("`{line}` is no measurement"))?;
            estimates.entry(pattern.into()).or_default().push(sample);
        }
    }
    let mut text = String::from(HEAD);
    for (pattern, samples) in &estimates {
        let weights = fit(samples);
        let mut errors: Vec<f64> = samples.iter().map(|sample| (dot(sample, &weights) - 1.0).abs()).collect();
        errors.sort_by(f64::total_cmp);
        println!("{pattern}: {} times, median error {:.0}%", errors.len(), 100.0 * errors[errors.len() / 2]);
        let used = weights.iter().rposition(|&weight| weight > 0.0).map_or(0, |last| last + 1);
        writeln!(text, "        {pattern} => &{:?},", Vec::from_iter(weights.into_iter().take(used).map(rounded)))?;
    }
    shell.write_file(WEIGHTS, text + "    }\n}\n")?;
    cmd!(shell, "cargo fmt --package tileable").run()?;
    println!("Wrote {WEIGHTS}. Score it with `cargo xtask bench methods`.");
    Ok(())
}

/// Reads a pattern, a region, a time and some terms.
fn read(line: &str) -> Option<(&str, Sample)> {
    let mut fields = line.split('\t');
    let pattern = fields.next()?;
    let numbers: Vec<f64> = fields.skip(1).map(|field| field.parse().ok()).collect::<Option<_>>()?;
    let (time, terms) = numbers.split_first().filter(|(time, _)| **time > 0.0)?;
    Some((pattern, terms.iter().map(|term| term / time).collect()))
}

fn dot(one: &[f64], other: &[f64]) -> f64 {
    one.iter().zip(other).map(|(a, b)| a * b).sum()
}

/// The weights, none negative, with the least errors relative to the estimates.
///
/// Relative to the times, no estimate could be too low by more than 1, and all would come out low.
/// So the fit is repeated, with each error measured against the estimates so far.
fn fit(samples: &[Sample]) -> Vec<f64> {
    const REPEATS: usize = 30;
    let mut weights = Vec::new();
    // Each estimate over its time. It moves only half way, so that the repeats settle.
    let mut ratios = vec![1.0; samples.len()];
    for _ in 0..REPEATS {
        let scaled = |(sample, ratio): (&Sample, &f64)| Vec::from_iter(sample.iter().map(|term| term / ratio));
        let wanted = Vec::from_iter(ratios.iter().map(|ratio| 1.0 / ratio));
        weights = least_squares(&Vec::from_iter(samples.iter().zip(&ratios).map(scaled)), &wanted);
        for (ratio, sample) in ratios.iter_mut().zip(samples) {
            *ratio = (*ratio * dot(sample, &weights)).sqrt();
        }
    }
    weights
}

/// The weights, none negative, by which the samples come nearest to the `wanted` sums. Each weight in
/// turn moves to its own best value, which converges because the sum of squared errors is convex.
fn least_squares(samples: &[Sample], wanted: &[f64]) -> Vec<f64> {
    const ROUNDS: usize = 20_000;
    let terms = 0..samples[0].len();
    let columns = Vec::from_iter(terms.clone().map(|term| Vec::from_iter(samples.iter().map(|sample| sample[term]))));
    let products =
        Vec::from_iter(columns.iter().map(|one| Vec::from_iter(columns.iter().map(|other| dot(one, other)))));
    let sums: Vec<f64> = columns.iter().map(|column| dot(column, wanted)).collect();
    let mut weights = vec![0.0; terms.len()];
    for _ in 0..ROUNDS {
        for term in terms.clone().filter(|&term| products[term][term] > 0.0) {
            let step = (sums[term] - dot(&products[term], &weights)) / products[term][term];
            weights[term] = (weights[term] + step).max(0.0);
        }
    }
    weights
}

/// To three significant digits.
fn rounded(value: f64) -> f64 {
    format!("{value:.2e}").parse().expect("a number reads back")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fitted(time: impl Fn(f64) -> f64) -> Vec<f64> {
        let line = |size: f64| format!("pattern\tregion\t{}\t1\t{size}\t{}\t0", time(size), size * size);
        let samples = [10.0, 30.0, 100.0, 1000.0, 10_000.0].map(|size| read(&line(size)).unwrap().1);
        fit(&samples).into_iter().map(rounded).collect()
    }

    #[test]
    fn exact_times_give_their_weights_back() {
        assert_eq!(fitted(|size| 500.0 + 7.0 * size + 0.25 * size * size), [500.0, 7.0, 0.25, 0.0]);
    }

    #[test]
    fn unlike_times_for_the_same_terms_give_their_mean() {
        let samples = ["p\tr\t100\t1", "p\tr\t300\t1"].map(|line| read(line).unwrap().1);
        assert_eq!(rounded(fit(&samples)[0]), 200.0);
    }

    #[test]
    fn no_weight_is_negative() {
        assert_eq!(fitted(|size| 7.0 * size - 50.0)[0], 0.0);
    }
}
