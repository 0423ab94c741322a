//! The search for the whole shipment: which containers, and which boxes in each.

mod build;
mod cargo;
mod cover;
mod programme;
mod recipe;
mod shelf;
mod worker;

use std::sync::Arc;

use packing_model::Weight;
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64Mcg;
use rayon::prelude::*;

use self::build::{Pace, Pass};
use self::cover::Pool;
use self::recipe::Recipe;
use self::worker::{Rated, Strategy, Worker};
use crate::draft::{Draft, Filled, Score};
use crate::exhaustive::HANDFUL;
use crate::fill::{Filler, Offer, Scope, Task};
use crate::job::Job;
use crate::meter::{MICROSECOND, MILLISECOND, Meter};
use crate::{Solver, bound, sections, top_up};

/// Fixed, so that the plan does not depend on the number of threads.
const WORKERS: usize = 4;

/// The least work of one worker between two exchanges of plans.
const LEAST_ROUND: u64 = 250 * MICROSECOND;
/// Rounds in which every search ran to its end and none helped, after which none will.
const MOST_IDLE_ROUNDS: u32 = 8;

/// What a search works on, and whom it tells of each better draft.
#[derive(Clone, Copy)]
pub(crate) struct Search<'a> {
    pub(crate) job: &'a Job,
    pub(crate) meter: &'a Meter,
    pub(crate) solver: Solver,
    pub(crate) seed: u64,
    /// A score that ends the search, though a better one may exist.
    pub(crate) enough: Option<&'a Score>,
    pub(crate) listener: &'a (dyn Fn(&Draft) + Sync),
}

impl<'a> Search<'a> {
    /// The best draft found before the meter runs out.
    pub(crate) fn run(self) -> Draft {
        let (filler, mut random) = (self.filler(), Pcg64Mcg::seed_from_u64(self.seed));
        let mut best = Rated::new(&filler, self.first_draft(&filler, &mut random));
        self.announce(&best.draft);
        let ideal = bound::Ideal::new(self.job);
        let is_ideal = |rated: &Rated| {
            self.enough.is_some_and(|enough| rated.score <= *enough)
                || ideal.is_met(self.job, &rated.draft, &rated.score)
        };
        if self.is_one_search() && !is_ideal(&best) && !self.meter.is_over() {
            best = self.fill_the_only_container(&filler, best);
            // A beam that has run out of loads to try may still miss some that other values find.
            if filler.take_cut_short() || self.job.stock.boxes() <= HANDFUL {
                return Arc::unwrap_or_clone(best.draft);
            }
        }
        Arc::unwrap_or_clone(self.improve(best, &mut random, &is_ideal).draft)
    }

