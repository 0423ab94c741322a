use std::fmt::Display;
use std::ops::RangeInclusive;

/// The settings of a tabu search. The defaults are the paper's, where it gives one.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(default, deny_unknown_fields))]
#[non_exhaustive]
pub struct Config {
    /// Moves tried on each individual. With 0 there is no search.
    pub iterations: u32,
    /// A move stays tabu for √(`tenure_factor` × t) iterations, where the chromosome has t genes.
    pub tenure_factor: f64,
    /// A move rewrites from one to this many neighbouring genes.
    pub segment: u32,
    /// Random genes that a move appends, since adjusted chromosomes would otherwise only shrink.
    pub appended: u32,
    /// The chance that a move also drops every gene after its segment. This suits decoders that
    /// finish a load by themselves.
    pub cut_probability: f64,
    /// Whether the next move starts from a neighbour that was worse, and not from the best so far.
    pub accept_worse: bool,
}

/// A setting outside its range.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{field} is {value}; give a value from {low} to {high}")]
pub struct ConfigError {
    field: &'static str,
    value: String,
    low: String,
    high: String,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            iterations: 100,
            tenure_factor: 6.0,
            segment: 2,
            appended: 4,
            cut_probability: 0.0,
            accept_worse: false,
        }
    }
}

impl Config {
    /// Finds the first setting that is outside its range.
    pub fn validate(&self) -> Result<(), ConfigError> {
        ConfigError::check("tenure_factor", self.tenure_factor, 0.0..=1e6)?;
        ConfigError::check("segment", self.segment, 1..=1_000)?;
        ConfigError::check("appended", self.appended, 0..=1_000)?;
        ConfigError::check("cut_probability", self.cut_probability, 0.0..=1.0)
    }
}

impl ConfigError {
    /// Fails unless `value` is within `range`.
    pub fn check<T: PartialOrd + Display>(
        field: &'static str,
        value: T,
        range: RangeInclusive<T>,
    ) -> Result<(), Self> {
        if range.contains(&value) {
            return Ok(());
        }
        let [value, low, high] = [&value, range.start(), range.end()].map(T::to_string);
        Err(Self { field, value, low, high })
    }

    /// The name of the setting.
    pub fn field(&self) -> &'static str {
        self.field
    }
}
