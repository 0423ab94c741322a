//! One pass over some cargo, a container at a time.

use std::cmp::Reverse;
use std::sync::Arc;

use rand::Rng;
use rand_pcg::Pcg64Mcg;

use super::cargo::Cargo;
use super::recipe::Recipe;
use super::shelf;
use crate::draft::{Draft, Filled};
use crate::fill::{Filler, Offer, Scope, Task};
use crate::job::Price;
use crate::meter::MICROSECOND;
use crate::stock::Stock;

/// The most kinds that one pass tries as the last container.
const MOST_ENDINGS: usize = 10;
/// The work for a load that pays for offering it one more type.
const WORK_PER_TYPE: u64 = 100 * MICROSECOND;
const LEAST_BREADTH: u64 = 48;
const MOST_BREADTH: u64 = 400;

/// How much work each load gets.
#[derive(Clone, Copy)]
pub(super) enum Pace {
    /// Next to none, and the pass ends with a plan whatever the clock says.
    First,
    Each(u64),
    /// An even part of what the whole search has left, but for this reserve.
    AllBut(u64),
}

pub(super) struct Pass<'a> {
    pub(super) filler: &'a Filler<'a>,
    pub(super) recipe: &'a Recipe,
    pub(super) random: &'a mut Pcg64Mcg,
    pub(super) pace: Pace,
    /// How many of each kind are at hand.
    pub(super) spare: Vec<u32>,
    /// A dearer result is of no use.
    pub(super) ceiling: Option<Price>,
}

/// One container for all that some first loads leave.
struct Ending {
    after: usize,
    load: Filled,
    price: Price,
}

