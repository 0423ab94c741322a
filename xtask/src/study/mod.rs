//! Runs a study's tasks, whole or in shards, with a journal that lets it resume.

mod journal;
mod merge;
mod provenance;
mod shard;
mod workers;

use std::num::NonZeroUsize;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use serde::Serialize;
use serde::de::DeserializeOwned;

use self::journal::{Header, Journal};
pub(crate) use self::provenance::Provenance;
use self::shard::Shard;
pub(crate) use self::workers::{all_cores, in_parallel};
use crate::config::Source;
use crate::note;
use crate::report::Report;

/// A study with more tasks is a mistake, and would exhaust memory before it said so.
const MOST_TASKS: usize = 10_000_000;

/// The options that sweeps and benchmarks share.
#[derive(clap::Args)]
#[group(id = "study")]
pub(crate) struct Arguments {
    /// The RON file that describes the study
    pub(crate) config: PathBuf,
    /// The folder for the results [default: results/NAME, for the config NAME.ron]
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
    /// The folder with the third-party files that the config names
    #[arg(long, value_name = "DIR", default_value = ".")]
    pub(crate) data: PathBuf,
    /// Runs at a time [default: one for each core in a sweep, 1 in a benchmark]
    #[arg(short, long, value_name = "N")]
    pub(crate) jobs: Option<NonZeroUsize>,
    /// Run only part K of N, counted from 1, and keep it for --merge
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
    /// Run nothing, and write the results from the finished shards
    #[arg(long, conflicts_with_all = ["shard", "fresh"])]
    merge: bool,
    /// Discard an interrupted run, and start again
    #[arg(long)]
    fresh: bool,
}

/// Independent tasks, numbered from 0, and the report on all of them.
pub(crate) trait Study: Sync {
    /// What one task measures. Journals store it, so fields may be added only with defaults.
    type Record: Serialize + DeserializeOwned + Send;

    fn task_count(&self) -> usize;
    fn task_name(&self, task: usize) -> String;
    fn run(&self, task: usize) -> Result<Self::Record>;
    /// From the records of all tasks, in order.
    fn report(&self, records: &[Self::Record]) -> Result<Report>;
}

/// Runs, resumes or merges the study as the arguments ask. `command` is its name after `cargo xtask`.
pub(crate) fn conduct<S: Study>(
    study: &S,
    command: &str,
    source: &Source,
    arguments: &Arguments,
    jobs: usize,
) -> Result<()> {
    let tasks = study.task_count();
    ensure!(tasks <= MOST_TASKS, "the study has {tasks} runs; cut it to {MOST_TASKS} at most");
    let folder = source.results_folder(arguments.output.as_deref());
    let provenance = Provenance::here(command, &source.path, jobs);
    let header = Header::new(source, tasks, arguments.shard.unwrap_or(Shard::WHOLE), provenance);

    if arguments.merge {
        let (provenance, records) = merge::shards(&folder.join("shards"), &header)?;
        return study.report(&records)?.publish(&folder, &provenance, &source.text);
    }
    let path = match arguments.shard {
        Some(shard) => folder.join("shards").join(shard.file_name()),
        None => folder.join("unfinished.jsonl"),
    };
    let mut journal = Journal::open(&path, &header, arguments.fresh)?;
    let pending: Vec<usize> = header.shard.tasks(tasks).filter(|&it| !journal.has(it)).collect();
    if journal.len() > 0 {
        note(format_args!("Resuming: {} runs are done, {} to go.", journal.len(), pending.len()));
    }
    let mut failures = 0;
    let run = |&task: &usize| study.run(task);
    workers::stream(&source.name(), &pending, jobs, run, |index, outcome| match outcome {
        Ok(record) => journal.append(pending[index], record),
        Err(error) => {
            note(format_args!("{} failed: {error:#}", study.task_name(pending[index])));
            failures += 1;
            Ok(())
        }
    })?;
    ensure!(failures == 0, "{failures} runs failed; the same command tries only those again");

    if arguments.shard.is_some() {
        note(format_args!(
            "Shard {} is in {}. When all are, add --merge.",
            header.shard,
            path.display()
        ));
        return Ok(());
    }
    study.report(&journal.take_records())?.publish(&folder, &header.provenance, &source.text)?;
    journal.remove()
}
