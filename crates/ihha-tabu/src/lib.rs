//! The tabu search of Kang et al. 2024 (Section 3.3), over any [`Decoder`].
//!
//! A [`Run`] spreads work over rayon's threads, counts evaluations and keeps the best individuals
//! seen. Its result depends on its seed alone, never on the number of threads. [`improve`] is the
//! tabu search for one individual. This crate knows no geometry and no genetic algorithm.
//!
//! ```
//! use ihha_tabu::{Config, Decoder, Evaluation, Gene, Orientation, Run, improve};
//!
//! /// Fills a shelf of length 100 with books of three thicknesses.
//! struct Shelf([Gene; 3]);
//!
//! impl Decoder for Shelf {
//!     type Scratch = ();
//!     fn scratch(&self) {}
//!     fn genes(&self) -> &[Gene] {
//!         &self.0
//!     }
//!     fn decode(&self, chromosome: &mut Vec<Gene>, _: &mut ()) -> Evaluation {
//!         let mut left: u32 = 100;
//!         chromosome.retain(|gene| {
//!             left.checked_sub([13, 24, 37][gene.item]).inspect(|&rest| left = rest).is_some()
//!         });
//!         Evaluation::new(f64::from(100 - left) / 100.0, 0.0)
//!     }
//! }
//!
//! let shelf = Shelf([0, 1, 2].map(|item| Gene { item, orientation: Orientation::A }));
//! let mut run = Run::new(&shelf).seed(7);
//! let mut walkers = vec![run.fittest().clone(); 4];
//! run.for_each(&mut walkers, |walker, evaluator| improve(walker, evaluator, &Config::default()));
//! assert_eq!(run.fullest().evaluation.utilisation, 1.0);
//! ```

mod config;
mod evaluator;
mod individual;
mod moves;
mod random;
mod run;
mod search;

pub use config::{Config, ConfigError};
pub use evaluator::Evaluator;
pub use individual::Individual;
pub use moves::perturb;
pub use packing_model::{Decoder, Evaluation, Gene, Orientation};
pub use random::Random;
pub use run::Run;
pub use search::improve;
