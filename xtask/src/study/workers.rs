use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;

use anyhow::Result;
use indicatif::{ProgressBar, ProgressStyle};

pub(crate) fn all_cores() -> usize {
    std::thread::available_parallelism().map_or(1, NonZeroUsize::get)
}

/// The results of `work` on all tasks, in the tasks' order, or the first error.
pub(crate) fn in_parallel<T: Sync, R: Send>(
    label: &str,
    tasks: &[T],
    jobs: usize,
    work: impl Fn(&T) -> Result<R> + Sync,
) -> Result<Vec<R>> {
    let mut results = std::collections::BTreeMap::new();
    stream(label, tasks, jobs, work, |index, result| {
        results.insert(index, result?);
        Ok(())
    })?;
    Ok(results.into_values().collect())
}

/// Does `jobs` tasks at a time, shows progress, and passes each result on with its task's index.
///
/// Each task has a rayon pool of one thread, so that its time is that of one core.
pub(super) fn stream<T: Sync, R: Send>(
    label: &str,
    tasks: &[T],
    jobs: usize,
    work: impl Fn(&T) -> R + Sync,
    mut receive: impl FnMut(usize, R) -> Result<()>,
) -> Result<()> {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len}, {eta} left")?;
    let bar = ProgressBar::new(tasks.len() as u64).with_style(style).with_message(label.to_owned());
    bar.tick();
    let (next, work) = (&AtomicUsize::new(0), &work);
    let outcome = std::thread::scope(|scope| {
        let (sender, results) = mpsc::channel();
        for _ in 0..jobs.min(tasks.len()) {
            let (pool, sender) =
                (rayon::ThreadPoolBuilder::new().num_threads(1).build()?, sender.clone());
            scope.spawn(move || {
                loop {
                    let index = next.fetch_add(1, Ordering::Relaxed);
                    let Some(task) = tasks.get(index) else { return };
                    if sender.send((index, pool.install(|| work(task)))).is_err() {
                        return;
                    }
                }
            });
        }
        drop(sender);
        for (done, (index, result)) in (1..).zip(results) {
            receive(index, result)?;
            bar.inc(1);
            // A log file gets a line for each fifth, in place of the bar.
            if bar.is_hidden() && 5 * done / tasks.len() > 5 * (done - 1) / tasks.len() {
                let seconds = bar.elapsed().as_secs();
                crate::note(format_args!("{label}: {done}/{} after {seconds} s", tasks.len()));
            }
        }
        Ok(())
    });
    bar.finish_and_clear();
    outcome
}
