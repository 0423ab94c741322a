//! The figures that the paper prints, from `data/paper`.

use anyhow::{Context, Result};
use br_bench::Instance;
use packing_decode::{Packing, WallDecoder, WallRules};
use packing_model::{Gene, Problem};
use serde::de::DeserializeOwned;

/// A row of Tables 2 to 6, with what this project computes from it.
pub(super) struct Solution {
    pub(super) instance: Instance,
    pub(super) problem: Problem,
    pub(super) genes: Vec<Gene>,
    pub(super) percent: f64,
    pub(super) seconds: f64,
    pub(super) decoded: Packing,
    pub(super) optimum: Packing,
}

/// The 40 solutions, class by class.
pub(super) fn solutions() -> Result<Vec<Solution>> {
    let solution = |(class, number, sequence, percent, seconds): (u32, u32, String, f64, f64)| {
        let (instance, genes) = (Instance::new(class, number)?, Gene::parse_sequence(&sequence)?);
        let problem = instance.problem();
        let (decoded, optimum) = (decode(&problem, &genes), packing_decode::optimum(&problem));
        Ok(Solution { instance, problem, genes, percent, seconds, decoded, optimum })
    };
    rows("solutions.csv")?.into_iter().map(solution).collect()
}

/// Table 7: each algorithm with its mean for each class.
pub(super) fn comparison() -> Result<Vec<(String, Vec<f64>)>> {
    rows("comparison.csv")
}

pub(super) fn decode(problem: &Problem, genes: &[Gene]) -> Packing {
    WallDecoder::new(problem, WallRules::Paper).pack(genes)
}

/// Each class, with the range of its solutions.
pub(super) fn classes(solutions: &[Solution]) -> Vec<(u32, std::ops::Range<usize>)> {
    let chunks = solutions.chunk_by(|first, next| first.instance.class() == next.instance.class());
    let classes = chunks.scan(0, |start, chunk| {
        *start += chunk.len();
        Some((chunk[0].instance.class(), *start - chunk.len()..*start))
    });
    classes.collect()
}

fn rows<T: DeserializeOwned>(name: &str) -> Result<Vec<T>> {
    let path = crate::workspace().join("data/paper").join(name);
    let read = || csv::Reader::from_path(&path)?.into_deserialize().collect::<Result<_, _>>();
    read().with_context(|| format!("cannot read {}", path.display()))
}