    fn filler(self) -> Filler<'a> {
        Filler::new(self.job, self.meter, self.solver)
    }

    fn announce(self, draft: &Draft) {
        let has_weight = || self.job.problem.items().iter().any(|item| item.weight > Weight::ZERO);
        let has_part_load = draft.loads.iter().any(|load| load.is_part_load());
        self.meter.note_plan(
            has_part_load
                || top_up::is_needed(self.job, draft)
                || (draft.left.is_empty() && has_weight()),
        );
        (self.listener)(draft);
    }

    fn first_draft(self, filler: &Filler<'_>, random: &mut Pcg64Mcg) -> Draft {
        let job = self.job;
        let mut pass = |is_scarce: bool| {
            let (recipe, spare) = (&Recipe::standard(job, &job.stock, is_scarce), job.counts());
            let offers = recipe.offers(job, &job.stock, &spare, random);
            let pass = Pass { filler, recipe, random, pace: Pace::First, spare, ceiling: None };
            pass.run(offers).unwrap_or_else(|| Draft { loads: Vec::new(), left: job.stock.clone() })
        };
        let is_scarce = job.is_scarce();
        let first = pass(is_scarce);
        if is_scarce || first.left.is_empty() {
            return first;
        }
        std::cmp::min_by_key(first, pass(true), |draft| draft.score(job))
    }

    /// Whether the problem is just to put the most volume in one container.
    fn is_one_search(self) -> bool {
        let job = self.job;
        let competes_for_floor = || {
            job.stock.iter().any(|(item, _)| job.floor_share(item) > 0.0 && job.item(item).stop > 1)
        };
        matches!(&job.kinds[..], [kind] if kind.count == 1)
            && job.has_one_priority()
            && job.stock.types() <= sections::most_types(self.meter.expected_work())
            && (job.stock.types() == 1
                || job.stock.boxes() <= HANDFUL
                || (job.bulk(job.stock.iter()).1 <= job.most_payload && !competes_for_floor()))
    }

    fn fill_the_only_container(self, filler: &Filler<'_>, mut best: Rated) -> Rated {
        let job = self.job;
        let offers: Vec<Offer> = job.stock.iter().map(Offer::plain).collect();
        let work = self.meter.work_left();
        filler.take_cut_short();
        let task = Task { kind: 0, offers: &offers, scope: Scope::Whole, work, seed: self.seed };
        filler.fill_and_tell(task, &mut |load: &Filled| {
            let left = job.stock.without(&load.contents, 1);
            let rated = Rated::new(filler, Draft { loads: vec![Arc::new(load.clone())], left });
            if rated.score < best.score {
                best = rated;
                self.announce(&best.draft);
            }
        });
        best
    }

    /// Rounds of growing work, after each of which the workers share their best plan and their loads.
    fn improve(
        self,
        mut best: Rated,
        random: &mut Pcg64Mcg,
        is_ideal: &(dyn Fn(&Rated) -> bool + Sync),
    ) -> Rated {
        let (job, meter) = (self.job, self.meter);
        let first_work = meter.spent();
        let worker = |_| Worker::new(self.filler(), best.clone(), random.random());
        let mut workers: Vec<Worker<'_>> = (0..WORKERS).map(worker).collect();
        let (mut pool, mut has_gone_deep) = (Pool::default(), false);
        let (mut idle_rounds, mut idle_since, mut was_cut_short) = (0, 0, true);
        if Pool::suits(job) {
            best.draft.loads.chunk_by(Arc::ptr_eq).for_each(|same| pool.add(&same[0]));
        }
        while !meter.is_over() && !is_ideal(&best) {
            let (spent, expected) = (meter.spent(), meter.expected_work());
            let may_cover = Pool::suits(job)
                && best.draft.loads.len() > 1
                && (best.draft.left.is_empty() || job.has_one_priority());
            // Where few loads make up many containers, the pool does more than depth.
            let is_repetitive = may_cover && best.draft.loads.len() >= job.stock.types();
            if !has_gone_deep
                && was_cut_short
                && spent > expected / if is_repetitive { 1 } else { 6 }
            {
                has_gone_deep = true;
                let champions = workers.iter().filter_map(|worker| worker.champion.clone());
                workers[0].champion = champions.min_by(|a, b| a.0.cmp(&b.0));
                workers[0].rebuild_deeply(if is_repetitive {
                    expected / 4 * 3
                } else {
                    expected / 3
                });
            } else {
                let work = (spent / 16)
                    .max(LEAST_ROUND)
                    .min(expected / WORKERS as u64 / 2)
                    .max(MICROSECOND);
                let whole =
                    if work >= first_work / 2 { Strategy::Rebuild } else { Strategy::Patch };
                let cover = if may_cover { Strategy::Cover } else { Strategy::Patch };
                let strategies =
                    [whole, Strategy::Patch, cover, if is_repetitive { cover } else { whole }];
                let assigned = workers.par_iter_mut().zip(strategies).with_max_len(1);
                assigned
                    .for_each(|(worker, strategy)| worker.work(strategy, work, &pool, is_ideal));
            }

            let Rated { score: before, draft: start, .. } = best.clone();
            was_cut_short = false;
            for worker in &mut workers {
                worker.fresh.drain(..).for_each(|load| pool.add(&load));
                was_cut_short |= worker.filler.take_cut_short();
                if !Arc::ptr_eq(&worker.best.draft, &start) && worker.best.is_as_good_as(&best) {
                    best = worker.best.clone();
                }
            }
            workers.iter_mut().for_each(|worker| worker.best = best.clone());
            if best.score < before {
                self.announce(&best.draft);
                idle_since = meter.spent();
            }
            idle_rounds = if was_cut_short || best.score < before { 0 } else { idle_rounds + 1 };
            let patience = job.stock.boxes().saturating_mul(2 * MILLISECOND);
            if idle_rounds >= MOST_IDLE_ROUNDS && meter.spent() - idle_since > patience {
                break;
            }
        }
        best
    }
}