impl Pass<'_> {
    /// Loads the offers. `None` if the search was interrupted.
    pub(super) fn run(mut self, offers: Vec<Offer>) -> Option<Draft> {
        let job = self.filler.job;
        self.filler.charge((offers.len() + job.kinds.len()) as u64 * MICROSECOND / 2);
        let mut cargo = Cargo::new(job, offers);
        let (mut loads, mut paid) = (Vec::<Arc<Filled>>::new(), Price::default());
        let mut ending: Option<Ending> = None;
        while self.spare.iter().any(|&count| count > 0) {
            if self.filler.meter.is_interrupted() {
                match (self.pace, &ending) {
                    (Pace::First, None) => self.hurry(&mut cargo, &mut loads),
                    (_, None) => return None,
                    (_, Some(_)) => {}
                }
                break;
            }
            let work = self.work_for(&cargo);
            let breadth = (work / WORK_PER_TYPE).clamp(LEAST_BREADTH, MOST_BREADTH) as usize;
            cargo.advance(self.recipe, breadth, |item| self.taker(item).is_some());
            if cargo.window.is_empty() {
                break;
            }
            let mut tried = Vec::new();
            let holds_back =
                || job.is_scarce() && cargo.rationed(job.by_yield[0], self.recipe).is_some();
            if cargo.queue.is_empty() && cargo.refused.is_empty() && !holds_back() {
                let is_wanted =
                    |price: Price| ending.as_ref().is_none_or(|it| paid + price < it.price);
                if let Some(load) = self.finish(&cargo, paid, is_wanted, work, &mut tried) {
                    let price = paid + job.kinds[load.kind].price;
                    ending = Some(Ending { after: loads.len(), load, price });
                }
            }
            let kinds = self.candidates(&cargo, paid, ending.as_ref().map(|it| it.price));
            let Some(load) = self.best_load(&cargo, &kinds, work, tried) else {
                if ending.is_some() {
                    break;
                }
                let stuck = cargo.window.remove(0);
                cargo.refuse(stuck);
                continue;
            };
            // The last repeat is left open, as the rest may end in a cheaper way.
            let repeats = f64::from(cargo.times(&load).saturating_sub(1)) * self.recipe.repeats;
            let times = (repeats as u32).clamp(1, self.spare[load.kind]);
            cargo.take(&load, times);
            self.spare[load.kind] -= times;
            paid = paid + job.kinds[load.kind].price * times;
            loads.extend(std::iter::repeat_n(Arc::new(load), times as usize));
        }
        let mut left = cargo.into_left();
        if let Some(ending) = ending.filter(|it| !left.is_empty() || it.price <= paid) {
            loads.truncate(ending.after);
            loads.push(Arc::new(ending.load));
            left = Stock::default();
        }
        Some(Draft { loads, left })
    }

    fn work_for(&self, cargo: &Cargo<'_>) -> u64 {
        let job = self.filler.job;
        match self.pace {
            Pace::First => 0,
            Pace::Each(work) => work,
            Pace::AllBut(reserve) => {
                let at_hand: f64 = self.spare.iter().map(|&count| f64::from(count)).sum();
                let loads =
                    (job.loads_for((cargo.volume, cargo.weight)) * 1.1).max(1.0).min(at_hand);
                let kinds = self.spare.iter().filter(|&&count| count > 0).count();
                let searches = loads * kinds.min(self.recipe.tries) as f64;
                (self.filler.meter.expected_work().saturating_sub(reserve) as f64 / searches) as u64
            }
        }
    }

    /// The most economical kind at hand that takes `item`.
    fn taker(&self, item: usize) -> Option<usize> {
        let job = self.filler.job;
        job.by_yield.iter().copied().find(|&kind| self.spare[kind] > 0 && job.takes(kind, item))
    }

    fn fill(&mut self, kind: usize, offers: &[Offer], work: u64) -> Option<Filled> {
        self.filler.fill(Task {
            kind,
            offers,
            scope: Scope::Whole,
            work,
            seed: self.random.random(),
        })
    }

    /// The cheapest container found that takes the whole window. Failures go to `tried`.
    fn finish(
        &mut self,
        cargo: &Cargo<'_>,
        paid: Price,
        is_wanted: impl Fn(Price) -> bool,
        work: u64,
        tried: &mut Vec<Filled>,
    ) -> Option<Filled> {
        let job = self.filler.job;
        let stock: Stock = cargo.window.iter().map(|offer| (offer.item, offer.count)).collect();
        let bulk = job.bulk(stock.iter());
        let mut kinds: Vec<usize> = (0..job.kinds.len()).collect();
        kinds.retain(|&kind| {
            let price = job.kinds[kind].price;
            let is_affordable = self.ceiling.is_none_or(|ceiling| paid + price <= ceiling);
            self.spare[kind] > 0 && is_affordable && is_wanted(price) && job.kinds[kind].holds(bulk)
        });
        self.filler.charge((kinds.len() * stock.types()) as u64 * 2 * MICROSECOND);
        kinds.retain(|&kind| job.may_take(kind, &stock));
        kinds.sort_by_key(|&kind| job.kinds[kind].price);
        let stride = kinds.len().div_ceil(MOST_ENDINGS).max(1);
        let first = self.random.random_range(0..stride as u32) as usize;
        let work = if matches!(self.pace, Pace::First) {
            stock.boxes().min(100) * 10 * MICROSECOND
        } else {
            work
        };
        for kind in kinds.into_iter().skip(first).step_by(stride) {
            match self.fill(kind, &cargo.window, work) {
                Some(load) if load.contents == stock => return Some(load),
                load => tried.extend(load),
            }
        }
        None
    }

    /// The kinds for the next load, each with the most cargo that it could take for its price.
    fn candidates(
        &mut self,
        cargo: &Cargo<'_>,
        paid: Price,
        ending: Option<Price>,
    ) -> Vec<(usize, f64)> {
        let job = self.filler.job;
        self.filler.charge(job.kinds.len() as u64 * MICROSECOND / 8);
        let at_hand = || (0..job.kinds.len()).filter(|&kind| self.spare[kind] > 0);
        let cheapest = at_hand().map(|kind| job.kinds[kind].price).min().unwrap_or_default();
        let promise = |kind: usize| {
            let kind = &job.kinds[kind];
            let share = (kind.volume / cargo.volume).min(kind.payload / cargo.weight).min(1.0);
            share / kind.rough_price
        };
        let is_useful = |&kind: &usize| {
            ending.is_none_or(|ending| paid + job.kinds[kind].price + cheapest < ending)
                && cargo.window.iter().any(|offer| job.takes(kind, offer.item))
        };
        let mut kinds: Vec<_> = at_hand().filter(is_useful).map(|it| (it, promise(it))).collect();
        kinds.sort_by(|a, b| b.1.total_cmp(&a.1));
        if kinds.len() > 1 && self.random.random_bool(self.recipe.whim) {
            return vec![kinds[self.random.random_range(0..kinds.len() as u32) as usize]];
        }
        kinds.truncate(self.recipe.tries);
        kinds
    }

    /// The load with the most worth for its price.
    fn best_load(
        &mut self,
        cargo: &Cargo<'_>,
        kinds: &[(usize, f64)],
        work: u64,
        mut tried: Vec<Filled>,
    ) -> Option<Filled> {
        let job = self.filler.job;
        let yield_of = |load: &Filled| {
            let worth = |it: &Offer| {
                f64::from(load.contents.count(it.item)) * job.volume(it.item) * it.value
            };
            cargo.window.iter().map(worth).sum::<f64>() / job.kinds[load.kind].rough_price
        };
        let (mut best, mut achieved) = (None::<Filled>, 0.0_f64);
        for &(kind, promise) in kinds {
            if promise < achieved {
                break;
            }
            let rationed = cargo.rationed(kind, self.recipe);
            let load =
                (tried.iter().position(|load| load.kind == kind).map(|it| tried.swap_remove(it)))
                    .or_else(|| self.fill(kind, rationed.as_ref()?, work))
                    .or_else(|| self.fill(kind, &cargo.window, work))
                    .or_else(|| {
                        let offers =
                            cargo.window.iter().filter(|offer| job.takes(kind, offer.item));
                        shelf::fill(job, kind, offers.copied())
                    });
            let Some(load) = load else { continue };
            achieved = achieved.max(promise * load.usage());
            if best.as_ref().is_none_or(|best| yield_of(&load) > yield_of(best)) {
                best = Some(load);
            }
        }
        best
    }

    /// Loads the rest with no search.
    fn hurry(&mut self, cargo: &mut Cargo<'_>, loads: &mut Vec<Arc<Filled>>) {
        let job = self.filler.job;
        cargo.close_window();
        cargo.queue.make_contiguous().sort_by_cached_key(|offer| {
            let item = job.item(offer.item);
            Reverse((self.recipe.height(job, offer.item), item.stop, item.size.sides()))
        });
        while let Some(&first) = cargo.queue.front() {
            let shelve = |kind| shelf::fill(job, kind, cargo.queue.iter().copied());
            let Some(load) = self.taker(first.item).and_then(shelve) else {
                cargo.queue.pop_front();
                cargo.refuse(first);
                continue;
            };
            cargo.window.extend(cargo.queue.drain(..load.contents.types()));
            let times = cargo.times(&load).min(self.spare[load.kind]);
            cargo.take(&load, times);
            cargo.close_window();
            self.spare[load.kind] -= times;
            loads.extend(std::iter::repeat_n(Arc::new(load), times as usize));
        }
    }
}
