//! `ihha check` and `ihha report`, which both start from a stored plan.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::ValueHint;
use packing_io::limits;
use packing_model::{Plan, Problem};

use crate::output::{self, Output};
use crate::terminal::{self, Stream};
use crate::{NOT_LOADABLE, input, summary, words};

const MOST_VIOLATIONS: usize = 1_000;

#[derive(clap::Args)]
pub(crate) struct CheckArguments {
    /// A plan in JSON, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    plan: PathBuf,
}

#[derive(clap::Args)]
pub(crate) struct ReportArguments {
    /// A plan in JSON, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    plan: PathBuf,
    /// Write it as .html, .svg, .csv, .xlsx or .json. Repeat it for several files
    #[arg(short, long, required = true, value_name = "FILE", value_hint = ValueHint::FilePath)]
    output: Vec<PathBuf>,
}

pub(crate) fn check(arguments: &CheckArguments) -> anyhow::Result<ExitCode> {
    let Some((problem, mut plan)) = loadable(&arguments.plan, Stream::Output)? else {
        return Ok(ExitCode::from(NOT_LOADABLE));
    };
    // The checker does not verify a bound, so this verdict must not repeat one.
    plan.bound = None;
    let name = input::name(&arguments.plan);
    Stream::Output
        .announce("Loadable:", format_args!(" {name} keeps every rule of its problem.\n"))?;
    summary::print(&problem, &plan, Stream::Output)?;
    Ok(ExitCode::SUCCESS)
}

pub(crate) fn report(arguments: &ReportArguments) -> anyhow::Result<ExitCode> {
    let outputs = Output::prepare(&arguments.output, &[&arguments.plan])?;
    let Some((problem, plan)) = loadable(&arguments.plan, Stream::Error)? else {
        terminal::note("Nothing was written.");
        return Ok(ExitCode::from(NOT_LOADABLE));
    };
    terminal::say(output::write_all(&outputs, &problem, &plan)?)?;
    Ok(ExitCode::SUCCESS)
}

/// The plan if it keeps the rules. Otherwise it prints those that it breaks.
fn loadable(path: &Path, stream: Stream) -> anyhow::Result<Option<(Problem, Plan)>> {
    let bytes = input::read(path, limits::PLAN_BYTES)?;
    let (problem, plan) =
        packing_io::read_plan(&bytes).map_err(|error| input::about(path, &error))?;
    let violations: Vec<String> =
        packing_model::check(&problem, &plan).iter().map(ToString::to_string).collect();
    if violations.is_empty() {
        return Ok(Some((problem, plan)));
    }
    let (name, count) = (input::name(path), words::counted(violations.len(), "fault"));
    let list = terminal::indented(&violations.join("\n"), MOST_VIOLATIONS);
    stream.announce("Not loadable:", format_args!(" {name} has {count}.\n{list}"))?;
    Ok(None)
}
