use std::num::NonZeroUsize;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use packing_model::{Plan, Problem, Run, Violation, check};

use crate::canonical::Canonical;
use crate::draft::Draft;
use crate::fleet::Search;
use crate::meter::Meter;
use crate::stock::Stock;
use crate::{Options, Stop, bound, leftover, tidy};

/// The least time between two calls of the listener.
const LISTENER_PAUSE: Duration = Duration::from_millis(250);
/// Kept from the time limit for balancing, ordering and checking each placed box.
const FINISHING_TIME: Duration = Duration::from_micros(4);
const MOST_THREADS: usize = 256;

/// Why there is no plan. Cargo that does not fit is no error: the plan lists it as unplaced.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum SolveError {
    /// The system refused to start the search's threads.
    #[error("cannot start the search's threads: {0}; ask for fewer")]
    Threads(String),
    /// The search made a plan that breaks these rules, which is a fault in this library.
    #[error(
        "the search made a plan that fails its check ({}); please report this, and try another seed",
        .0.first().map(Violation::to_string).unwrap_or_default()
    )]
    Unsound(Vec<Violation>),
}

/// The best plan that the search finds before `stop`.
///
/// The best plan loads the most volume, priority by priority. Among those it costs least, then uses
/// the fewest containers, then the least container volume.
///
/// `listener` gets the first plan and later better ones, a few a second at most, on the calling
/// thread and while the search goes on. Every plan has passed [`check`]. Only the returned one has
/// its part loads lowered and balanced. A plan of very many boxes is not passed on if that would
/// delay the final one.
pub fn solve(
    problem: &Problem,
    options: &Options,
    stop: &Stop,
    mut listener: impl FnMut(&Plan),
) -> Result<Plan, SolveError> {
    let (start, time) = (Instant::now(), stop.time_for(problem));
    let checked = |mut plan: Plan, rollouts: u64| {
        plan.run = Some(record(options, stop, time, rollouts));
        let violations = check(problem, &plan);
        if violations.is_empty() { Ok(plan) } else { Err(SolveError::Unsound(violations)) }
    };
    let Some(canonical) = Canonical::new(problem) else {
        let all: Vec<u32> = problem.items().iter().map(|item| item.quantity).collect();
        return checked(Plan::new(Vec::new(), leftover::explain(problem, &[], &all)), 0);
    };
    let job = &canonical.job;
    let aboard = (job.volume_at_hand() / job.bulk(job.stock.iter()).0).min(1.0);
    let finishing = FINISHING_TIME.mul_f64(job.stock.boxes() as f64 * aboard);
    let meter = Meter::new(stop, start, time.map(|time| time - finishing.min(time / 4 * 3)));
    let publish = |draft: &Draft| {
        let mut plan = canonical.restore(draft);
        let placed: Stock = job.stock.without(&draft.left, 1);
        plan.bound = bound::reported(job, &placed);
        checked(plan, meter.rollouts())
    };

    // The caller may itself be a rayon worker, so the search cannot wait for a shared pool.
    let cores = || std::thread::available_parallelism().ok();
    let threads = options.threads.or_else(cores).map_or(1, NonZeroUsize::get).min(MOST_THREADS);
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
    let pool = pool.map_err(|error| SolveError::Threads(error.to_string()))?;

    let mut best = Draft::default();
    let (sender, drafts) = mpsc::channel();
    pool.in_place_scope(|scope| {
        scope.spawn(|_| {
            let sender = sender;
            let (meter, solver, seed) = (&meter, options.solver, options.seed);
            // The receiver is gone only if the listener has panicked.
            let listener = &|draft: &Draft| drop(sender.send(draft.clone()));
            let search = Search { job, meter, solver, seed, enough: None, listener };
            let draft = search.run();
            drop(sender);
            best = tidy::tidy(job, meter, seed, draft);
        });
        let last_call = time.and_then(|time| start.checked_add(time.saturating_sub(finishing * 2)));
        relay(drafts, finishing, last_call, |draft| match publish(draft) {
            Ok(plan) => listener(&plan),
            Err(error) => tracing::warn!(%error, "withheld a plan"),
        });
    });
    publish(&best)
}

/// Passes on the latest draft after each pause, until the search ends.
///
/// Where that takes long (`finishing`), it must not hold up the final plan: the first draft waits in
/// case the search ends at once, and none starts after the `last_call`.
fn relay(
    drafts: Receiver<Draft>,
    finishing: Duration,
    last_call: Option<Instant>,
    mut pass_on: impl FnMut(&Draft),
) {
    let (is_slow, mut due) = (finishing > LISTENER_PAUSE / 2, None);
    while let Ok(mut latest) = drafts.recv() {
        let due = due.get_or_insert_with(|| Instant::now() + finishing / 8 * u32::from(is_slow));
        while let Some(wait) = due.checked_duration_since(Instant::now()) {
            match drafts.recv_timeout(wait) {
                Ok(newer) => latest = newer,
                Err(RecvTimeoutError::Timeout) => break,
                Err(RecvTimeoutError::Disconnected) => return,
            }
        }
        let start = Instant::now();
        if is_slow && last_call.is_some_and(|last| start > last) {
            continue;
        }
        pass_on(&drafts.try_iter().last().unwrap_or(latest));
        // Checking a huge plan must not take a core from the search.
        *due = Instant::now() + LISTENER_PAUSE.max(start.elapsed() * 8);
    }
}

fn record(options: &Options, stop: &Stop, time: Option<Duration>, rollouts: u64) -> Run {
    let mut run = Run::default();
    run.version = env!("CARGO_PKG_VERSION").to_owned();
    run.solver = options.solver.name().to_owned();
    run.seed = options.seed;
    run.effort = stop.effort;
    run.seconds = time.map(|time| time.as_secs_f64());
    run.rollouts = rollouts;
    run
}
