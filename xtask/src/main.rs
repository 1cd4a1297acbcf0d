//! Chores of the workspace.

mod bench;
mod compat;
mod environment;
mod figures;
mod install_check;
mod python;
mod refit;
mod release;

use std::path::Path;

use clap::Parser;
use xshell::Shell;

/// Chores of the workspace.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Measure every speed and memory target, in about half an hour.
    Bench(bench::Options),
    /// Hold the libraries, the command and its files to every release.
    Compat(compat::Options),
    /// Redraw the pictures in docs/figures.
    Figures,
    /// Package, install and depend on the last commit from outside the checkout.
    InstallCheck,
    /// Build the Python package, run its tests, and check all Python source.
    Python,
    /// Measure the methods for about a minute, and rewrite the weights by which `auto` chooses.
    Refit(refit::Options),
}

fn main() -> anyhow::Result<()> {
    let task = Task::parse();
    let shell = Shell::new()?;
    shell.change_dir(Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask lies in the workspace"));
    match task {
        Task::Bench(options) => bench::run(&shell, &options),
        Task::Compat(options) => compat::run(&shell, &options),
        Task::InstallCheck => install_check::run(&shell),
        Task::Python => python::run(&shell),
        Task::Refit(options) => refit::run(&shell, &options),
        Task::Figures => figures::run(&shell),
    }
}
