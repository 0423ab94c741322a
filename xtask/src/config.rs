//! What all configs share: the file, its version, and values that are checked as they are read.

use std::fmt;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};
use br_bench::SettingsError;
use serde::{Deserialize, Deserializer, de};
use serde_json::Value;

const MOST_BYTES: u64 = 64 << 20;
const MOST_NUMBERS: u64 = 1_000_000;

/// A text file, with its path for errors.
pub(crate) struct Source {
    pub(crate) path: PathBuf,
    pub(crate) text: String,
}

/// A config's `format_version`. Only 1 exists, and it may be left out.
#[derive(Clone, Copy, Default, Deserialize)]
#[serde(try_from = "u32")]
pub(crate) struct Version;

/// Whole numbers, written `7`, `[1, 2, 7]` or `"1-5, 7"`, with no repeats.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Numbers(pub(crate) Vec<u32>);

/// A number from 0 to 1.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(try_from = "f64")]
pub(crate) struct Fraction(pub(crate) f64);

/// A number above 0.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(try_from = "f64")]
pub(crate) struct Positive(pub(crate) f64);

/// The planner's search.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
pub(crate) enum Solver {
    #[default]
    Auto,
    Beam,
    Ihha,
}

/// Each of IHHA's settings by its dotted name, with its value.
pub(crate) fn settings(config: &ihha_ga::Config) -> Vec<(String, Value)> {
    fn leaves(path: String, value: Value) -> Vec<(String, Value)> {
        let Value::Object(fields) = value else { return vec![(path, value)] };
        let prefix = if path.is_empty() { path } else { path + "." };
        fields
            .into_iter()
            .flat_map(|(name, value)| leaves(format!("{prefix}{name}"), value))
            .collect()
    }
    leaves(String::new(), serde_json::json!(config))
}

impl Source {
    pub(crate) fn read(path: &Path) -> Result<Self> {
        let read = || {
            ensure!(path.metadata()?.len() <= MOST_BYTES, "it is over {MOST_BYTES} bytes");
            Ok(packing_io::decode_text(&std::fs::read(path)?)?)
        };
        let text = read().with_context(|| format!("cannot read {}", path.display()))?;
        Ok(Self { path: path.to_owned(), text })
    }

    pub(crate) fn parse<'a, T: Deserialize<'a>>(&'a self) -> Result<T> {
        br_bench::from_ron(&self.text).map_err(|error| self.fault(error))
    }

    pub(crate) fn fault(&self, error: SettingsError) -> anyhow::Error {
        anyhow!("{}, {error}", self.path.display())
    }

    pub(crate) fn fault_at_key(&self, key: &str, message: impl ToString) -> anyhow::Error {
        self.fault(SettingsError::at_key(&self.text, key, message))
    }

    /// The `chosen` folder, or else the one in `results` that is named after this config.
    pub(crate) fn results_folder(&self, chosen: Option<&Path>) -> PathBuf {
        chosen.map_or_else(|| crate::workspace().join("results").join(self.name()), Path::to_owned)
    }

    /// The file's name without its extension.
    pub(crate) fn name(&self) -> String {
        self.path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
    }
}

impl TryFrom<u32> for Version {
    type Error = anyhow::Error;

    fn try_from(version: u32) -> Result<Self> {
        ensure!(version == 1, "this checkout reads format_version 1, not {version}; update it");
        Ok(Self)
    }
}

impl TryFrom<f64> for Fraction {
    type Error = anyhow::Error;

    fn try_from(value: f64) -> Result<Self> {
        ensure!((0.0..=1.0).contains(&value), "{value} is not a share; give a value from 0 to 1");
        Ok(Self(value))
    }
}

impl TryFrom<f64> for Positive {
    type Error = anyhow::Error;

    fn try_from(value: f64) -> Result<Self> {
        ensure!(value > 0.0 && value <= 1e6, "{value} will not do; give above 0, up to 1000000");
        Ok(Self(value))
    }
}

impl From<Solver> for packing_planner::Solver {
    fn from(solver: Solver) -> Self {
        match solver {
            Solver::Auto => Self::Auto,
            Solver::Beam => Self::Beam,
            Solver::Ihha => Self::Ihha,
        }
    }
}

impl Numbers {
    fn new(numbers: Vec<u32>) -> Result<Self> {
        ensure!(!numbers.is_empty(), "the list is empty; give at least one number");
        let mut sorted = numbers.clone();
        sorted.sort_unstable();
        match sorted.windows(2).find(|pair| pair[0] == pair[1]) {
            Some(pair) => bail!("{} is listed twice; remove one", pair[0]),
            None => Ok(Self(numbers)),
        }
    }

    fn from_ranges(text: &str) -> Result<Self> {
        let mut numbers = Vec::new();
        for range in text.split(',') {
            let (first, last) = range.split_once(['-', '–']).unwrap_or((range, range));
            let ends = first.trim().parse::<u32>().ok().zip(last.trim().parse::<u32>().ok());
            let Some((first, last)) = ends.filter(|(first, last)| first <= last) else {
                bail!("{range:?} is not a number or a rising range; write such as \"1-5, 8\"");
            };
            let count = numbers.len() as u64 + u64::from(last - first);
            ensure!(count < MOST_NUMBERS, "that is over {MOST_NUMBERS} numbers; give fewer");
            numbers.extend(first..=last);
        }
        Self::new(numbers)
    }
}

impl fmt::Display for Numbers {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ranges = self.0.chunk_by(|first, next| first.checked_add(1) == Some(*next));
        let texts = ranges.map(|range| match range {
            [first, .., last] => format!("{first}–{last}"),
            _ => range[0].to_string(),
        });
        formatter.write_str(&texts.collect::<Vec<_>>().join(", "))
    }
}

impl<'de> Deserialize<'de> for Numbers {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(untagged, expecting = "expected whole numbers, such as 7, [1, 2, 7] or \"1-5, 7\"")]
        enum Written {
            One(u32),
            List(Vec<u32>),
            Ranges(String),
        }
        let numbers = match Written::deserialize(deserializer)? {
            Written::One(number) => Self::new(vec![number]),
            Written::List(numbers) => Self::new(numbers),
            Written::Ranges(text) => Self::from_ranges(&text),
        };
        numbers.map_err(de::Error::custom)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_read_in_each_form_and_written_as_ranges() {
        for (text, written) in [("7", "7"), ("[1, 2, 7]", "1–2, 7"), ("\"1-5, 6,9\"", "1–6, 9")]
        {
            assert_eq!(br_bench::from_ron::<Numbers>(text).unwrap().to_string(), written);
        }
        for text in ["[]", "\"5-1\"", "\"1-3, 2\"", "-1", "\"\"", "\"1-4000000000\""] {
            assert!(br_bench::from_ron::<Numbers>(text).is_err(), "{text}");
        }
    }
}
