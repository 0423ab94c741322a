//! IHHA, the hybrid genetic algorithm of Kang et al. 2024 (Algorithm 1), over any [`Decoder`].
//!
//! It runs on the current rayon pool, and a seed gives the same result on any number of threads.
//! This crate knows no geometry: `packing-decode` has the paper's decoder, and the example
//! `own_decoder` writes another.
//!
//! ```
//! use ihha_ga::{Config, Decoder, Evaluation, Gene, Orientation, Search};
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
//! let mut config = Config::default();
//! config.generations = 10;
//! let outcome = Search::new(&shelf, &config)?.seed(7).run();
//! assert_eq!(outcome.fullest.evaluation.utilisation, 1.0);
//! # Ok::<(), ihha_ga::ConfigError>(())
//! ```

mod config;
mod operators;
mod outcome;
mod population;
mod search;

pub use config::Config;
pub use ihha_tabu::{ConfigError, Evaluator, Individual};
pub use outcome::{Outcome, Progress};
pub use packing_model::{Decoder, Evaluation, Gene, Orientation};
pub use search::Search;
